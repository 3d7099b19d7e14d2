#include "usb/receive.h"

#include "hardware/watchdog.h"
#include "usb/endpoints.h"

// No packet is accepted once ENOUGH_WAITING bytes wait: hal/uart.ts gives the reason.
enum { QUEUE_SIZE = 512, ENOUGH_WAITING = 320 };

static struct port {
  uint8_t queue[QUEUE_SIZE];
  volatile bool is_held, has_ended;
} ports[PORT_COUNT];

void receive_offer(int port) {
  const int endpoint = ENDPOINT_OUT(DATA_ENDPOINT(port));
  if (port_waiting(port) >= ENOUGH_WAITING || ports[port].is_held || ports[port].has_ended) return;
  if (endpoint_is_free(endpoint)) endpoint_offer(endpoint, PACKET_SIZE);
}

void receive_packet(int port) {
  const int endpoint = ENDPOINT_OUT(DATA_ENDPOINT(port));
  const uint32_t first = usb_report.ports[port].received, count = endpoint_length(endpoint);
  volatile uint8_t *buffer = endpoint_buffer(endpoint);
  uint8_t *queue = ports[port].queue;
  for (uint32_t at = 0; at < count; at++) queue[(first + at) % QUEUE_SIZE] = buffer[at];
  usb_report.ports[port].received = first + count;
}

void receive_end(int port) { ports[port].has_ended = true; }

IN_RAM uint32_t port_peek(int port, uint32_t offset, uint32_t count, const uint8_t **bytes) {
  const uint32_t start = (usb_report.ports[port].taken + offset) % QUEUE_SIZE;
  *bytes = &ports[port].queue[start];
  return MIN(count, QUEUE_SIZE - start);
}

IN_RAM uint32_t port_run_length(int port, uint32_t offset, uint32_t count,
                                const bool is_delimiter[256]) {
  const uint8_t *ring = ports[port].queue;
  uint32_t start = usb_report.ports[port].taken + offset, length = 0;
  while (length < count && !is_delimiter[ring[(start + length) % QUEUE_SIZE]]) length++;
  return length;
}

IN_RAM void port_take(int port, uint32_t count) {
  if (count == 0) return;
  usb_report.ports[port].taken += count;
  const uint32_t left = port_waiting(port);
  if (left < ENOUGH_WAITING && left + count >= ENOUGH_WAITING) ports_ask_for_offer();
  watchdog_update();
}

void port_hold(int port, bool is_held) {
  if (is_held == ports[port].is_held) return;
  ports[port].is_held = is_held;
  ports_ask_for_offer();
}

bool port_has_hung_up(int port) {
  if (!ports[port].has_ended || port_waiting(port) > 0) return false;
  ports[port].has_ended = false;
  ports_ask_for_offer();
  return true;
}
