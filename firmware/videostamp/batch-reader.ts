// Takes text, and the quick commands between it, in one flat loop over all the bytes that wait. It
// knows no command: whatever is not quick, whole and in range is left to the command reader.
import type { Bytes } from '../../hal/bytes.js';
import type { Hal } from '../../hal/hal.js';
import { type Command, command, type CommandTable, type Range } from '../shared/command-reader.js';

type Act = Required<Command>['quick'];
/** Prints the waiting bytes between two positions. */
type Print = (from: number, to: number) => void;

interface QuickCommand {
  /** With its code. */
  size: number;
  first: Range;
  last: Range;
  act: Act;
}

/**
 * A command of one or two parameters, with ranges that start at 0. It must be over in a few
 * statements, and leave the UART and the mode alone.
 */
export const quickCommand = (name: string, ranges: Range[], act: Act): Command => {
  const made = command(name, ranges, (values) => act(values[0], values[ranges.length - 1]));
  made.quick = act;
  return made;
};

const quickCommandsOf = (table: CommandTable, codes: Bytes) => {
  const found: Record<number, QuickCommand | undefined> = {};
  for (let index = 0; index < codes.length; index++) {
    const code = codes.charCodeAt(index);
    const entry = table[code];
    if (entry !== undefined && entry.quick !== undefined) {
      const { quick, ranges } = entry;
      const count = ranges.length;
      found[code] = { size: 1 + count, first: ranges[0], last: ranges[count - 1], act: quick };
    }
  }
  return found;
};

const reporting =
  ({ monitor, received }: Hal, print: Print): Print =>
  (from, to) => {
    let text = '';
    for (let at = from; at < to; at++) text += String.fromCharCode(received.byteAt(at));
    print(from, to);
    if (monitor !== undefined) monitor.report(text, 'Text');
  };

/** Gives a `readText` for the command reader. `codes` are the UART's delimiters. */
export const createBatchReader = (
  hal: Hal,
  table: CommandTable,
  codes: Bytes,
  printText: Print,
): (() => boolean) => {
  // A monitor hears of commands from the command reader, which must then have them all.
  const quickCommands = hal.monitor === undefined ? quickCommandsOf(table, codes) : {};
  const print = hal.monitor === undefined ? printText : reporting(hal, printText);
  const { byteAt, end, findDelimiter, first, takeUntil } = hal.received;

  return () => {
    let at = first();
    const limit = end();
    let stop: number;
    let next: QuickCommand | undefined;
    let firstValue: number;
    let lastValue: number;
    // Espruino pays for each token in here, and for each statement.
    while (true) {
      if ((stop = findDelimiter(at)) > at) print(at, stop);
      if (
        stop >= limit ||
        (next = quickCommands[byteAt(stop)]) === undefined ||
        (at = stop + next.size) > limit ||
        (firstValue = byteAt(stop + 1)) > next.first.max ||
        (lastValue = byteAt(at - 1)) > next.last.max
      ) {
        break;
      }
      next.act(firstValue, lastValue);
    }
    takeUntil(stop);
    return stop >= limit;
  };
};
