#include "chip/uart.h"
#include "chip/watchdog.h"
#include "lua/bindings.h"
#include "runtime/line.h"
#include "usb/send.h"
#include "video/video.h"

static int read_byte(lua_State *L) {
  if (port_waiting(CONSOLE_PORT) == 0) return return_integer(L, NO_BYTE);
  const uint8_t *oldest;
  port_peek(CONSOLE_PORT, 0, 1, &oldest);
  int byte = *oldest;
  port_take(CONSOLE_PORT, 1);
  return return_integer(L, byte);
}

static int write(lua_State *L) {
  struct bytes text = bytes_argument(L, 1);
  port_write(CONSOLE_PORT, text.data, text.length);
  return 0;
}

static void set_count(lua_State *L, const char *name, uint32_t count) {
  lua_pushinteger(L, count & COUNTER_MASK);
  lua_setfield(L, -2, name);
}

static void set_flag(lua_State *L, const char *name, bool flag) {
  lua_pushboolean(L, flag);
  lua_setfield(L, -2, name);
}

static int read_report(lua_State *L) {
  lua_newtable(L);
  set_count(L, "baud", uart_baud());
  set_flag(L, "inverted", uart_is_inverted());
  set_flag(L, "idlesWrong", uart_idles_wrong());
  set_count(L, "uartBytes", uart_received() + uart_framing_errors);
  set_flag(L, "onUsb", line_on_usb);
  set_flag(L, "genlocked", video_genlocked());
  set_count(L, "lateLines", video_report.late_lines);
  set_count(L, "underruns", video_report.underruns);
  return 1;
}

static int set_trim(lua_State *L) {
  return return_if_accepted(L, video_set_trim(integer_argument(L, 1)));
}

static int restart(lua_State *L) {
  const char *cause = luaL_checkstring(L, 1);
  line_drain();
  watchdog_restart(cause);
}

void bind_console(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"readByte", read_byte}, {"write", write},     {"report", read_report},
      {"setTrim", set_trim},   {"restart", restart}, {0},
  };
  bind_functions(L, "console", functions);
  lua_getfield(L, -1, "console");
  bind_flash(L, "settings", SETTINGS_OFFSET, SETTINGS_SECTORS);
  lua_pop(L, 1);
}
