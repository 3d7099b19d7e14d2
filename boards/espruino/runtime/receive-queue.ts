// Received bytes until the firmware takes them. A window on the oldest also has each as a write to the
// OSD chip: one native call converts a whole batch, and a run of it is then sent as it lies.
import type { Bytes } from '../../../hal/bytes.js';
import type { Received } from '../../../hal/received.js';
import { NO_BYTE, type Uart } from '../../../hal/uart.js';
import { AS_WRITE, ESCAPE, Register } from './chip.js';

const QUEUE_BYTES = 2048;
const WINDOW_BYTES = 256;
/** In place of a delimiter's write, and after the window's last. No byte has it in AS_WRITE. */
const STOP = Register.DMDI | (ESCAPE << 8);

type Reading = Pick<Uart, 'waiting' | 'readByte' | 'read' | 'setDelimiters' | 'readRun'>;

export interface ReceiveQueue extends Reading, Omit<Received, 'draw'> {
  add(data: Bytes): void;
  /** How many bytes have found it full. */
  overflow(): number;
  /** The window's bytes, by position. */
  readonly bytes: Uint8Array;
  /** Their writes, at twice the position. */
  readonly writes: Uint8Array;
}

export const createReceiveQueue = (): ReceiveQueue => {
  // The window starts where `queue` does, so a position is an index in both.
  let queue = '';
  let head = 0;
  let windowEnd = 0;
  let lost = 0;
  let delimiters = '';
  const bytes = new Uint8Array(WINDOW_BYTES);
  const writes = new Uint16Array(WINDOW_BYTES + 1);
  const asWrite = new Uint16Array(AS_WRITE);
  // A bound method takes half the time of a function of ours, or of one that must be searched for.
  const putBytes: (data: Bytes) => void = bytes.set.bind(bytes);
  const writesAt = writes.subarray.bind(writes);
  const findDelimiter = writes.indexOf.bind(writes, STOP);
  const view = new DataView(bytes.buffer);

  const dropOverflow = (): void => {
    lost += Math.max(queue.length - head - QUEUE_BYTES, 0);
    queue = queue.substring(head, head + QUEUE_BYTES);
    head = windowEnd = 0;
  };

  const moveWindow = (): number => {
    putBytes((queue = queue.substring(head)));
    windowEnd = queue.length < WINDOW_BYTES ? queue.length : WINDOW_BYTES;
    E.mapInPlace(bytes, writesAt(0, windowEnd), asWrite);
    writes[windowEnd] = STOP;
    return (head = 0);
  };

  const first = (): number => (head < windowEnd ? head : moveWindow());

  const read = (count: number): Bytes =>
    queue.substring(head, (head = head + count < queue.length ? head + count : queue.length));

  return {
    bytes,
    writes: new Uint8Array(writes.buffer),
    first,
    findDelimiter,
    read,
    end: () => windowEnd,
    byteAt: view.getUint8.bind(view),
    takeUntil: (position) => (head = position),
    waiting: () => queue.length - head,
    readByte: () => (head < queue.length ? queue.charCodeAt(head++) : NO_BYTE),
    overflow: () => lost,
    add: (data) => (queue += data).length > QUEUE_BYTES && dropOverflow(),

    readRun: (count) => {
      let run = '';
      do run += read(Math.min(count - run.length, findDelimiter(first()) - head));
      while (head === windowEnd && head < queue.length);
      return run;
    },

    setDelimiters: (next) => {
      if (next === delimiters) return;
      delimiters = next;
      asWrite.set(AS_WRITE);
      E.toUint8Array(next).forEach((byte) => (asWrite[byte] = STOP));
      windowEnd = 0;
    },
  };
};
