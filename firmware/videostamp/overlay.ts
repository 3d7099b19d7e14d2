// Powers up a VideoStamp+ or an OSD-232+, and runs it.
import type { Firmware, Hal } from '../../hal/hal.js';
import { Signal } from '../../hal/pins.js';
import { Style } from '../../hal/video-style.js';
import { Standard } from '../../hal/video.js';
import { createCalendar } from '../shared/calendar.js';
import { createCommandReader } from '../shared/command-reader.js';
import { startMaintenance } from '../shared/maintenance.js';
import { runSteps } from '../shared/run-steps.js';
import { openStore } from '../shared/store.js';
import { StoreKey } from '../shared/store-keys.js';
import { createStoredFont, type FontSpec } from '../shared/stored-font.js';
import { createBatchReader } from './batch-reader.js';
import { createCommands, FIRST_COMMAND, GLYPH_BYTES } from './commands.js';
import type { Mode } from './mode.js';
import { createOutput } from './output.js';
import type { Model, Parts } from './parts.js';
import { createScreen, MAX_ROWS } from './screen.js';
import { loadSettings, NO_SPRITE } from './settings.js';
import { createSprites } from './sprites.js';
import { Switch } from './switches.js';
import { showFontScreen, showLines } from './system-screens.js';
import { createTimeStamp } from './time-stamp.js';

export const FONT: FontSpec = {
  name: 'videostamp',
  firstGlyph: 0,
  glyphCount: 256,
  glyphBytes: GLYPH_BYTES,
  depth: 2,
  firstKey: StoreKey.VideoStampGlyph,
};

export const startOverlay = (hal: Hal, model: Model): Firmware => {
  const { clock, pins, uart, video } = hal;
  const switches = pins.inputs() & Switch.All;
  const isOn = (wanted: Switch): boolean => (switches & wanted) !== 0;
  const standard = isOn(Switch.Pal) ? Standard.Pal : Standard.Ntsc;
  const baud = uart.configure(isOn(Switch.FastBaud) ? 19200 : 9600, false);

  pins.setOutput(0, Signal.LossOfSync, false);
  pins.setOutput(1, Signal.InputLineSync, true);
  pins.setOutput(2, Signal.InputFieldSync, true);

  const screen = createScreen(hal);
  const output = createOutput(video, screen);
  // First, so that the monitor can lock while the store is read.
  screen.setStandard(standard);

  const store = openStore(hal);
  const font = createStoredFont(hal, store, FONT);
  const maintenance = startMaintenance(hal, store, (lines) => {
    font.load();
    output.reset(standard);
    showLines(screen, lines);
  });
  if (maintenance !== undefined) return maintenance;
  font.load();

  const calendar = createCalendar(clock);
  const settings = loadSettings(store, model.hasSettings);
  const sprites = createSprites(hal, store);
  const timeStamp = createTimeStamp(screen, calendar, settings);
  const codes = hal.bytes.sequence(FIRST_COMMAND, 256 - FIRST_COMMAND);
  let mode: Mode | undefined;

  const { followFields } = video;
  const chooseFields =
    followFields && ((): void => followFields(mode !== undefined || timeStamp.isDue()));

  const parts: Parts = {
    hal,
    model,
    baud,
    store,
    font,
    screen,
    output,
    settings,
    sprites,
    timeStamp,
    inputs: () => (pins.inputs() & ~Switch.All) | switches,
    switchMode: (next) => {
      mode = next;
      if (chooseFields !== undefined) chooseFields();
      if (next === undefined) uart.setDelimiters(codes);
    },
    reset: () => {
      const logo = settings.powerUpSprite;
      output.reset(standard);
      screen.setAttribute(Style.Blink | Style.Invert | Style.Background, false);
      screen.clear();
      // On all of PAL's rows, since a PAL camera may not have been seen yet.
      if (logo.at(0) !== NO_SPRITE) {
        sprites.draw(logo.at(0), logo.at(1), logo.at(2), Style.Plain, MAX_ROWS);
      }
      timeStamp.draw();
    },
  };
  parts.switchMode();
  parts.reset();
  if (isOn(Switch.FontScreen)) showFontScreen(parts);

  const commands = createCommands(parts);
  for (const code of model.unusedCodes) commands[code] = undefined;
  const readBatch = createBatchReader(hal, commands, codes, screen.printReceived);
  const newReader = () => createCommandReader(hal, commands, readBatch);
  let readCommand = newReader();
  const step = (): boolean => (mode === undefined ? readCommand() : mode.step());
  let lastField = video.fieldCount();

  return {
    hangUp: () => {
      readCommand = newReader();
    },
    poll: () => {
      const field = video.fieldCount();
      if (field !== lastField) {
        lastField = field;
        output.followCamera();
        if (mode !== undefined && mode.tick !== undefined) mode.tick();
        if (calendar.tick()) timeStamp.update();
        if (chooseFields !== undefined) chooseFields();
      }
      runSteps(clock, step);
    },
  };
};
