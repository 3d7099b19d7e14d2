#include "runtime/line.h"

#include "chip/uart.h"
#include "usb/send.h"
#include "usb/usb.h"

bool line_on_usb;
bool line_is_delimiter[256];
static bool has_spoken;

static enum line_news update_on_usb(bool has_hung_up) {
  const bool uart_waits = uart_waiting() > 0;
  line_on_usb = !uart_waits || port_waiting(LINE_PORT) > 0;
  // The UART cannot be asked to wait, and USB can.
  port_hold(LINE_PORT, uart_waits && line_on_usb);
  if (has_hung_up || (!line_on_usb && usb_is_silent())) return LINE_HUNG_UP;
  return line_on_usb ? LINE_QUIET : LINE_HAS_BYTES;
}

enum line_news line_update(void) {
  static uint32_t seen;
  const uint32_t before = seen;
  seen = uart_received() + usb_report.ports[LINE_PORT].received;
  has_spoken |= seen != before;

  const bool has_hung_up = port_has_hung_up(LINE_PORT);
  if (line_on_usb) {
    const enum line_news news = update_on_usb(has_hung_up);
    if (news != LINE_QUIET) return news;
  } else if (port_waiting(LINE_PORT) > 0 && uart_waiting() == 0) {
    line_on_usb = true;
    return LINE_HAS_BYTES;
  }
  return seen == before ? LINE_QUIET : LINE_HAS_BYTES;
}

void line_write(const uint8_t *data, uint32_t length) {
  if (line_on_usb || !has_spoken) port_write(LINE_PORT, data, length);
  if (!line_on_usb) uart_write(data, length);
}

void line_drain(void) {
  uart_drain();
  ports_drain();
}
