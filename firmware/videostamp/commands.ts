// The command table of the VideoStamp+, in the order and with the names of its manual.
import type { Bytes } from '../../hal/bytes.js';
import { Style } from '../../hal/video-style.js';
import { VideoInput } from '../../hal/video.js';
import { CR_LF } from '../shared/byte-strings.js';
import {
  asBytes,
  type Command,
  command,
  type CommandTable,
  range,
  type Range,
  type Rejection,
  stored,
} from '../shared/command-reader.js';
import { quickCommand } from './batch-reader.js';
import { FIRMWARE_VERSION, type Parts } from './parts.js';
import { COLUMNS } from './screen.js';
import { enterScrollingMode } from './scrolling-mode.js';
import { NO_SPRITE, type Setting } from './settings.js';
import { describeInputs } from './switches.js';
import { showFontScreen, showInformationScreen } from './system-screens.js';
import { waitForVblank } from './vblank-wait.js';

export const FIRST_COMMAND = 0xe0;
export const GLYPH_BYTES = 54;

const END_BYTE_FLAG = 0xaa;
const FLAG = range(0, 1);
const BYTE = range(0, 255);
const COLUMN = range(0, COLUMNS - 1);
const SPRITE = range(0, 15);
const EDGE_TIME = range(0, 5);
const LEVEL = range(0, 3);

export const createCommands = (parts: Parts): CommandTable => {
  const { hal, font, output, screen, settings, sprites, switchMode, timeStamp } = parts;
  const ROW = screen.rowRange;

  const acknowledged = (isSafe: boolean): Rejection | undefined => {
    if (isSafe) hal.uart.write(CR_LF);
    return stored(isSafe);
  };

  const attribute = (name: string, flag: Style): Command =>
    quickCommand(`Set Character ${name} Attribute`, [FLAG], (on) =>
      screen.setAttribute(flag, on === 1),
    );

  const stampSetting = (name: string, ranges: Range[], setting: Setting): Command =>
    command(name, ranges, (values) =>
      stored(timeStamp.change(setting, asBytes(values, ranges.length))),
    );

  const readData = (request: number): Bytes => {
    if (request === 0) return 'ok';
    if (request === 1) return FIRMWARE_VERSION;
    if (request === 2) return describeInputs(parts.inputs());
    return hal.video.input() === VideoInput.None ? '0' : '1';
  };

  return {
    0xe1: command('Set Video Format', [FLAG], ([format]) => output.forceStandard(format)),
    0xe2: command('Set Overlay Mode', [range(0, 2)], ([mode]) => output.setSyncMode(mode)),
    0xe3: command('Clear Screen', [], () => {
      screen.clear();
      timeStamp.draw();
    }),
    0xe4: command('Show / Hide Overlay', [FLAG], ([show]) => hal.video.setVisible(show === 1)),
    0xe5: quickCommand('Set Cursor Position', [COLUMN, ROW], screen.moveTo),
    0xe6: attribute('Blink', Style.Blink),
    0xe7: attribute('Invert', Style.Invert),
    0xe8: attribute('Background', Style.Background),
    0xe9: command('Draw Upper Range Character', [range(FIRST_COMMAND, 0xff)], ([glyph]) =>
      screen.print(String.fromCharCode(glyph)),
    ),
    0xea: command('Draw Sprite', [SPRITE], ([sprite]) =>
      sprites.draw(sprite, screen.column(), screen.row(), screen.style(), screen.heightRange.max)
        ? undefined
        : 'that sprite is not defined',
    ),
    0xeb: command('Wait for VBLANK', [range(0, 128)], ([delay]) =>
      switchMode(waitForVblank(hal, delay, switchMode)),
    ),
    0xec: command('Set Screen Horizontal Position Offset', [range(0, 63)], ([offset]) =>
      output.setHorizontalOffset(offset),
    ),
    0xed: command('Set Screen Vertical Position Offset', [range(0, 31)], ([offset]) =>
      output.setVerticalOffset(offset),
    ),
    0xee: command(
      'Set Date and Time',
      [],
      (_, digits) => (timeStamp.setClock(digits) ? undefined : 'there is no such date and time'),
      12,
    ),
    0xef: stampSetting('Set Date and Time Display Format', [FLAG, FLAG], settings.clockFormat),
    0xf0: stampSetting('Set Time Display Position', [COLUMN, ROW], settings.timePosition),
    0xf1: stampSetting('Set Date Display Position', [COLUMN, ROW], settings.datePosition),
    0xf2: stampSetting('Show / Hide Time', [FLAG], settings.timeShown),
    0xf3: stampSetting('Show / Hide Date', [FLAG], settings.dateShown),
    0xf4: command('Set Pixel Rise and Fall Time', [EDGE_TIME], ([time]) =>
      output.setRiseTime(time),
    ),
    0xf5: command('Set Pixel Switching Time', [EDGE_TIME], ([time]) =>
      output.setSwitchingTime(time),
    ),
    0xf6: command(
      'Set Row Brightness Black and White Levels',
      [ROW, LEVEL, LEVEL],
      ([row, black, white]) => output.setRowLevels(row, black, white),
    ),
    0xf7: command('Background Mode Brightness', [range(0, 7)], ([brightness]) =>
      output.setBackground(brightness),
    ),
    0xf8: command('Auto Scrolling Message Mode', [], () => switchMode(enterScrollingMode(parts))),
    0xf9: command(
      'Enable Automatic Sprite Draw at Power-up',
      [BYTE, COLUMN, ROW],
      ([sprite, x, y]) =>
        sprite > SPRITE.max && sprite !== NO_SPRITE
          ? `byte 0 is ${sprite}, not 0-15 or 255`
          : stored(settings.powerUpSprite.set(String.fromCharCode(sprite, x, y))),
    ),
    0xfb: command('Display System Information', [FLAG], ([isFont]) => {
      if (isFont === 1) showFontScreen(parts);
      else showInformationScreen(parts);
      timeStamp.draw();
    }),
    0xfc: command('Soft Reset', [], () => parts.reset()),
    0xfd: command(
      'Define Sprite',
      [SPRITE, BYTE, range(1, COLUMNS), screen.heightRange],
      ([sprite, glyph, width, height]) =>
        acknowledged(sprites.define(sprite, String.fromCharCode(glyph, width, height))),
    ),
    0xfe: command(
      'Define Font Character',
      [BYTE],
      ([glyph], data) =>
        data.charCodeAt(GLYPH_BYTES) === END_BYTE_FLAG
          ? acknowledged(font.define(glyph, data.substring(0, GLYPH_BYTES)))
          : 'the end byte is not AA',
      GLYPH_BYTES + 1,
    ),
    0xff: command('Read Data', [range(0, 3)], ([request]) =>
      hal.uart.write(readData(request) + CR_LF),
    ),
  };
};
