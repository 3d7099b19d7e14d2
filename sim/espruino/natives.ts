// The native functions of Espruino that need no hardware, for running a bundle in Node.
import { crc32 } from 'node:zlib';
import { heatshrink } from '../../boards/espruino/build/heatshrink.js';
import { fromBytes, toBytes } from '../bytes.js';

type Data = number | string | ArrayBuffer | Uint8Array | Data[];
type Table = Uint8Array | Uint16Array;

function flatten(data: Data): string {
  if (typeof data === 'string') return data;
  if (typeof data === 'number') return String.fromCharCode(data & 0xff);
  return Array.isArray(data) ? data.map(flatten).join('') : toBytes(new Uint8Array(data));
}

/** Espruino's `set` also takes a string, and leaves out what does not fit. */
class EspruinoUint8Array extends Uint8Array {
  override set(values: ArrayLike<number> | string, offset = 0): void {
    const bytes = typeof values === 'string' ? fromBytes(values) : Uint8Array.from(values);
    super.set(bytes.subarray(0, this.length - offset), offset);
  }
}

export function createNatives(readFile: (name: string) => Uint8Array | undefined) {
  const read = (name: string): string | undefined => {
    const contents = readFile(name);
    return contents && toBytes(contents);
  };
  const modules: Record<string, object> = {
    Storage: { read, readJSON: (name: string) => JSON.parse(read(name) ?? 'null') ?? undefined },
    heatshrink: { decompress: (data: string) => heatshrink.decompress(fromBytes(data)).buffer },
  };
  return {
    Uint8Array: EspruinoUint8Array,
    require: (name: string) => modules[name],
    E: {
      CRC32: (data: string) => crc32(fromBytes(data)),
      toString: (...data: Data[]) => flatten(data),
      toUint8Array: (...data: Data[]) => fromBytes(flatten(data)),
      mapInPlace: (from: Uint8Array, to: Table, map: Table) =>
        from.subarray(0, to.length).forEach((byte, index) => (to[index] = map[byte])),
    },
  };
}
