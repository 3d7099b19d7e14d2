// What `font upload` and `logo` do on a BOB-4.
import { BUILT_IN_NAMES } from '../../../firmware/bob4/fonts.js';
import type { LogoCells } from '../../fonts/logo-cells.js';
import type { DeviceAddedFonts } from '../added-fonts.js';
import type { DeviceLogos } from '../host-device.js';
import { fileForMemory, FONT_MEMORY, LOGO_MEMORY } from './download.js';
import type { Bob4 } from './driver.js';
import { bob4PictureFont, isFontFile, parseBob4Fonts } from './font-files.js';

const LOGO_NAME = 'logo';

/** Those of font 0, and as many as one glyph can cover. */
export const BOB4_LOGO_CELLS: LogoCells = {
  shape: { width: 12, height: 13, depth: 2, glyphBytes: 39 },
  usual: [21, 6],
  most: [21, 19],
  maxCells: Infinity,
  // In NTSC, 480 pixels span what 320 square ones would.
  stretch: 1.5,
};

export const addedFonts: DeviceAddedFonts<Bob4> = {
  isFontFile,
  parse: parseBob4Fonts,
  fromLogo: bob4PictureFont,
  upload: (driver, fonts, options) => driver.uploadFonts(fonts, options),
  describe(fonts, memory = FONT_MEMORY) {
    fileForMemory(fonts, memory);
    const names = [...BUILT_IN_NAMES, ...fonts.map(({ name }) => name)];
    const listed = fonts.map(({ name, height, bytes }, index) => {
      const font = BUILT_IN_NAMES.length + index;
      const facts = `${JSON.stringify(name)}, ${height} pixels high, ${bytes.length} bytes`;
      const clash = names.indexOf(name) < font ? '; that name is taken, so use its number' : '';
      return `Font ${font}: ${facts}${clash}`;
    });
    const later = memory === FONT_MEMORY ? '' : `, and are numbered after any in ${FONT_MEMORY}`;
    return [...listed, `These replace all that is in memory ${memory}${later}`];
  },
};

export const logos: DeviceLogos<Bob4> = {
  cells: BOB4_LOGO_CELLS,
  placeOf: (memory = LOGO_MEMORY) => `the font "${LOGO_NAME}", in place of all in memory ${memory}`,
  upload: (driver, logo, { memory = LOGO_MEMORY, onProgress, signal }) =>
    driver.uploadFonts([bob4PictureFont(LOGO_NAME, logo)], { memory, onProgress, signal }),
  // Printed as text, one that passed the right edge would wrap, and scroll the screen.
  async draw(driver) {
    const { column, row } = await driver.cursorPosition();
    const { width, height } = BOB4_LOGO_CELLS.shape;
    await driver.drawPicture(column * width, row * height, LOGO_NAME);
  },
};
