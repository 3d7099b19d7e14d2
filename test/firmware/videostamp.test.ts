// What takes too long, or too fine a look at the signal, for the emulated boards.
import { expect, it } from 'vitest';
import { bars, powerUp } from '../support/rig.js';
import { TEARS } from '../support/store.js';
import { CR_LF, defineGlyph, ESC, moveTo, SOLID_WHITE } from '../support/videostamp.js';

const RATE = 54_000_000;
const millivolts = (sample) => sample / 32.767;

/** The samples around the left edge of a white cell at (10, 3), on a line through its middle. */
function leftEdge(rig, samplesPerLine, line) {
  const at = (line - 1) * samplesPerLine + 4 * (122 + 14.5 + 10 * 23);
  return [...rig.signal(RATE).subarray(at - 16, at + 17)];
}

function riseNanos(samples) {
  const crossing = (share) => {
    const level = samples[0] + share * (samples.at(-1) - samples[0]);
    const after = samples.findIndex((sample) => sample >= level);
    return after - (samples[after] - level) / (samples[after] - samples[after - 1]);
  };
  return ((crossing(0.9) - crossing(0.1)) / RATE) * 1e9;
}

async function withWhiteCell(options = {}) {
  const rig = await powerUp('videostamp', options);
  return rig.send(defineGlyph(1, SOLID_WHITE), moveTo(10, 3), 1);
}

function expectTimes(rig, code, nanos, initial) {
  const measure = () => riseNanos(leftEdge(rig, 3432, 99));
  const before = measure();
  const times = nanos.map((_, setting) => (rig.send(code, setting, code, 6), measure()));
  // A sample lasts 18.5 ns, which blurs the shortest.
  times.forEach((time, setting) => expect(Math.abs(time - nanos[setting])).toBeLessThan(12));
  expect(times).toEqual(times.toSorted((a, b) => a - b));
  expect(new Set(times).size).toBe(nanos.length);
  expect(before).toBe(times[initial]);
}

it('gives the edges between pixels the rise times of F4', async () => {
  const besideBlack = (await withWhiteCell()).send(moveTo(9, 3), 0xe7, 1, 1);
  expectTimes(besideBlack, 0xf4, [20, 30, 35, 60, 80, 110], 3);
});

it('gives the edges against the camera the switching times of F5', async () => {
  const camera = bars();
  // Syncs alone, so that the only edge is the overlay's.
  const dark = {
    standard: camera.standard,
    picture: (index) => camera.picture(index),
    sample(seconds, rate, volts) {
      camera.sample(seconds, rate, volts);
      volts.forEach((volt, index) => (volts[index] = volt < -0.2 ? volt : 0));
    },
  };
  expectTimes(await withWhiteCell({ videoIn: dark }), 0xf5, [30, 35, 50, 75, 100, 120], 3);
});

it('puts 120% white above 100% in the signal', async () => {
  const rig = await withWhiteCell();
  const white = (setting) => millivolts(leftEdge(rig.send(0xf6, 3, 0, setting), 3432, 99).at(-1));
  expect(white(1)).toBeCloseTo(714, -1);
  expect(white(0)).toBeCloseTo(54 + 1.2 * 660, -1);
});

it('pulses HSYNC and VSYNC low with the camera', async () => {
  const rig = await powerUp('osd232', { videoIn: bars() });
  const low = { hsync: 0, vsync: 0 };
  for (let micros = 0; micros < 33_367; micros++) {
    rig.board.run(1);
    if ((rig.board.outputs() & 2) === 0) low.hsync++;
    if ((rig.board.outputs() & 4) === 0) low.vsync++;
  }
  expect(low.hsync / 525).toBeCloseTo(4.7, 0);
  expect(low.vsync / 2 / 63.556).toBeCloseTo(3, 0);
});

it('cuts a scrolling message at 896 characters', async () => {
  const rig = await powerUp('videostamp');
  rig.send(0xf8, ESC, 1, 0, '.'.repeat(895), 'YZ', '!'.repeat(3000), CR_LF).reply();
  const seen = new Set();
  rig.waitUntil(() => ([...rig.rows()[0]].forEach(seen.add, seen), rig.reply() === '0'), 80e3, 80);
  expect([...seen].sort()).toEqual([' ', '.', 'Y']);
});

it('repeats a message with count 0 for ever, in silence', async () => {
  const rig = await powerUp('videostamp');
  rig.send(0xf8, ESC, 0, 0, 'again', CR_LF).reply();
  rig.wait(60_000).waitUntil(() => rig.rows()[0].includes('again'), 1000);
  expect(rig.reply()).toBe('');
});

it('counts the bytes that a full queue loses, and then carries on', async () => {
  const rig = await powerUp('videostamp', { baud: 921_600 });
  rig.send(0xeb, 128, 0xeb, 128, 'x'.repeat(10_000));
  expect(rig.board.lostBytes).toBe(10_002 - 8192);
  expect(rig.send(0xfb, 0).rows()).toContain('  LOST BYTES 1810');
});

it.each([0, 1, 2, 3])(
  'sends no CR LF when power fails in flash operation %i',
  async (operation) => {
    const rig = await powerUp('videostamp');
    rig.flash.cutPowerAfter(operation, TEARS['first half']);
    expect(rig.ask(0xfd, 0, 'a', 2, 1)).toBe('');
    expect(rig.board.powered).toBe(false);
    expect(rig.powerCycle().send(0xea, 0).text()).toEqual({});
    expect(rig.ask(0xfd, 0, 'a', 2, 1, 0xea, 0)).toBe(CR_LF);
    expect(rig.text()).toEqual({ 0: 'ab' });
  },
);

it('tells a monitor of each run and command, also when they have waited together', async () => {
  const rig = await powerUp('videostamp');
  const log = [];
  rig.board.monitor = { report: (...entry) => log.push(entry.filter((part) => part)) };
  rig.powerCycle().send(0xeb, 50, 'one', moveTo(1, 2), 'two', moveTo(30, 0), 0xe7, 1);
  expect(log.slice(1)).toEqual([
    ['one', 'Text'],
    ['\xe5\x01\x02', 'Set Cursor Position'],
    ['two', 'Text'],
    ['\xe5\x1e\x00', 'Set Cursor Position', 'byte 0 is 30, not 0-29'],
    ['\xe7\x01', 'Set Character Invert Attribute'],
  ]);
  expect(rig.text()).toEqual({ 0: 'one', 2: ' two' });
});
