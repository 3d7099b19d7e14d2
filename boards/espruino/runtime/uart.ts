import type { Uart } from '../../../hal/uart.js';
import {
  ESP32,
  JOIN_FAULT_COMMITS,
  JOIN_FAULT_RELEASE,
  JOINABLE_BYTES,
  type Wiring,
} from '../models.js';
import type { ReceiveQueue } from './receive-queue.js';

// A register of the ESP32's UART1, which is Serial2, and its bit that discards bad frames.
const UART1_CONF0 = 0x3ff50020;
const ERR_WR_MASK = 1 << 26;

export const serialPort = (wiring: Wiring): Serial => (wiring.serial === 1 ? Serial1 : Serial2);

export interface BoardUart extends Uart {
  mayHaveLostMore(): boolean;
  /** Call when bytes may have been lost that nothing can count. */
  doubtCount(): void;
  /** Call every few fields: notes what the interpreter has lost, and listens again if it has stopped. */
  supervise(): void;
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
  let badBytes = 0;

  const dropsJoinedData =
    process.env.VERSION.substring(0, JOIN_FAULT_RELEASE.length) === JOIN_FAULT_RELEASE &&
    +process.env.VERSION.substring(JOIN_FAULT_RELEASE.length + 1) < JOIN_FAULT_COMMITS;

  const receive = (data: string): void => {
    // A long string has an address only if it is flat, and what was joined to that is gone.
    if (data.length > JOINABLE_BYTES && dropsJoinedData && E.getAddressOf(data, true)) {
      isCountInDoubt = true;
    }
    queue.add(badBytes ? data.substring(badBytes) : data);
    badBytes = 0;
    // Not left to a timer, before which the interpreter would call this for every byte or two.
    poll();
  };

  const supervise = (): void => {
    const flags = E.getErrorFlags();
    if (!flags.length) return;
    // Of its own queue the interpreter says only that it overflowed, which is at least one byte.
    if (flags.indexOf('FIFO_FULL') >= 0) {
      isCountInDoubt = true;
      overflows++;
    }
    // It removes a listener that was interrupted, by Ctrl-C or for want of memory.
    if (flags.indexOf('CALLBACK') >= 0) {
      isCountInDoubt = true;
      serial.removeAllListeners('data');
      serial.on('data', receive);
    }
  };

  serial.on('data', receive);
  serial.on('framing', () => {
    badFrames++;
    badBytes = 1;
  });

  return {
    waiting: queue.waiting,
    readByte: queue.readByte,
    read: queue.read,
    readRun: queue.readRun,
    setDelimiters: queue.setDelimiters,
    supervise,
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

    lostBytes: () => {
      supervise();
      return queue.overflow() + overflows;
    },

    mayHaveLostMore: () => {
      supervise();
      return isCountInDoubt;
    },
  };
};
