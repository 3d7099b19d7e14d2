import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { ESPRUINO_DEVICES } from '../../boards/espruino/build/devices.js';
import { readBundle, storageFiles, storedSize } from '../../boards/espruino/build/storage-files.js';
import { MODELS } from '../../boards/espruino/models.js';
import { packagePath } from '../../boards/package-path.js';
import { expectRefusal, renderJson } from '../support/cli.js';
import { telemetry } from '../support/espruino.js';
import { CR_LF, defineGlyph } from '../support/videostamp.js';
import { powerUpEspruino } from './rig.js';

const ON_NODE = { binary: undefined };
const PICO_VARIABLE_BYTES = 13;
/** What the Pico's firmware needs beyond a 64-bit build, whose variables each hold twice the text. */
const MORE_ON_A_PICO = 400;
const ALL_GLYPHS = Array.from({ length: 256 }, (_, glyph) => glyph);
const bitmap = (seed) => Array.from({ length: 54 }, (_, at) => (seed * 7 + at * 13) & 0xff);
const upload = (rig, offset) =>
  ALL_GLYPHS.map((glyph) => rig.ask(defineGlyph(glyph, bitmap(glyph + offset))));

it.each(ESPRUINO_DEVICES)("%s leaves a quarter of a Pico's Storage free", (device) => {
  const sizes = storageFiles(device, readBundle(device), {}).map(storedSize);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(0.75 * 48 * 1024);
});

it("leaves a quarter of a Pico's variables free, on the real interpreter", ({ skip }) => {
  skip(!process.env.ESPRUINO, 'not done: ESPRUINO does not name an Espruino Linux binary');
  const rig = powerUpEspruino();
  upload(rig, 0);
  const { bytesEach, used } = rig.send([...telemetry(20)]).board.mcu.interpreter.memory();
  const onPico = used + (bytesEach > PICO_VARIABLE_BYTES ? MORE_ON_A_PICO : 0);
  expect(onPico).toBeLessThan(0.75 * 5100);
});

it('refuses a device that the chip cannot show, with the reason', async () => {
  const reason = /BOB-3 cannot run on the Espruino board: .*colour/;
  const rollup = [
    packagePath('node_modules/rollup/dist/bin/rollup'),
    '-c',
    '--configDevice',
    'bob3',
  ];
  const build = spawnSync(process.execPath, rollup, { cwd: packagePath(), encoding: 'utf8' });
  expect([build.status, build.stderr]).toEqual([1, expect.stringMatching(reason)]);
  await expectRefusal(['render', '--board', 'espruino', '--device', 'bob3'], reason);
});

it('renders from the command line', async () => {
  const { reply, rows } = await renderJson(['--board', 'espruino', '--send', 'Hi\\xff\\x00']);
  expect([rows[0].trim(), reply]).toEqual(['Hi', '6f6b0d0a']);
});

it.each(MODELS.map((model) => [model.id, model]))(
  'on a %s, reads the switches and keeps a whole font that is uploaded again and again',
  (_, model) => {
    const rig = powerUpEspruino({ ...ON_NODE, model, inputs: 0b10100001 });
    expect([rig.board.baud, rig.ask(0xff, 2)]).toEqual([19200, `10000101${CR_LF}`]);
    for (const round of [1, 2, 3, 4, 5])
      expect(new Set(upload(rig, round))).toEqual(new Set([CR_LF]));
    expect(Math.max(...rig.flash.eraseCounts)).toBeGreaterThan(0);
    const { nvm } = rig.board.chip;
    nvm.contents.fill(0);
    rig.powerCycle();
    expect([...nvm.contents]).toEqual(ALL_GLYPHS.flatMap((glyph) => bitmap(glyph + 5)));
  },
);

it.each(MODELS.map((model) => [model.id, model]))('on a %s, a break is not data', (_, model) => {
  const rig = powerUpEspruino({ ...ON_NODE, model });
  expect(rig.send('a').sendBreak().send('b').text()).toEqual({ 0: 'ab' });
});
