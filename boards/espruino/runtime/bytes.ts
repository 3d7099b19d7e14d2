import type { ByteOps, Bytes } from '../../../hal/bytes.js';

const ASCENDING = E.toString(new Uint8Array(256).map((_, index) => index));

const mapBytes = (data: Bytes, table: Uint8Array): Bytes => {
  const bytes = E.toUint8Array(data);
  E.mapInPlace(bytes, bytes, table);
  return E.toString(bytes);
};

export const byteOps: ByteOps = {
  crc32: (data) => E.toString(new Uint32Array([E.CRC32(data)]).buffer),
  sequence: (first, count) => (ASCENDING.substring(first) + ASCENDING).substring(0, count),
  translate: (data, table) => mapBytes(data, E.toUint8Array(table)),
};
