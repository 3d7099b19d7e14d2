import type { BusSlave } from './bus.js';
import type { ByteOps, Bytes } from './bytes.js';
import type { Clock } from './clock.js';
import type { ConsolePort, DeviceConsole } from './console.js';
import type { Flash } from './flash.js';
import type { Pins } from './pins.js';
import type { Pps } from './pps.js';
import type { Received } from './received.js';
import type { Uart } from './uart.js';
import type { Video } from './video.js';

export interface System {
  /** Part of a built-in font's file: what `Video.setGlyphs` takes, or where a `StripFont` lies. */
  readFont(name: string, offset: number, length: number): Bytes;
  /** Hands over to the board's firmware loader. It returns on a board that has none. */
  enterLoader(): void;
  /** Why the board last restarted by itself, in a line of ASCII; empty after a normal power-up. */
  restartCause(): string;
}

/** Told how the firmware read its input, for a serial log. Only a simulator has one. */
export interface Monitor {
  /** `bytes` were taken as `meaning`. With a `rejection`, which says why, they did nothing. */
  report(bytes: Bytes, meaning: string, rejection?: string): void;
}

/** Everything the firmware can reach. Every number that crosses it is a 32-bit signed integer. */
export interface Hal {
  readonly bytes: ByteOps;
  readonly clock: Clock;
  readonly flash: Flash;
  readonly pins: Pins;
  readonly received: Received;
  readonly system: System;
  readonly uart: Uart;
  readonly video: Video;
  /**
   * FONT_FLASH_BYTES in sectors of 4,096, apart from `flash`, which the pixel buffer can draw fonts
   * from. A board has it if it has that buffer. It may hold anything until it is erased.
   */
  readonly fontFlash?: Flash;
  readonly console?: ConsolePort;
  readonly pps?: Pps;
  readonly monitor?: Monitor;
}

/** A running device. */
export interface Firmware {
  /**
   * Does the work that is due, and returns. A board calls it after `start`, after bytes arrive,
   * when the field count changes and when a `wakeAfter` is due. Extra calls do no harm.
   */
  poll(): void;
  /** On a device that is a card on a bus. */
  readonly bus?: BusSlave;
  /** A board with a bus also calls this as each vertical sync starts, just after its blanking. */
  fieldSync?(): void;
  /**
   * The line was cut after the last byte that the firmware took, so no command that is unfinished
   * will be. Only USB can tell. A board calls it between polls.
   */
  hangUp?(): void;
  /** What it adds to the console. Called once, at the first keystroke. */
  console?(): DeviceConsole;
  /** The console, which the build adds. A board calls it between polls, while typed bytes wait. */
  pollConsole?(): void;
}

/** What the `main.ts` of each device exports as `start`, for a board to call at power-up. */
export type Start = (hal: Hal) => Firmware;

/** The optional parts of the HAL, and `anyLayout`: grids other than 30 columns of 12x18 cells. */
export type Capability =
  'anyLayout' | 'scrolling' | 'colour' | 'raster' | 'coding' | 'buffers' | 'pixels' | 'pps';
