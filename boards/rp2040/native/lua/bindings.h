// hal/ as Lua sees it. A wrong argument is a Lua error that names the function.
#pragma once

#include "chip/chip.h"
#include "lauxlib.h"
#include "lstate.h"

// Each adds its part to the table on top of the stack.
void bind_bytes(lua_State *L);
void bind_clock(lua_State *L);
void bind_coding(lua_State *L);
void bind_console(lua_State *L);
void bind_flash(lua_State *L, const char *name, uint32_t offset, int sectors);
void bind_pins(lua_State *L);
void bind_pixels(lua_State *L);
void bind_pps(lua_State *L);
void bind_received(lua_State *L);
void bind_system(lua_State *L);
void bind_uart(lua_State *L);
void bind_video(lua_State *L);
void bind_video_options(lua_State *L);

// Makes the table of `functions` a field of the table on top of the stack.
void bind_functions(lua_State *L, const char *name, const luaL_Reg *functions);

// As in hal/clock.ts and hal/uart.ts.
enum { COUNTER_MASK = 0x3fffffff, NO_BYTE = -1 };

struct bytes {
  const uint8_t *data;
  uint32_t length;
};

// These read Lua's stack directly, at a fraction of the cost of its API.
int integer_argument(lua_State *L, int n);
bool boolean_argument(lua_State *L, int n);
struct bytes bytes_argument(lua_State *L, int n);

INLINE int integer_within(lua_State *L, int n, int least, int most) {
  int value = integer_argument(L, n);
  luaL_argcheck(L, value >= least && value <= most, n, "out of range");
  return value;
}

// Fields of a table argument.
int integer_field(lua_State *L, int n, const char *name);
bool boolean_field(lua_State *L, int n, const char *name);

// The ways for a function to return.
INLINE int return_integer(lua_State *L, int value) {
  setivalue(s2v(L->top), value);
  L->top++;
  return 1;
}

INLINE int return_bytes(lua_State *L, const void *data, size_t length) {
  lua_pushlstring(L, data, length);
  return 1;
}

int raise_refused(lua_State *L);

INLINE int return_if_accepted(lua_State *L, bool accepted) {
  return accepted ? 0 : raise_refused(L);
}
