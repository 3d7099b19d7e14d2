// A position here is the number of waiting bytes that come before it.
#include "lua/bindings.h"
#include "runtime/line.h"
#include "video/video.h"

IN_RAM static int first(lua_State *L) { return return_integer(L, 0); }

IN_RAM static int end(lua_State *L) { return return_integer(L, line_waiting()); }

IN_RAM static int byte_at(lua_State *L) {
  const uint8_t *byte;
  line_peek(integer_within(L, 1, 0, (int)line_waiting() - 1), 1, &byte);
  return return_integer(L, *byte);
}

IN_RAM static int find_delimiter(lua_State *L) {
  const int waiting = line_waiting(), position = integer_within(L, 1, 0, waiting);
  return return_integer(L, position + line_run_length(position, waiting - position));
}

IN_RAM static int draw(lua_State *L) {
  const int to = integer_within(L, 3, 1, line_waiting()), style = integer_argument(L, 4);
  int address = integer_argument(L, 1), from = integer_within(L, 2, 0, to - 1);
  // In two pieces, where the run passes the end of the queue's ring.
  while (from < to) {
    const uint8_t *codes;
    const int count = line_peek(from, to - from, &codes);
    if (!video_write(address, codes, count, style)) return raise_refused(L);
    address += count;
    from += count;
  }
  return 0;
}

IN_RAM static int take_until(lua_State *L) {
  line_take(integer_within(L, 1, 0, line_waiting()));
  return 0;
}

void bind_received(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"first", first},
      {"end", end},
      {"byteAt", byte_at},
      {"findDelimiter", find_delimiter},
      {"draw", draw},
      {"takeUntil", take_until},
      {0},
  };
  bind_functions(L, "received", functions);
}
