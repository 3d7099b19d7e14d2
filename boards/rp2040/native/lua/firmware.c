#include "lua/firmware.h"

#include "chip/watchdog.h"
#include "lgc.h"
#include "lua/bindings.h"
#include "lua/bytecode.h"
#include "lualib.h"
#include "runtime/heap.h"
#include "runtime/report.h"
#include "runtime/scheduler.h"
#include "usb/receive.h"

// While a device starts, a collection comes when the heap is this percentage of what the last left.
enum { COLLECT_AT_PERCENT = 152 };
// After that nearly all garbage is new, so the collector is generational. These are the percentages
// of growth at which it looks at the young objects, and at all.
enum { MINOR_GROWTH = 10, MAJOR_GROWTH = 32 };

IN_RAM static void *allocate(void *, void *memory, size_t, size_t size) {
  if (size > 0) return memory ? heap_resize(memory, size) : heap_allocate(size);
  heap_free(memory);
  return NULL;
}

static void *allocate_buffer(void *L, void *memory, size_t old_size, size_t size) {
  void *buffer = allocate(NULL, memory, old_size, size);
  if (buffer || size == 0) return buffer;
  luaC_fullgc(L, true);
  return allocate(NULL, memory, old_size, size);
}

// Only the buffers of long strings ask for this. Unlike Lua's core, they would give up on a heap
// that is full of garbage.
lua_Alloc lua_getallocf(lua_State *L, void **context) {
  *context = L;
  return allocate_buffer;
}

static void open_libraries(lua_State *L) {
  luaL_requiref(L, LUA_GNAME, luaopen_base, true);
  luaL_requiref(L, LUA_STRLIBNAME, luaopen_string, true);
  luaL_requiref(L, LUA_TABLIBNAME, luaopen_table, true);
  luaL_requiref(L, LUA_MATHLIBNAME, luaopen_math, true);
  lua_pop(L, 4);
}

static void push_hal(lua_State *L) {
  lua_newtable(L);
  bind_bytes(L);
  bind_clock(L);
  bind_console(L);
  bind_flash(L, "flash", STORE_OFFSET, STORE_SECTORS);
  bind_flash(L, "fontFlash", FONT_FLASH_OFFSET, FONT_FLASH_SECTORS);
  bind_pins(L);
  bind_pps(L);
  bind_received(L);
  bind_system(L);
  bind_uart(L);
  bind_video(L);
}

// Of the firmware, which lies under its `poll` on the stack. False if it has no such function.
static bool call_optional(lua_State *L, const char *name) {
  const bool is_there = lua_getfield(L, -2, name) != LUA_TNIL;
  if (is_there) lua_call(L, 0, 0);
  else lua_pop(L, 1);
  return is_there;
}

_Noreturn static int start_and_poll(lua_State *L) {
  lua_gc(L, LUA_GCINC, COLLECT_AT_PERCENT, 0, 0);
  open_libraries(L);
  // First, because it replaces library functions that the firmware keeps as it loads.
  push_hal(L);
  bytecode_push_main(L);
  lua_call(L, 0, 1);
  lua_getfield(L, -1, "start");
  lua_rotate(L, -3, -1);
  lua_call(L, 1, 1);
  lua_getfield(L, -1, "poll");
  lua_gc(L, LUA_GCGEN, MINOR_GROWTH, MAJOR_GROWTH);
  for (;;) {
    lua_pushvalue(L, -1);
    lua_call(L, 0, 0);
    report.started = true;
    const uint32_t due = scheduler_wait();
    if (due & DUE_HANG_UP) call_optional(L, "hangUp");
    if (due & DUE_CONSOLE && !call_optional(L, "pollConsole")) port_take(CONSOLE_PORT, 1);
  }
}

// What TypeScript throws is an object, with a __tostring.
static int describe_error(lua_State *L) {
  lua_pushfstring(L, "firmware error: %s", luaL_tolstring(L, 1, NULL));
  return 1;
}

void firmware_run(const struct file *firmware) {
  lua_State *L = bytecode_new_state(file_contents(firmware), allocate);
  lua_pushcfunction(L, describe_error);
  lua_pushcfunction(L, start_and_poll);
  if (lua_pcall(L, 0, 0, 0) == LUA_ERRMEM) watchdog_restart("out of memory");
  // Not as a message handler, which could not run after the C stack's limit was reached.
  watchdog_restart(lua_pcall(L, 1, 1, 0) == LUA_OK ? lua_tostring(L, -1) : "firmware error");
}
