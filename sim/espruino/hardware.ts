import { ESP32, JOIN_FAULT_RELEASE, type Model } from '../../boards/espruino/models.js';
import { fromBytes, toBytes } from '../bytes.js';
import type { Ds3231 } from '../parts/ds3231.js';
import { ChipFault } from '../parts/fault.js';
import type { SerialLine } from '../parts/serial-line.js';
import { FRAME_BITS } from '../parts/uart-framing.js';
import type { BoardFlash } from './board-flash.js';
import type { EventLoop, Source } from './event-loop.js';
import type { Max7456 } from './max7456.js';
import type { VsyncLine } from './vsync-line.js';

/** What a bundle's calls reach. */
export interface Parts {
  readonly model: Model;
  readonly micros: number;
  readonly chip: Max7456;
  readonly calendarChip?: Ds3231;
  readonly flash: BoardFlash;
  readonly line: SerialLine;
  readonly inputs: number;
  /** What the bundle has printed on the USB console. */
  readonly printed: string[];
  led: boolean;
  /** Set while an ESP32's UART keeps bad frames out of its FIFO. */
  discardsBadFrames: boolean;
  /** Lets the bundle handle its own exceptions. Otherwise a restart would hide a fault. */
  readonly mayRestart: boolean;
  /** Lets time pass within a call. While `deaf`, received bytes are lost. */
  spend(micros: number, deaf?: boolean): void;
}

const SPI_CALL_MICROS = 250;
const I2C_BYTE_MICROS = 90;
const SEND_QUEUE_BYTES = 256;
// The ESP32's one register that is modelled, its value for 8N1, and its bit that discards bad frames.
const UART1_CONF0 = 0x3ff50020;
const CONF0_8N1 = 0x0800001c;
const ERR_WR_MASK = 1 << 26;
// Typical figures for an STM32F4, and for an ESP32's flash chip.
const WORD_WRITE_MICROS = 16;
const ERASE_MICROS: Record<number, number> = { 4096: 45e3, 16384: 250e3, 131072: 1e6 };

function check(holds: boolean, fault: string): void {
  if (!holds) throw new ChipFault(`Espruino: ${fault}`);
}

/** The calls that api.js makes, for one power-up of a board that is wired as its model says. */
export function createHardware(parts: Parts, loop: EventLoop, vsync: VsyncLine) {
  const { calendarChip, chip, flash, line, model } = parts;
  const { wiring } = model;
  const poweredAt = parts.micros;
  const pulledUp = new Set<string>();
  let isConsoleAway = model === ESP32;
  let spiHertz = 0;

  const addressCalendar = (address: number, count: number): Ds3231 | undefined => {
    parts.spend((count + 1) * I2C_BYTE_MICROS);
    if (address !== calendarChip?.address) return undefined;
    calendarChip.start();
    return calendarChip;
  };

  const checkRegister = (address: number): void =>
    check(address === UART1_CONF0, `${address.toString(16)} is not modelled`);

  return {
    board: () => model.id,
    mayRestart: () => parts.mayRestart,
    print: (text: string) => void parts.printed.push(text),
    getTime: () => (parts.micros - poweredAt) / 1e6,
    setTimer: (id: number, millis: number) => loop.setTimer(id, millis),
    clearTimer: (id: number) => loop.clearTimer(id),
    listen: (source: Source, id: number) => void loop.listeners.set(source, id),
    ignore: (source: Source) => void loop.listeners.delete(source),
    takeErrorFlags: () => JSON.stringify(loop.takeErrorFlags()),
    addressOfData: () => Number(loop.isDataFlat),
    version: () => JOIN_FAULT_RELEASE,

    setConsole(device: string, forced: boolean) {
      check(device === 'USB' && model !== ESP32, `there is no console device ${device}`);
      isConsoleAway = forced;
    },

    pinMode(pin: string, mode: string) {
      if (mode === 'input_pullup') pulledUp.add(pin);
    },

    pinRead(pin: string) {
      check(pulledUp.has(pin) && wiring.inputs.includes(pin), `${pin} is read while it floats`);
      return (parts.inputs & (1 << wiring.inputs.indexOf(pin))) === 0;
    },

    pinWrite(pin: string, level: boolean) {
      if (pin === wiring.led) parts.led = level;
      else check(pin === wiring.chipSelect, `${pin} is not an output`);
    },

    watch(id: number, pin: string, edge: string, repeats: boolean) {
      check(pin === wiring.vsync && edge === 'falling', `${pin} has no ${edge} edge to watch`);
      check(pulledUp.has(pin), '/VSYNC is an open drain, and has no pull-up');
      loop.listeners.set('watch', id);
      loop.watchRepeats = repeats;
    },

    serialSetup(port: number, baud: number, tx: string, rx: string, reportsErrors: boolean) {
      check(
        port === wiring.serial && tx === wiring.tx && rx === wiring.rx,
        'the host is not there',
      );
      check(isConsoleAway, `the console would take Serial${port} when USB is unplugged`);
      check(!reportsErrors || model !== ESP32, 'an ESP32 cannot report framing errors');
      if (!reportsErrors) loop.listeners.delete('framing');
      line.device = { baud, inverted: false };
      parts.discardsBadFrames = false;
    },

    peek32(address: number) {
      if (model !== ESP32) return vsync.peek(address);
      checkRegister(address);
      return CONF0_8N1 | (parts.discardsBadFrames ? ERR_WR_MASK : 0);
    },

    poke32(address: number, value: number) {
      if (model !== ESP32) return vsync.poke(address, value);
      checkRegister(address);
      check((value & ~ERR_WR_MASK) === CONF0_8N1, "the host's port is no longer 8N1");
      parts.discardsBadFrames = value !== CONF0_8N1;
    },

    serialWrite(data: string) {
      line.sendToHost(fromBytes(data), parts.micros);
      const queueMicros = (SEND_QUEUE_BYTES * FRAME_BITS * 1e6) / line.device.baud;
      parts.spend(Math.max(0, line.toHost.idleAt - queueMicros - parts.micros));
    },

    spiSetup(sck: string, miso: string, mosi: string, hertz: number) {
      const isWired = sck === wiring.sck && miso === wiring.miso && mosi === wiring.mosi;
      check(isWired, 'the OSD chip is not on those pins');
      spiHertz = hertz;
    },

    spiSend(data: string, select: string) {
      check(spiHertz > 0 && select === wiring.chipSelect, 'the OSD chip is not selected');
      parts.spend(SPI_CALL_MICROS + (8e6 * data.length) / spiHertz);
      return toBytes(chip.transfer(fromBytes(data), spiHertz));
    },

    i2cSetup: (scl: string, sda: string) =>
      check(scl === wiring.scl && sda === wiring.sda, 'the clock chip is not on those pins'),

    i2cWrite(address: number, data: string) {
      const device = addressCalendar(address, data.length);
      for (const byte of fromBytes(data)) device?.write(byte);
      device?.stop();
    },

    i2cRead(address: number, count: number) {
      const device = addressCalendar(address, count);
      return toBytes(new Uint8Array(count).map(() => device?.read() ?? 0xff));
    },

    flashRead: (address: number, length: number) => toBytes(flash.read(address, length)),

    flashWrite(address: number, data: string) {
      flash.write(address, fromBytes(data));
      parts.spend((data.length / 4) * WORD_WRITE_MICROS);
    },

    flashErase(address: number) {
      const size = flash.erasePage(address);
      // An STM32 cannot fetch its interrupt handlers meanwhile. An ESP32's UART has its own buffer.
      parts.spend(ERASE_MICROS[size], model !== ESP32);
    },
  };
}
