// The part of Espruino's API that the bundle uses. The build shortens every property name but the
// language's own and those in this file.

/** What the interpreter turns into bytes natively. */
type Data = number | string | ArrayBufferLike | Uint8Array | Data[];

interface Uint8Array {
  /** Takes the codes of as many characters as fit. */
  set(characters: string): void;
}

interface String {
  padEnd(length: number, padding: string): string;
}

declare class Pin {
  constructor(name: string);
  mode(mode: 'input_pullup'): void;
  read(): boolean;
  write(level: boolean): void;
}

declare class I2C {
  setup(options: { scl: Pin; sda: Pin }): void;
  writeTo(address: number, data: Data): void;
  readFrom(address: number, count: number): Uint8Array;
}

interface Serial {
  setup(baud: number, options: { tx: Pin; rx: Pin; errors: boolean }): void;
  write(data: string): void;
  on(event: 'data' | 'framing', listener: (data: string) => void): void;
  removeAllListeners(event: 'data' | 'framing'): void;
}

declare const Serial1: Serial;
declare const Serial2: Serial;

declare const SPI2: {
  setup(options: { sck: Pin; miso: Pin; mosi: Pin; baud: number }): void;
  send(data: string, chipSelect: Pin): string;
  write(...dataThenChipSelect: (Data | Pin)[]): void;
};

declare const E: {
  CRC32(data: string): number;
  getAddressOf(data: string, flatAddress: true): number;
  getErrorFlags(): string[];
  mapInPlace(from: Uint8Array, to: Uint8Array | Uint16Array, map: Uint8Array | Uint16Array): void;
  setConsole(device: 'USB', options: { force: boolean }): void;
  toString(...data: Data[]): string;
  toUint8Array(...data: Data[]): Uint8Array;
};

declare const process: {
  env: { BOARD: string; VERSION: string };
  on(event: 'uncaughtException', listener: (error: unknown) => void): void;
};

/** What `scanstamp flash` stores. */
interface StoredSettings {
  baud?: number;
  inputs?: number;
}

/** What `scanstamp()` gives on the console. */
interface Status {
  chipFound: boolean;
  waiting: number;
  lostBytes: number;
  mayHaveLostMore: boolean;
}

declare const global: { scanstamp(): Status };

declare function require(name: 'Flash'): {
  read(length: number, address: number): Uint8Array;
  write(data: Data, address: number): void;
  erasePage(address: number): void;
};
declare function require(name: 'Storage'): {
  read(name: string): string | undefined;
  readJSON(name: string, noExceptions: true): StoredSettings | undefined;
};
declare function require(name: 'heatshrink'): { decompress(data: string): ArrayBuffer };

declare function peek32(address: number): number;
declare function poke32(address: number, value: number): void;
declare function print(text: string): void;
/** In seconds. */
declare function getTime(): number;
declare function setTimeout(callback: () => void, millis: number): number;
/** Without an id, clears them all. */
declare function clearTimeout(id?: number): void;
declare function setWatch(
  callback: () => void,
  pin: Pin,
  options: { repeat: boolean; edge: 'falling' },
): void;
declare function clearWatch(): void;
