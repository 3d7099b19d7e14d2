// Bytes that wait together are read in one loop, and bytes that come singly by the command reader.
// EB makes them wait.
import { expect, it } from 'vitest';
import { bytesOf, powerUp } from '../../support/rig.js';
import { CR_LF, ESC, moveTo } from '../../support/videostamp.js';

const HOLD = [0xeb, 128];
const BAUD = { baud: 115_200 };
const [BLINK, INVERT, BACKGROUND] = [0xe6, 0xe7, 0xe8];

/** The cells after `parts` have waited together, which must be those after they came one by one. */
async function heldAndSingly(options, ...parts) {
  const singly = await powerUp('videostamp', { board: 'sim', line: undefined, ...options });
  const held = await powerUp('videostamp', { ...BAUD, ...options });
  expect(held.send(HOLD, ...parts).board.cells()).toEqual(singly.send(...parts).board.cells());
  expect(held.reply()).toBe(singly.reply());
  return held;
}

it('moves the cursor and sets attributes in a batch, and takes no parameter for a code', async () => {
  const rig = await heldAndSingly(
    {},
    [moveTo(3, 3), moveTo(4, 4), 'twice', INVERT, 1, BLINK, 1, 'both', INVERT, 0, 'one'],
    [moveTo(0, 6), BLINK, 0, BACKGROUND, 1, 'back', BACKGROUND, 0, 0xe9, 0xe5, 'plain'],
    [0xe5, 0xe5, 1, '.', 0xe5, 1, 0xe3, '.', INVERT, INVERT, '.', 0xfa, 0xff, 0],
  );
  expect(rig.text()[4]).toBe('    twicebothone');
  expect(rig.codes()[6].slice(0, 14)).toEqual([...bytesOf('back', 0xe5, 'plain...', 0)]);
});

it('draws a glyph after an attribute, though it could pass for a parameter', async () => {
  const rig = await heldAndSingly({}, INVERT, 1, 0x01, INVERT, 0, 0x00, 'a');
  expect(rig.codes()[0].slice(0, 3)).toEqual([0x01, 0x00, 0x61]);
});

it.each([
  ['ntsc', 12],
  ['pal', 15],
])(
  'reaches the last cell of %s in a batch, and ignores what is out of range',
  async (standard, last) => {
    const rig = await heldAndSingly(
      { standard },
      [moveTo(29, last), 'ab', moveTo(30, 0), 'c', moveTo(0, last + 1), 'd', INVERT, 2, 'e'],
      [moveTo(27, last), 'z', moveTo(29, last - 1), 'y'],
    );
    expect(rig.text()).toEqual({
      0: 'bcde',
      [last - 1]: 'y'.padStart(30),
      [last]: 'z a'.padStart(30),
    });
  },
);

it('wraps round the screen more than once in one run', async () => {
  const text = Array.from({ length: 900 }, (_, at) => 0x21 + (at % 89));
  const rig = await heldAndSingly({}, moveTo(5, 12), text, moveTo(0, 12), 'end');
  expect(rig.rows()[12]).toMatch(/^end\S{27}$/);
});

it('keeps commands whole all through a long batch', async () => {
  const cell = (at) => [moveTo(at % 30, Math.floor(at / 30)), INVERT, at % 2, 'xy'.slice(at % 3)];
  const rig = await heldAndSingly(
    {},
    Array.from({ length: 180 }, (_, at) => cell(at)),
  );
  expect(rig.rows().slice(0, 6)).toEqual(Array(6).fill('xy '.repeat(10).trimEnd()));
});

it('finishes a command whose last byte comes after its batch', async () => {
  const rig = await powerUp('videostamp', BAUD);
  rig.send(HOLD, 'a', 0xe5, 2).send(2, 'b').send(HOLD, 'c', INVERT).send(0, 'd');
  expect(rig.text()).toEqual({ 0: 'a', 2: '  bcd' });
});

it('gives the scrolling mode its part of a batch, and the screen the rest', async () => {
  const message = [ESC, 0, 1, 'm'.repeat(300), moveTo(9, 9), 0xff, CR_LF];
  const rig = await heldAndSingly({}, 'a', 0xf8, message, ESC, 0xff, moveTo(1, 2), 'b');
  expect(rig.text()).toEqual({ 0: 'a', 2: ' b' });
});
