import type { Uart } from '../../../hal/uart.js';
import { ESP32, JOINABLE_BYTES, type Wiring } from '../models.js';
import type { ReceiveQueue } from './receive-queue.js';

// A register of the ESP32's UART1, which is Serial2, and its bit that discards bad frames.
const UART1_CONF0 = 0x3ff50020;
const ERR_WR_MASK = 1 << 26;

export const serialPort = (wiring: Wiring): Serial => (wiring.serial === 1 ? Serial1 : Serial2);

export interface BoardUart extends Uart {
  mayHaveLostMore(): boolean;
  /** Call when bytes may have been lost that nothing can count. */
  doubtCount(): void;
}

export const createUart = (
  wiring: Wiring,
  queue: ReceiveQueue,
  poll: () => void,
  baudOverride?: number,
): BoardUart => {
  const serial = serialPort(wiring);
  let overflows = 0;
  let isCountInDoubt = false;
  let badFrames = 0;
  // Espruino reports a bad frame, and then passes its byte on as the first of the next data.
  let isNextByteBad = false;

  // Of its own queue the interpreter says only that it overflowed, which is at least one byte.
  const lostBytes = (): number => {
    if (E.getErrorFlags().indexOf('FIFO_FULL') >= 0) {
      isCountInDoubt = true;
      overflows++;
    }
    return queue.overflow() + overflows;
  };

  const withoutBadByte = (data: string): string => {
    // This much behind another event makes Espruino 2v29 drop what came next.
    if (data.length > JOINABLE_BYTES) isCountInDoubt = true;
    isNextByteBad = false;
    return data.substring(1);
  };

  // Polled at once. Left to a timer, the interpreter would first call this for every byte or two.
  serial.on('data', (data) => {
    queue.add(isNextByteBad ? withoutBadByte(data) : data);
    poll();
  });
  serial.on('framing', () => {
    badFrames++;
    isNextByteBad = true;
  });

  return {
    waiting: queue.waiting,
    readByte: queue.readByte,
    read: queue.read,
    readRun: queue.readRun,
    setDelimiters: queue.setDelimiters,
    lostBytes,
    doubtCount: () => (isCountInDoubt = true),
    write: (data) => serial.write(data),
    framingErrors: () => badFrames,

    configure: (ownBaud, inverted) => {
      if (inverted) throw new Error('no inverted UART');
      const baud = baudOverride ?? ownBaud;
      const errors = wiring !== ESP32.wiring;
      serial.setup(baud, { tx: new Pin(wiring.tx), rx: new Pin(wiring.rx), errors });
      // An ESP32 refuses to report bad frames, but its UART can be told to discard them.
      if (!errors) poke32(UART1_CONF0, peek32(UART1_CONF0) | ERR_WR_MASK);
      return baud;
    },

    mayHaveLostMore: () => {
      lostBytes();
      return isCountInDoubt;
    },
  };
};
