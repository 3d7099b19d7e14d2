import type { Bytes } from '../../hal/bytes.js';
import type { Hal } from '../../hal/hal.js';
import { Style } from '../../hal/video-style.js';
import { type Layout, Standard } from '../../hal/video.js';
import { range, type Range } from '../shared/command-reader.js';

export const COLUMNS = 30;
export const MAX_ROWS = 16;
export const BLANK = 0x00;

export const NTSC_ROWS = 13;
// Narrow enough for all 30 columns to fit the 52 us of a PAL line.
const PIXEL_TICKS = 23;
// The manual's default offset, 21 pixels right, then centres the text.
const LEFT = 174 - 21 * PIXEL_TICKS;

export const layoutOf = (standard: Standard): Layout => ({
  standard,
  columns: COLUMNS,
  rows: standard === Standard.Pal ? MAX_ROWS : NTSC_ROWS,
  cellWidth: 12,
  cellHeight: 18,
  pixelTicks: PIXEL_TICKS,
  pixelLines: 1,
  left: LEFT,
  // The manual's default offset, 13 lines down, then clears the edge of a monitor.
  top: 0,
});

/** Draws glyphs as far as the row's end, leaving the cursor alone. */
export type Put = (column: number, row: number, glyphs: Bytes, style: number) => void;

/** The grid of cells, with the cursor and the attributes that new characters get. */
export interface Screen {
  /** The row numbers and the heights in rows that the present standard allows. */
  readonly rowRange: Range;
  readonly heightRange: Range;
  standard(): Standard;
  setStandard(standard: Standard): void;
  /** Blanks every cell and homes the cursor. */
  clear(): void;
  moveTo(column: number, row: number): void;
  column(): number;
  row(): number;
  style(): number;
  setAttribute(attribute: number, on: boolean): void;
  /** Draws a glyph at the cursor, and moves it on. */
  print(glyph: Bytes): void;
  /** Prints the waiting bytes between two positions. */
  printReceived(from: number, to: number): void;
  /** Writes the rows that only PAL shows in NTSC too, so that they are right when the standard changes. */
  put: Put;
}

export const createScreen = ({ received, video }: Hal): Screen => {
  const { draw } = received;
  const rowRange = range(0, 0);
  const heightRange = range(1, 1);
  let standard = Standard.Ntsc;
  let cellCount = 0;
  let cursor = 0;
  let style: number = Style.Plain;

  const print = (glyphs: Bytes): void => {
    video.write(cursor, glyphs, style);
    cursor += glyphs.length;
    if (cursor === cellCount) cursor = 0;
  };

  const printWrapping = (from: number, to: number): void => {
    while (from < to) {
      const count = Math.min(to - from, cellCount - cursor);
      draw(cursor, from, from + count, style);
      cursor = (cursor + count) % cellCount;
      from += count;
    }
  };

  return {
    rowRange,
    heightRange,
    print,
    standard: () => standard,
    column: () => cursor % COLUMNS,
    row: () => Math.floor(cursor / COLUMNS),
    style: () => style,

    printReceived: (from, to) => {
      const start = cursor;
      if ((cursor += to - from) < cellCount) return draw(start, from, to, style);
      cursor = start;
      printWrapping(from, to);
    },

    setStandard: (next) => {
      const layout = layoutOf(next);
      const { rows } = layout;
      standard = next;
      rowRange.max = rows - 1;
      heightRange.max = rows;
      cellCount = rows * COLUMNS;
      if (cursor >= cellCount) cursor = 0;
      video.setLayout(layout);
    },

    clear: () => {
      video.fill(0, MAX_ROWS * COLUMNS, BLANK, Style.Plain);
      cursor = 0;
    },

    moveTo: (column, row) => {
      cursor = row * COLUMNS + column;
    },

    setAttribute: (attribute, on) => {
      style = on ? style | attribute : style & ~attribute;
    },

    put: (column, row, glyphs, glyphStyle) => {
      if (row >= MAX_ROWS) return;
      video.write(row * COLUMNS + column, glyphs.substring(0, COLUMNS - column), glyphStyle);
    },
  };
};
