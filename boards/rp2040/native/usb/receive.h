// What the host sends. A packet is accepted only when there is room for it, so nothing is lost.
#pragma once

#include "usb/ports.h"

INLINE uint32_t port_waiting(int port) {
  return usb_report.ports[port].received - usb_report.ports[port].taken;
}

// As their namesakes in chip/uart-receive.h.
uint32_t port_peek(int port, uint32_t offset, uint32_t count, const uint8_t **bytes);
uint32_t port_run_length(int port, uint32_t offset, uint32_t count, const bool is_delimiter[256]);
void port_take(int port, uint32_t count);
// Keeps the host's next packets back, so that the queue runs empty.
void port_hold(int port, bool is_held);
// True once, after the last byte of a connection that has ended was taken.
bool port_has_hung_up(int port);

// For the interrupt.
void receive_offer(int port);
void receive_packet(int port);
void receive_end(int port);
