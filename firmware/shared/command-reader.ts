// Reads a stream of text and of commands that are one code and a fixed number of binary parameters.
import type { Bytes } from '../../hal/bytes.js';
import type { Hal } from '../../hal/hal.js';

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
  /** How many parameter bytes there are in all. */
  length: number;
  run(values: number[], parameters: Bytes): Rejection | void;
  /** What `run` does, on a command that a batch reader may take. */
  quick?: (first: number, last: number) => void;
}

export type CommandTable = Record<number, Command | undefined>;

/** The outcome of a command that writes to the store. */
export const stored = (isSafe: boolean): Rejection | undefined =>
  isSafe ? undefined : 'flash cannot be written';

export const range = (min: number, max: number): Range => ({ min, max });

/** `dataLength` more bytes follow the parameters that have ranges. */
export const command = (
  name: string,
  ranges: Range[],
  run: Command['run'],
  dataLength = 0,
): Command => ({ name, ranges, length: ranges.length + dataLength, run });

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
  const values: number[] = [];
  let code = 0;
  let current: Command | undefined;
  /** Parameters that wait for the rest. Lua keeps what is put here until it collects the whole heap. */
  let partial = '';

  const execute = (
    ranges: readonly Range[],
    run: Command['run'],
    parameters: Bytes,
  ): Rejection | void => {
    for (let index = 0; index < ranges.length; index++) {
      // No named values here, since Espruino pays for each statement.
      values[index] = parameters.charCodeAt(index);
      if (values[index] < ranges[index].min || values[index] > ranges[index].max) {
        return `byte ${index} is ${values[index]}, not ${ranges[index].min}-${ranges[index].max}`;
      }
    }
    return run(values, parameters);
  };

  return () => {
    const waiting = uart.waiting();
    if (waiting === 0) return false;
    if (current === undefined) {
      if (readText(waiting)) return true;
      code = uart.readByte();
      current = table[code] || unused;
      partial = '';
    }
    const parameters = partial + uart.read(current.length - partial.length);
    if (parameters.length < current.length) {
      partial = parameters;
      return false;
    }
    const rejection = execute(current.ranges, current.run, parameters) as Rejection | undefined;
    if (monitor !== undefined) {
      monitor.report(String.fromCharCode(code) + parameters, current.name, rejection);
    }
    current = undefined;
    return true;
  };
};
