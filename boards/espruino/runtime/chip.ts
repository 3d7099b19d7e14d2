// A MAX7456 or AT7456E on SPI. Of the AT7456E's 512 glyphs, only the first 256 are used.
import type { Wiring } from '../models.js';

export const enum Register {
  VM0,
  VM1,
  HOS,
  VOS,
  DMM,
  DMAH,
  DMAL,
  DMDI,
  CMM,
  CMAH,
  CMAL,
  CMDI,
  OSDM,
  RB0 = 0x10,
  STAT = 0x20,
  CMDO = 0x40,
  OSDBL = 0x6c,
  /** Added to an address to read it. */
  Read = 0x80,
}

const enum Bit {
  SoftwareReset = 0x02,
  ManualBlackLevel = 0x10,
  NvmBusyOrInReset = 0x60,
}

/** Ends auto-increment mode. */
export const ESCAPE = 0xff;

/** Each byte as a write to DMDI. FF would end auto-increment mode, so 00 holds its place. */
export const AS_WRITE = new Uint16Array(256).map(
  (_, byte) => Register.DMDI | ((byte % ESCAPE) << 8),
);

/** What `status` gives after a brown-out or a stall, and when the chip is gone. */
export const SETTINGS_LOST = -1;

const READ_HEALTH = E.toString(
  [Register.VM0, Register.VM1, Register.OSDBL, Register.STAT].map((at) => [Register.Read | at, 0]),
);
const OSDM_AFTER_RESET = 0x1b;
// Gentle enough for jumper wires.
const SPI_HERTZ = 4_000_000;
// The slowest glyph write that anyone has reported took 39 ms.
const BUSY_LIMIT_SECONDS = 0.1;

export interface Chip {
  readonly select: Pin;
  read(register: Register): number;
  /** Changes the bits of `mask` in a setting, and remembers it for `reset`. */
  set(register: Register, mask: number, bits: number): void;
  waitUntilIdle(): void;
  /** Resets the chip and gives it its settings. False when no chip answers. */
  reset(): boolean;
  /** STAT, or SETTINGS_LOST. */
  status(): number;
}

export const openChip = (wiring: Wiring): Chip => {
  const select = new Pin(wiring.chipSelect);
  // VM0 alone would not show a reset: with the overlay hidden, it can be just as a reset leaves it.
  const settings: (number | undefined)[] = [0, 0];
  // As it read back after the reset. On some chips the bit that was cleared still reads as 1.
  let blackLevel = 0;

  const read = (register: Register): number =>
    SPI2.send(String.fromCharCode(Register.Read | register, 0), select).charCodeAt(1);

  const waitUntilIdle = (): void => {
    const limit = getTime() + BUSY_LIMIT_SECONDS;
    let status: number;
    // All ones is a bus with nothing on it.
    do status = read(Register.STAT);
    while (status & Bit.NvmBusyOrInReset && status !== 0xff && getTime() < limit);
  };

  select.write(true);
  SPI2.setup({
    sck: new Pin(wiring.sck),
    miso: new Pin(wiring.miso),
    mosi: new Pin(wiring.mosi),
    baud: SPI_HERTZ,
  });

  return {
    select,
    read,
    waitUntilIdle,

    set: (register, mask, bits) => {
      const value = ((settings[register] ?? 0) & ~mask) | bits;
      if (value !== settings[register]) SPI2.write(register, (settings[register] = value), select);
    },

    reset: () => {
      SPI2.write(ESCAPE, select);
      waitUntilIdle();
      SPI2.write(Register.VM0, Bit.SoftwareReset, select);
      waitUntilIdle();
      if (read(Register.OSDM) !== OSDM_AFTER_RESET) return false;
      SPI2.write(Register.OSDBL, read(Register.OSDBL) & ~Bit.ManualBlackLevel, select);
      blackLevel = read(Register.OSDBL);
      for (let register = 0; register < settings.length; register++) {
        const value = settings[register];
        if (value !== undefined) SPI2.write(register, value, select);
      }
      return true;
    },

    status: () => {
      const reply = E.toUint8Array(SPI2.send(READ_HEALTH, select));
      return reply[1] === settings[Register.VM0] &&
        reply[3] === settings[Register.VM1] &&
        reply[5] === blackLevel
        ? reply[7]
        : SETTINGS_LOST;
    },
  };
};
