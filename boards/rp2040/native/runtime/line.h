// The device's serial line, which is the UART or the first USB port: whichever spoke last.
#pragma once

#include "chip/uart-receive.h"
#include "usb/receive.h"

extern bool line_on_usb;
// By byte value: where a run ends.
extern bool line_is_delimiter[256];

enum line_news { LINE_QUIET, LINE_HAS_BYTES, LINE_HUNG_UP };

// Only between polls. It turns to the other port if that has bytes waiting and this one has none.
enum line_news line_update(void);

INLINE uint32_t line_waiting(void) {
  return line_on_usb ? port_waiting(LINE_PORT) : uart_waiting();
}

INLINE uint32_t line_peek(uint32_t offset, uint32_t count, const uint8_t **bytes) {
  return line_on_usb ? port_peek(LINE_PORT, offset, count, bytes) : uart_peek(offset, count, bytes);
}

INLINE uint32_t line_run_length(uint32_t offset, uint32_t count) {
  return line_on_usb ? port_run_length(LINE_PORT, offset, count, line_is_delimiter)
                     : uart_run_length(offset, count, line_is_delimiter);
}

INLINE void line_take(uint32_t count) {
  if (line_on_usb) port_take(LINE_PORT, count);
  else uart_take(count);
}

// Until either has spoken, both are written to.
void line_write(const uint8_t *data, uint32_t length);
// Before a restart: lets what was written leave, on the UART and on both USB ports.
void line_drain(void);
