// Reads a stream of text and of commands that are one code and a fixed number of binary parameters.
import type { Bytes } from '../../hal/bytes.js';
import type { Hal } from '../../hal/hal.js';
import { NO_BYTE } from '../../hal/uart.js';

/** The values that a parameter byte may have. */
export interface Range {
  min: number;
  max: number;
}

/** Why a command did nothing. */
export type Rejection = string;

export interface Command {
  name: string;
  /** One for each of the first parameters, which `run` gets as `values`. */
  ranges: Range[];
  /** How many more bytes follow those, which it gets as `data`. */
  dataLength: number;
  run(values: number[], data: Bytes): Rejection | void;
  /** What `run` does, on a command that a batch reader may take. */
  quick?: (first: number, last: number) => void;
}

export type CommandTable = Record<number, Command | undefined>;

/** The outcome of a command that writes to the store. */
export const stored = (isSafe: boolean): Rejection | undefined =>
  isSafe ? undefined : 'flash cannot be written';

export const range = (min: number, max: number): Range => ({ min, max });

export const command = (
  name: string,
  ranges: Range[],
  run: Command['run'],
  dataLength = 0,
): Command => ({ name, ranges, dataLength, run });

/** The first `count` values, as they were received. */
export const asBytes = (values: number[], count: number): Bytes => {
  let bytes = '';
  for (let index = 0; index < count; index++) bytes += String.fromCharCode(values[index]);
  return bytes;
};

/**
 * Gives a function that takes a run of text, a command, or the one and then the other from the UART,
 * and is false when it must wait for more bytes. `readText` is told how many bytes are waiting, takes
 * what it can of them, and is false only when a command's code is known to be next.
 */
export const createCommandReader = (
  { monitor, uart }: Hal,
  table: CommandTable,
  readText: (waiting: number) => boolean,
): (() => boolean) => {
  const unused = command('Unused code', [], () => 'this device has no such command');
  // As numbers, since a string for each cursor move would bring on Lua's collector.
  const values: number[] = [];
  let valueCount = 0;
  let code = 0;
  let current: Command | undefined;
  /** Data that waits for the rest. Lua keeps what is put here until it collects the whole heap. */
  let partial = '';

  const execute = (
    ranges: readonly Range[],
    run: Command['run'],
    data: Bytes,
  ): Rejection | void => {
    for (let index = 0; index < ranges.length; index++) {
      // No named values here, since Espruino pays for each statement.
      if (values[index] < ranges[index].min || values[index] > ranges[index].max) {
        return `byte ${index} is ${values[index]}, not ${ranges[index].min}-${ranges[index].max}`;
      }
    }
    return run(values, data);
  };

  return () => {
    const waiting = uart.waiting();
    if (waiting === 0) return false;
    if (current === undefined) {
      if (readText(waiting)) return true;
      code = uart.readByte();
      current = table[code] || unused;
      valueCount = 0;
      partial = '';
    }
    const { dataLength, ranges } = current;
    while (valueCount < ranges.length) {
      if ((values[valueCount] = uart.readByte()) === NO_BYTE) return false;
      valueCount++;
    }
    const data = dataLength === 0 ? '' : partial + uart.read(dataLength - partial.length);
    if (data.length < dataLength) {
      partial = data;
      return false;
    }
    const rejection = execute(ranges, current.run, data) as Rejection | undefined;
    if (monitor !== undefined) {
      const bytes = String.fromCharCode(code) + asBytes(values, valueCount) + data;
      monitor.report(bytes, current.name, rejection);
    }
    current = undefined;
    return true;
  };
};
