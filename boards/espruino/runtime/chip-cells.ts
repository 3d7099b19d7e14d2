// The chip's display memory, and a copy of it for when the chip forgets.
import type { Bytes } from '../../../hal/bytes.js';
import type { Received } from '../../../hal/received.js';
import { AS_WRITE, type Chip, ESCAPE, Register } from './chip.js';
import type { ReceiveQueue } from './receive-queue.js';

const CELL_COUNT = 480;
const PIECE_CELLS = 30;

const AUTO_INCREMENT = 0x01;

// By Style: background, blink and invert as bits 5 to 3 of DMM.
const ATTRIBUTES = [0x00, 0x10, 0x08, 0x18, 0x20, 0x30, 0x28, 0x38];

export interface Cells {
  write(address: number, codes: Bytes, style: number): void;
  fill(address: number, count: number, code: number, style: number): void;
  drawReceived: Received['draw'];
  /** Sends the whole copy to the chip. */
  restore(): void;
}

export const createCells = ({ select }: Chip, queue: ReceiveQueue): Cells => {
  const glyphs = new Uint8Array(CELL_COUNT);
  const styles = new Uint8Array(CELL_COUNT);
  // Until text has had a style, `styles` is right as it is.
  let hasStyles = 0;

  // Bound once, since the interpreter searches long for a built-in method.
  const bytesAt = queue.bytes.subarray.bind(queue.bytes);
  const writesAt = queue.writes.subarray.bind(queue.writes);
  const keepGlyphs = glyphs.set.bind(glyphs);
  const stylesAt = styles.subarray.bind(styles);
  const sendAddressAnd = SPI2.write.bind(SPI2, Register.DMAH);
  // Each argument of a call costs as much as sending several characters.
  const startStream = ATTRIBUTES.map((bits) => E.toString(Register.DMM, bits | AUTO_INCREMENT));
  const endStream = E.toString(Register.DMDI, ESCAPE);

  // On a view, since the interpreter's `fill` visits every element before its start.
  const keepStyle = (address: number, count: number, style: number): unknown =>
    stylesAt(address, address + count).fill(style);

  const stream = (address: number, bytes: Uint8Array, style: number): void => {
    const writes = new Uint16Array(bytes.length);
    E.mapInPlace(bytes, writes, AS_WRITE);
    // prettier-ignore
    sendAddressAnd(
      address >> 8, Register.DMAL, address, startStream[style], writes.buffer, endStream, select,
    );
  };

  const putEscapes = (address: number, codes: Bytes): void => {
    for (let at = codes.indexOf('\xff'); at >= 0; at = codes.indexOf('\xff', at + 1)) {
      const cell = address + at;
      // prettier-ignore
      sendAddressAnd(
        cell >> 8, Register.DMAL, cell, Register.DMM, ATTRIBUTES[styles[cell]],
        Register.DMDI, ESCAPE, select,
      );
    }
  };

  return {
    drawReceived: (address, from, to, style) => {
      // prettier-ignore
      sendAddressAnd(
        address >> 8, Register.DMAL, address, startStream[style],
        writesAt(2 * from, 2 * to), endStream, select,
      );
      keepGlyphs(bytesAt(from, to), address);
      if ((hasStyles |= style)) keepStyle(address, to - from, style);
    },

    write: (address, codes, style) => {
      const bytes = E.toUint8Array(codes);
      keepGlyphs(bytes, address);
      if ((hasStyles |= style) && codes) keepStyle(address, codes.length, style);
      stream(address, bytes, style);
      if (codes.indexOf('\xff') >= 0) putEscapes(address, codes);
    },

    // Not by `write`: to find room for its large arrays, the interpreter would collect its garbage.
    fill: (address, count, code, style) => {
      if (!count) return;
      glyphs.subarray(address, address + count).fill(code);
      if ((hasStyles |= style)) keepStyle(address, count, style);
      // Each piece that is added to a string is slower than the last, so there are few.
      const piece = E.toString(Register.DMDI, code % ESCAPE).repeat(PIECE_CELLS);
      // prettier-ignore
      sendAddressAnd(
        address >> 8, Register.DMAL, address, startStream[style],
        ''.padEnd(2 * count, piece), endStream, select,
      );
      if (code === ESCAPE) putEscapes(address, '\xff'.repeat(count));
    },

    // A run for each change of style, in the 16-bit mode that flight controllers also use.
    restore: () => {
      for (let start = 0, end = 0; start < CELL_COUNT; start = end) {
        while (end < CELL_COUNT && styles[end] === styles[start]) end++;
        stream(start, glyphs.subarray(start, end), styles[start]);
      }
      putEscapes(0, E.toString(glyphs));
    },
  };
};
