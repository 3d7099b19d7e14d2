// Lays a BDF font out in cells. A BOB-4's glyph replaces all that is under it, so each must fill its
// advance, to erase what was there, and keep within it, to spare its neighbours.
import { stripValues } from '../../../boards/fonts/glyph-ink.js';
import type { StripFontSource, StripGlyph } from '../../../boards/fonts/strip-font-file.js';
import { MAX_GLYPH_WIDTH } from '../../../hal/strip-font.js';
import { checked } from '../../drivers/arguments.js';
import { codesFrom } from '../../drivers/text.js';
import type { AddedFontOptions } from '../added-fonts.js';
import type { BdfFont, BdfGlyph } from './bdf.js';

const SPACE = 0x20;
const MAX_HEIGHT = 255;
const MAX_STRIP_WIDTH = 0xffff;

const hasInk = ({ lines }: BdfGlyph): boolean => lines.some((line) => line.includes('1'));
const most = (glyphs: BdfGlyph[], measure: (glyph: BdfGlyph) => number, least = 0): number =>
  glyphs.reduce((found, glyph) => Math.max(found, measure(glyph)), least);

/** How far the ink of these glyphs reaches before the pen, and past their advance. */
function overhang(glyphs: BdfGlyph[]): [before: number, after: number] {
  const inked = glyphs.filter(hasInk);
  const reach = (measure: (line: string, glyph: BdfGlyph) => number): number =>
    most(inked, (glyph) =>
      Math.max(...glyph.lines.map((line) => (line.includes('1') ? measure(line, glyph) : 0))),
    );
  return [
    reach((line, { left }) => -left - line.indexOf('1')),
    reach((line, { left, advance }) => left + line.lastIndexOf('1') + 1 - advance),
  ];
}

function chosenGlyphs(font: BdfFont, codes: Iterable<number>): Map<number, BdfGlyph> {
  const chosen = new Map<number, BdfGlyph>();
  for (const code of codes) {
    const glyph = font.glyphs.get(checked('a code', code, SPACE, 0xffff));
    if (glyph) chosen.set(code, glyph);
  }
  if (![...chosen.values()].some(hasInk)) throw new Error('it has no glyph among those codes');
  // The space sets the width of a column, and is drawn for every code that the font lacks.
  const advance = most([...chosen.values()], (glyph) => glyph.advance);
  const space = font.glyphs.get(SPACE) ?? { advance, left: 0, top: 0, width: 0, lines: [] };
  return chosen.set(SPACE, space);
}

export function stripOfBdf(
  name: string,
  font: BdfFont,
  options: AddedFontOptions,
): StripFontSource {
  const { codes = codesFrom(SPACE, 0xff), outline = true } = options;
  const chosen = chosenGlyphs(font, codes);
  const all = [...chosen.values()];
  const margin = Number(outline);
  const depth = outline ? 2 : 1;
  const inked = all.filter(hasInk);
  const ascent = most(inked, ({ top }) => top, Math.max(0, font.ascent)) + margin;
  const descent = most(inked, ({ top, lines }) => lines.length - top, Math.max(0, font.descent));
  const height = checked('its height', ascent + descent + margin, 1, MAX_HEIGHT);
  // A font of one width must keep to one.
  const common = all.every(({ advance }) => advance === all[0].advance) && overhang(all);
  let stripWidth = 0;

  const cellOf = (glyph: BdfGlyph): StripGlyph => {
    const [before, after] = common || overhang([glyph]);
    const width = Math.max(0, margin + before + glyph.advance + after);
    checked("a glyph's width", width, 0, MAX_GLYPH_WIDTH);
    if ((stripWidth += width) > MAX_STRIP_WIDTH) {
      throw new Error(
        `its glyphs are over ${MAX_STRIP_WIDTH} pixels wide in all: take fewer codes`,
      );
    }
    const isInk = (x: number, y: number): boolean =>
      glyph.lines[y - ascent + glyph.top]?.[x - margin - before - glyph.left] === '1';
    const ink = Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) => (isInk(x, y) ? '#' : '.')).join(''),
    );
    return { left: 0, advance: width, lines: stripValues(ink, depth) };
  };

  const cells = new Map([...chosen].map(([code, glyph]) => [code, cellOf(glyph)]));
  // With no image, a gap among the codes costs only its record.
  const gap = { left: 0, advance: cells.get(SPACE)!.advance, lines: [[]] };
  const last = [...chosen.keys()].reduce((a, b) => Math.max(a, b));
  const glyphs = codesFrom(SPACE, last).map((code) => cells.get(code) ?? gap);
  return { name, first: SPACE, height, ascent, depth, glyphs };
}
