// The Espruino boards that the bundle runs on. The bundle, the emulator and the uploader share this.

/** Pins go by Espruino's names. The chip is on SPI2 and the host on Serial1 or Serial2. */
export interface Wiring {
  serial: 1 | 2;
  tx: string;
  rx: string;
  sck: string;
  miso: string;
  mosi: string;
  chipSelect: string;
  vsync: string;
  scl: string;
  sda: string;
  led: string;
  /** Input 0, which is DIP 1, first. */
  inputs: string[];
}

export interface Model {
  /** As in `process.env.BOARD`. */
  id: string;
  wiring: Wiring;
  /** Where the store lies: in flash that `Flash.getFree` offers, outside Storage. */
  storeAddress: number;
  sectorSize: number;
  sectorCount: number;
}

const STM32_WIRING: Wiring = {
  serial: 1,
  tx: 'B6',
  rx: 'B7',
  sck: 'B13',
  miso: 'B14',
  mosi: 'B15',
  chipSelect: 'B10',
  vsync: 'B1',
  scl: 'B5',
  sda: 'B4',
  led: 'B2',
  inputs: ['A5', 'A6', 'A7', 'B3', 'A0', 'A1', 'A4', 'B8'],
};

/** Both of its sectors lie in one page, which runtime/pico-page.ts erases. */
export const PICO: Model = {
  id: 'PICO_R1_3',
  wiring: STM32_WIRING,
  storeAddress: 0x08060000,
  sectorSize: 18944,
  sectorCount: 2,
};

export const WIFI: Model = {
  id: 'ESPRUINOWIFI',
  wiring: STM32_WIRING,
  storeAddress: 0x08004000,
  sectorSize: 16384,
  sectorCount: 3,
};

export const ESP32: Model = {
  id: 'ESP32',
  wiring: {
    serial: 2,
    tx: 'D17',
    rx: 'D16',
    sck: 'D18',
    miso: 'D19',
    mosi: 'D23',
    chipSelect: 'D5',
    vsync: 'D4',
    scl: 'D22',
    sda: 'D21',
    led: 'D2',
    inputs: ['D32', 'D33', 'D25', 'D26', 'D27', 'D14', 'D13', 'D15'],
  },
  storeAddress: 0x310000,
  sectorSize: 4096,
  sectorCount: 16,
};

export const MODELS = [PICO, WIFI, ESP32];

/** Espruino 2v29 joins waiting events of serial data, and loses the rest if the first is longer. */
export const JOINABLE_BYTES = 19;
/** That fault lasted from this release until this many commits after it. */
export const JOIN_FAULT_RELEASE = '2v29';
export const JOIN_FAULT_COMMITS = 96;

/** An ESP32 reads its port this often, and takes at most this much. */
export const ESP32_READ_MILLIS = 100;
export const ESP32_READ_BYTES = 256;
