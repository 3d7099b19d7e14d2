#include <string.h>

#include "chip/uart.h"
#include "lua/bindings.h"
#include "runtime/config.h"
#include "runtime/line.h"
#include "runtime/report.h"

static int configure(lua_State *L) {
  int baud = integer_within(L, 1, UART_SLOWEST_BAUD, UART_FASTEST_BAUD);
  bool inverted = boolean_argument(L, 2);
  if (config.baud) baud = config.baud;
  if (config.polarity != POLARITY_OF_DEVICE) inverted = config.polarity == POLARITY_INVERTED;
  uart_configure(baud, inverted);
  return return_integer(L, baud);
}

IN_RAM static int waiting(lua_State *L) { return return_integer(L, line_waiting()); }

IN_RAM static int read_byte(lua_State *L) {
  if (line_waiting() == 0) return return_integer(L, NO_BYTE);
  const uint8_t *oldest;
  line_peek(0, 1, &oldest);
  int byte = *oldest;
  line_take(1);
  return return_integer(L, byte);
}

INLINE uint32_t available_count(lua_State *L) {
  uint32_t wanted = integer_within(L, 1, 0, INT32_MAX), available = line_waiting();
  return wanted < available ? wanted : available;
}

IN_RAM static int return_taken(lua_State *L, uint32_t count) {
  const uint8_t *bytes;
  uint32_t unbroken = line_peek(0, count, &bytes);
  return_bytes(L, bytes, unbroken);
  line_take(unbroken);
  if (unbroken < count) {
    return_taken(L, count - unbroken);
    lua_concat(L, 2);
  }
  return 1;
}

IN_RAM static int read(lua_State *L) { return return_taken(L, available_count(L)); }

IN_RAM static int read_run(lua_State *L) {
  return return_taken(L, line_run_length(0, available_count(L)));
}

static int set_delimiters(lua_State *L) {
  struct bytes delimiters = bytes_argument(L, 1);
  memset(line_is_delimiter, false, sizeof line_is_delimiter);
  for (uint32_t at = 0; at < delimiters.length; at++) line_is_delimiter[delimiters.data[at]] = true;
  return 0;
}

static int write(lua_State *L) {
  struct bytes data = bytes_argument(L, 1);
  line_write(data.data, data.length);
  return 0;
}

static int lost_bytes(lua_State *L) { return return_integer(L, report.lost_bytes & COUNTER_MASK); }

static int framing_errors(lua_State *L) {
  return return_integer(L, uart_framing_errors & COUNTER_MASK);
}

void bind_uart(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"configure", configure},
      {"waiting", waiting},
      {"readByte", read_byte},
      {"read", read},
      {"setDelimiters", set_delimiters},
      {"readRun", read_run},
      {"write", write},
      {"lostBytes", lost_bytes},
      {"framingErrors", framing_errors},
      {0},
  };
  bind_functions(L, "uart", functions);
}
