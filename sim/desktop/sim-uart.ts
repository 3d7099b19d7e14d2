import type { Bytes } from '../../hal/bytes.js';
import { NO_BYTE, type Uart } from '../../hal/uart.js';
import { fromBytes } from '../bytes.js';
import type { SerialLine } from '../parts/serial-line.js';
import type { Timeline } from '../parts/timeline.js';
import { FRAME_BITS, type LineSettings } from '../parts/uart-framing.js';

export const RECEIVE_QUEUE_BYTES = 8192;
const SEND_QUEUE_BYTES = 1024;

export class SimUart implements Uart {
  private readonly queue = new Uint8Array(RECEIVE_QUEUE_BYTES);
  private readonly isDelimiter = new Uint8Array(256);
  /** Frames that have come, good or bad. */
  frames = 0;
  private head = 0;
  private count = 0;
  private lost = 0;
  private badFrames = 0;

  constructor(
    private readonly line: SerialLine,
    private readonly time: Timeline,
    private readonly overrides: Partial<LineSettings> = {},
  ) {}

  /** A byte comes off the line. */
  receive(byte: number, framingError: boolean): void {
    this.frames++;
    if (framingError) this.badFrames++;
    else if (this.count === RECEIVE_QUEUE_BYTES) this.lost++;
    else this.queue[(this.head + this.count++) % RECEIVE_QUEUE_BYTES] = byte;
  }

  configure(baud: number, inverted: boolean): number {
    const { overrides } = this;
    this.line.device = { baud: overrides.baud ?? baud, inverted: overrides.inverted ?? inverted };
    return this.line.device.baud;
  }

  waiting(): number {
    return this.count;
  }

  readByte(): number {
    if (this.count === 0) return NO_BYTE;
    const byte = this.queue[this.head];
    this.skip(1);
    return byte;
  }

  read(count: number): Bytes {
    const bytes = this.peek(0, Math.min(count, this.count));
    this.skip(bytes.length);
    return bytes;
  }

  setDelimiters(delimiters: Bytes): void {
    this.isDelimiter.fill(0);
    for (const byte of fromBytes(delimiters)) this.isDelimiter[byte] = 1;
  }

  readRun(count: number): Bytes {
    return this.read(this.runLength(0, count));
  }

  write(data: Bytes): void {
    const { line, time } = this;
    line.sendToHost(fromBytes(data), time.micros);
    const queueMicros = (SEND_QUEUE_BYTES * FRAME_BITS * 1e6) / line.device.baud;
    time.stallUntil(line.toHost.idleAt - queueMicros);
  }

  lostBytes(): number {
    return this.lost;
  }

  framingErrors(): number {
    return this.badFrames;
  }

  /** Where the oldest byte lies in the queue. */
  get oldest(): number {
    return this.head;
  }

  /** `count` waiting bytes, after the first `offset`. */
  peek(offset: number, count: number): Bytes {
    this.checkWaiting(offset, count);
    let bytes = '';
    while (bytes.length < count) bytes += String.fromCharCode(this.byteAt(offset + bytes.length));
    return bytes;
  }

  /** How many waiting bytes, after the first `offset`, come before a delimiter. */
  runLength(offset: number, limit = Infinity): number {
    this.checkWaiting(offset, 0);
    const most = Math.min(limit, this.count - offset);
    let length = 0;
    while (length < most && !this.isDelimiter[this.byteAt(offset + length)]) length++;
    return length;
  }

  skip(count: number): void {
    this.checkWaiting(0, count);
    this.head = (this.head + count) % RECEIVE_QUEUE_BYTES;
    this.count -= count;
  }

  private byteAt(offset: number): number {
    return this.queue[(this.head + offset) % RECEIVE_QUEUE_BYTES];
  }

  private checkWaiting(offset: number, count: number): void {
    if (offset >= 0 && count >= 0 && offset + count <= this.count) return;
    throw new RangeError(`bytes ${offset} to ${offset + count} of ${this.count} are not waiting`);
  }
}
