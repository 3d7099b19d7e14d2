// The host's side of the font download.
import { addToSum } from '../../../firmware/bob4/ascii85.js';
import { BANKS, BUILT_IN_NAMES, MAX_FONTS } from '../../../firmware/bob4/fonts.js';
import type { Bytes } from '../../../hal/bytes.js';
import { checked, chosen } from '../../drivers/arguments.js';
import type { AddedFont } from '../added-fonts.js';
import { joinFonts } from './font-files.js';
import { csi, stringOf } from './sequences.js';

/** As the maker's own tool sends. */
const BLOCK_BYTES = 256;
export const FONT_MEMORY = 4;
export const LOGO_MEMORY = 0;

/** `bytes` are whole groups of four. */
function blockCommand(memory: number, address: number, bytes: Uint8Array): Bytes {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  let [text, sum] = ['', 0];
  for (let at = 0; at < bytes.length; at += 4) {
    const group = view.getUint32(at);
    const digits = [4, 3, 2, 1, 0].map((place) => 0x21 + (Math.floor(group / 85 ** place) % 85));
    text += group === 0 ? 'z' : String.fromCharCode(...digits);
    sum = addToSum(sum, group);
  }
  return stringOf(text) + csi('|', 91, memory, address, sum);
}

/** The fonts as one file. It throws if they do not fit that memory. */
export function fileForMemory(fonts: AddedFont[], memory: number): Uint8Array {
  const memories = BANKS.map(({ device }) => device);
  const { size } = BANKS[chosen('the memory', memory, memories)];
  checked('the number of fonts', fonts.length, 0, MAX_FONTS - BUILT_IN_NAMES.length);
  const file = joinFonts(fonts);
  if (file.length > size) {
    const sizes = BANKS.map((bank) => `memory ${bank.device} holds ${bank.size}`).join(', and ');
    throw new RangeError(`the fonts take ${file.length} bytes: ${sizes}`);
  }
  return file;
}

/** Each is answered by ACK or NAK. It throws if the fonts do not fit. */
export function downloadCommands(fonts: AddedFont[], memory = FONT_MEMORY): Bytes[] {
  const file = fileForMemory(fonts, memory);
  const commands = [csi('|', 93, memory, 0)];
  for (let at = 0; at < file.length; at += BLOCK_BYTES) {
    commands.push(blockCommand(memory, at, file.subarray(at, at + BLOCK_BYTES)));
  }
  return [...commands, csi('|', 92, memory, 1)];
}
