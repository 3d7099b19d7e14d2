import type { Settings, StorageFile } from '../../boards/espruino/build/storage-files.js';
import { CODE_FILE, FONT_SUFFIX, SETTINGS_FILE } from '../../boards/espruino/layout.js';
import {
  ESP32,
  ESP32_READ_BYTES,
  ESP32_READ_MILLIS,
  JOIN_FAULT_COMMITS,
  JOIN_FAULT_RELEASE,
  type Model,
  MODELS,
} from '../../boards/espruino/models.js';
import type { Status } from '../../sim/espruino/interpreter.js';
import { FRAME_BITS } from '../../sim/parts/uart-framing.js';
import type { Transport } from '../transports/transport.js';
import { type EspruinoConsole, NoAnswer, openConsole } from './espruino-console.js';

export interface UploadOptions {
  /** Goes ahead although Storage holds another program's files. */
  erase?: boolean;
  /** How long the board may take over one step. */
  patienceMillis?: number;
  report(step: string): void;
}

interface BoardInfo {
  id: string;
  version: string;
  files: string[];
  free: { addr: number; length: number }[];
}

const OLDEST_VERSION = '2v29';
/** The first build that keeps serial data which arrives together, as an ESP32's always does. */
const OLDEST_ESP32_VERSION = `${JOIN_FAULT_RELEASE}.${JOIN_FAULT_COMMITS}`;
const ESP32_MAX_BAUD = (FRAME_BITS * ESP32_READ_BYTES * 1000) / ESP32_READ_MILLIS;
/** Above this, a long stream can hold an STM32's interpreter until its memory has run out. */
const STM32_MAX_BAUD = 38_400;
const READ_BYTES = 768;
// The first start writes the whole font to the chip.
const START_TRIES = 6;
const STORAGE = 'require("Storage")';
const BOARD_INFO = `{id:process.env.BOARD,version:process.env.VERSION,files:${STORAGE}.list(),free:require("Flash").getFree()}`;

/** Puts versions in order. After the release, as in 2v29.96, comes a count of later commits. */
function rankOf(version: string): number {
  const [, major, minor, commits = 0] = /^(\d+)v(\d+)(?:\.(\d+))?/.exec(version) ?? [];
  return (Number(major) * 1000 + Number(minor)) * 100_000 + Number(commits);
}

function checkSerialInput(model: Model, version: string, { baud = 0 }: Settings): void {
  if (model === ESP32 && rankOf(version) < rankOf(OLDEST_ESP32_VERSION)) {
    throw new Error(
      `Espruino ${version} loses serial data on an ESP32: update it to 2v30 or later, or to a cutting-edge build from ${OLDEST_ESP32_VERSION} on`,
    );
  }
  if (baud > (model === ESP32 ? ESP32_MAX_BAUD : STM32_MAX_BAUD)) {
    throw new Error(`this ${model.id} would lose data at ${baud} baud: use --baud 19200 or less`);
  }
}

function checkBoard(
  { files, free, id, version }: BoardInfo,
  settings: Settings,
  erase: boolean,
): void {
  const model = MODELS.find((known) => known.id === id);
  if (!model) {
    throw new Error(
      `there is no pin map for a ${id}, only for ${MODELS.map((m) => m.id).join(', ')}`,
    );
  }
  if (!(rankOf(version) >= rankOf(OLDEST_VERSION))) {
    throw new Error(`the board runs Espruino ${version}: update it to ${OLDEST_VERSION} or later`);
  }
  const storeEnd = model.storeAddress + model.sectorSize * model.sectorCount;
  if (!free.some(({ addr, length }) => addr <= model.storeAddress && addr + length >= storeEnd)) {
    throw new Error(
      `this build of Espruino leaves no free flash at 0x${model.storeAddress.toString(16)}`,
    );
  }
  checkSerialInput(model, version, settings);
  const isOurs = (name: string) =>
    files.includes(SETTINGS_FILE) &&
    (name === CODE_FILE || name === SETTINGS_FILE || name.endsWith(FONT_SUFFIX));
  // Espruino writes ERROR by itself.
  const foreign = files.filter((name) => !isOurs(name) && name !== 'ERROR');
  if (foreign.length > 0 && !erase) {
    throw new Error(
      `the board holds other files (${foreign.join(', ')}): add --erase to lose them`,
    );
  }
}

/** Evaluates an expression that is safe to repeat, on a board that may be busy or restarting. */
async function insist<T>(
  board: EspruinoConsole,
  expression: string,
  millis: number,
  tries: number,
) {
  for (let left = tries; ; left--) {
    try {
      return await board.evaluate<T>(expression, millis);
    } catch (error) {
      if (!(error instanceof NoAnswer) || left === 1) throw error;
    }
  }
}

async function verify(board: EspruinoConsole, { name, contents }: StorageFile, millis: number) {
  const file = `(${STORAGE}.read(${JSON.stringify(name)})||"")`;
  const length = await board.evaluate<number>(`${file}.length`, millis);
  if (length !== contents.length) {
    throw new Error(`${name} reads back as ${length} bytes instead of ${contents.length}`);
  }
  for (let at = 0; at < length; at += READ_BYTES) {
    const text = await board.evaluate<string>(`btoa(${file}.substr(${at},${READ_BYTES}))`, millis);
    const read = Buffer.from(text, 'base64');
    const wrong = contents.subarray(at, at + READ_BYTES).findIndex((byte, i) => byte !== read[i]);
    if (wrong >= 0) throw new Error(`${name} reads back differently, from byte ${at + wrong}`);
  }
}

/** Replaces all of Storage by `files`, reads them back, starts them, and closes the port. */
export async function uploadToEspruino(
  port: Transport,
  files: StorageFile[],
  { erase = false, patienceMillis: millis = 10_000, report }: UploadOptions,
): Promise<Status> {
  const board = await openConsole(port);
  try {
    // Not interrupted at first, since Scanstamp may be in the middle of moving its store.
    const info = await board.evaluate<BoardInfo>(BOARD_INFO, millis).catch((error) => {
      if (!(error instanceof NoAnswer)) throw error;
      board.allowInterrupts();
      return board.evaluate<BoardInfo>(BOARD_INFO, millis);
    });
    const settings = files.find(({ name }) => name === SETTINGS_FILE)?.contents ?? '{}';
    checkBoard(info, JSON.parse(String(settings)), erase);
    report(`Found ${info.id} with Espruino ${info.version}.`);

    await board.evaluate('reset()', millis);
    await insist(board, `${STORAGE}.eraseAll()`, millis, 3);
    for (const file of files) {
      for (const step of board.uploadSteps(file.name, file.contents)) {
        await board.evaluate(step, millis);
      }
      await verify(board, file, millis).catch(async (error) => {
        // A damaged program must not run at the next power-up.
        await board.evaluate(`${STORAGE}.erase("${CODE_FILE}")`, millis);
        throw error;
      });
      report(`Wrote ${file.name}, ${file.contents.length} bytes, and read it back.`);
    }

    await board.evaluate('load()', millis);
    const status = await insist<Status | undefined>(
      board,
      'global.scanstamp&&scanstamp()',
      millis,
      START_TRIES,
    );
    if (!status) throw new Error('the files are right, but the program did not start');
    return status;
  } finally {
    await port.close();
  }
}
