// Puts the HAL together, and runs a device on it.
import './pico-page.js';
import type { Firmware, Start } from '../../../hal/hal.js';
import { SETTINGS_FILE } from '../layout.js';
import { ESP32, type Model, MODELS } from '../models.js';
import { byteOps } from './bytes.js';
import { type Chip, openChip } from './chip.js';
import { createCells } from './chip-cells.js';
import { createClock } from './clock.js';
import { countFields } from './fields.js';
import { createFlash } from './flash.js';
import { readFont } from './fonts.js';
import { storage } from './modules.js';
import { createPins } from './pins.js';
import { createReceiveQueue } from './receive-queue.js';
import { createUart, serialPort } from './uart.js';
import { createVideo } from './video.js';
import { watchVsync } from './vsync.js';

const CHECK_MILLIS = 100;
const RESTART_MILLIS = 500;
const NO_CHIP = 'Scanstamp: no OSD chip answers. Check its power and SPI wires.';

let isLedOn = false;

/** Blinks the LED while the chip is missing, a step each call. */
const showChip = (model: Model, isFound: boolean): void => {
  if (isLedOn || !isFound) new Pin(model.wiring.led).write((isLedOn = !isLedOn));
};

const run = (start: Start, model: Model, chip: Chip, restartCause: string): void => {
  const { wiring } = model;
  const settings = storage.readJSON(SETTINGS_FILE, true) ?? {};
  let duePoll: number | undefined;
  let chipFound = true;

  const wake = (): void => {
    if (duePoll === undefined) duePoll = setTimeout(pollAsAsked, 0);
  };

  const pollAsAsked = (): void => {
    duePoll = undefined;
    firmware.poll();
  };

  const queue = createReceiveQueue();
  const uart = createUart(wiring, queue, () => firmware.poll(), settings.baud);
  const fields = countFields(watchVsync(wiring), wake);
  const cells = createCells(chip, queue);
  const video = createVideo(chip, cells, fields);

  const supervise = (): void => {
    uart.supervise();
    chipFound = video.supervise();
    if (isLedOn || !chipFound) showChip(model, chipFound);
    // Not an interval, which would fire in a burst after a long flash write.
    setTimeout(supervise, CHECK_MILLIS);
    // The field count has moved on.
    if (duePoll === undefined) firmware.poll();
  };

  video.supervise();
  const firmware: Firmware = start({
    bytes: byteOps,
    clock: createClock(wiring, wake),
    flash: createFlash(model, uart.doubtCount),
    pins: createPins(wiring, settings.inputs ?? 0),
    received: {
      first: queue.first,
      end: queue.end,
      byteAt: queue.byteAt,
      findDelimiter: queue.findDelimiter,
      draw: cells.drawReceived,
      takeUntil: queue.takeUntil,
    },
    // The console is always there on USB, so there is no loader to enter.
    system: { readFont, enterLoader: () => undefined, restartCause: () => restartCause },
    uart,
    video,
  });
  global.scanstamp = () => ({
    chipFound,
    waiting: uart.waiting(),
    lostBytes: uart.lostBytes(),
    mayHaveLostMore: uart.mayHaveLostMore(),
  });
  setTimeout(supervise, CHECK_MILLIS);
  wake();
};

const runWhenChipAnswers = (start: Start, model: Model, restartCause: string): void => {
  const chip = openChip(model.wiring);
  const attempt = (): boolean => {
    const isFound = chip.reset();
    showChip(model, isFound);
    if (isFound) run(start, model, chip, restartCause);
    else setTimeout(attempt, CHECK_MILLIS);
    return isFound;
  };
  global.scanstamp = () => ({ chipFound: false, waiting: 0, lostBytes: 0, mayHaveLostMore: false });
  if (!attempt()) print(NO_CHIP);
};

export const runDevice = (start: Start): void => {
  const model = MODELS.filter(({ id }) => id === process.env.BOARD)[0];
  if (model === undefined) throw new Error('Scanstamp has no pin map for this board');
  // Without USB the console would move to Serial1, and take the host's bytes as JavaScript.
  if (model !== ESP32) E.setConsole('USB', { force: true });

  process.on('uncaughtException', (error) => {
    const cause = `${error}`;
    print(`Scanstamp restarts: ${cause}`);
    clearTimeout();
    clearWatch();
    serialPort(model.wiring).removeAllListeners('data');
    serialPort(model.wiring).removeAllListeners('framing');
    setTimeout(() => runWhenChipAnswers(start, model, cause), RESTART_MILLIS);
  });
  runWhenChipAnswers(start, model, '');
};
