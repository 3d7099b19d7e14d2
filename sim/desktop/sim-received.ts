import type { Received } from '../../hal/received.js';
import type { Video } from '../../hal/video.js';
import type { SimUart } from './sim-uart.js';

/** It refuses all that `Received` forbids, so that a firmware which runs here runs on every board. */
export const createSimReceived = (uart: SimUart, video: Video): Received => ({
  first: () => uart.oldest,
  end: () => uart.oldest + uart.waiting(),
  byteAt: (position) => uart.peek(position - uart.oldest, 1).charCodeAt(0),
  findDelimiter: (position) => position + uart.runLength(position - uart.oldest),
  takeUntil: (position) => uart.skip(position - uart.oldest),

  draw: (address, from, to, style) => {
    const offset = from - uart.oldest;
    const text = uart.peek(offset, to - from);
    if (text === '' || text.includes('\xff') || uart.runLength(offset, text.length) < text.length) {
      throw new RangeError(`the bytes from ${from} to ${to} are not a run of text`);
    }
    video.write(address, text, style);
  },
});
