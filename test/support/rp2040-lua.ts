import type { ChipName } from '../../boards/rp2040/chips.js';
import type { BoardSetup } from '../../sim/board.js';
import { fromBytes, toBytes } from '../../sim/bytes.js';
import { drain } from '../../sim/driver.js';
import { NorFlash } from '../../sim/parts/nor-flash.js';
import { Rp2040Board, type Rp2040Options } from '../../sim/rp2040/rp2040-board.js';
import { firmwareImage } from './rp2040-image.js';

/**
 * A firmware of a few lines. They run at start-up, from line 1 of the chunk, with the
 * HAL's parts and `say` in scope and the port at 921,600 baud. They may define `poll`.
 */
export const luaFirmware = (lines: string) =>
  `return { start = function(hal) _ENV = setmetatable(hal, { __index = _G }) \
  uart.configure(921600, false) \
  function say(...) for _, item in ipairs({ ... }) do uart.write(tostring(item) .. ';') end end \
  function poll() end ${lines}
  return { poll = poll } end }`;

/** A value as Lua writes it. */
export function luaValue(value) {
  if (typeof value === 'string') {
    return `"${[...value].map((byte) => `\\${byte.charCodeAt(0)}`).join('')}"`;
  }
  if (typeof value !== 'object') return `${value}`;
  return `{${Object.entries(value).map(([key, field]) => `${key}=${luaValue(field)}`)}}`;
}

/** With these two, another Pico than the RP2040's. */
type Options = Rp2040Options & { chip?: ChipName; Board?: typeof Rp2040Board };

export function poweredBoard(setup: Partial<BoardSetup> = {}, options: Options = {}) {
  const usual = { device: 'videostamp', inputs: 0, flash: new NorFlash() } as const;
  const board = new (options.Board ?? Rp2040Board)({ ...usual, ...setup }, options);
  board.powerOn();
  return board;
}

export async function bootLua(
  lines: string,
  setup: Partial<BoardSetup> = {},
  options: Options = {},
) {
  const uf2 = await firmwareImage({ videostamp: luaFirmware(lines) }, options.chip);
  return poweredBoard(setup, { uf2, ...options });
}

/** Sends bytes, and gives all that the board has sent by the time it rests. */
export function ask(board: Rp2040Board, request = '') {
  board.send(fromBytes(request));
  drain(board);
  return toBytes(board.takeReply());
}
