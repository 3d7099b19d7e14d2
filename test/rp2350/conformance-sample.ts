// The part of the conformance suite that every run gives the Pico 2. A new function of the HAL fails
// the last test here until one above it calls that function.
import { describe, expect, it, TestRunner } from 'vitest';
import { packagePath } from '../../boards/package-path.js';
import { Style } from '../../hal/video-style.js';
import { layoutOf } from '../rp2040/video/scenes.js';
import { powerUp } from '../support/rig.js';
import { ask, bootLua, luaValue } from '../support/rp2040-lua.js';
import { watchHalCalls } from './hal-calls.js';
import { PICO_2 } from './pico-2.js';

/** How the tests' titles start, by file. */
const SAMPLE = {
  line: ['a 6020P counts a break'],
  'videostamp/batches': ['moves the cursor and sets attributes'],
  'videostamp/clock': ['ignores a date or time'],
  'videostamp/stored': ['clips a sprite'],
  'videostamp/system': ['counts the bad frames'],
  'bob3/scroll': ['scrolls the default block up', 'glides up'],
  'bob3/look': ['colours all RAM characters'],
  'sv2000/text': ['scrolls up when the last cell'],
  'its6020p/picture': ['draws a centred, open reticle'],
  'its6020p/data-lines': ['encodes 114 lines in both fields on a PAL camera'],
  'bob4/text': ['prints UTF-8', 'erases, inserts and deletes'],
  'bob4/vectors': ['strokes and fills paths'],
  'bob4/system': ['dumps the screen'],
  'gps/position': ['is not changed by damaged sentences'],
  'console/settings': ['factory-reset', 'trim moves the text'],
};

const calls = watchHalCalls();

describe.each(Object.entries(SAMPLE))('%s', async (file, titles) => {
  await import(packagePath('test', 'conformance', `${file}.test.ts`));
  const { tasks } = TestRunner.getCurrentSuite();
  const chosen = titles.map((title) => {
    const test = tasks.find(({ name }) => name.startsWith(title));
    if (!test) throw new Error(`${file} has no test "${title}"`);
    return test;
  });
  tasks.splice(0, tasks.length, ...chosen);
});

describe('what the suite never asks for', () => {
  const setLayout = (standard) => `video.setLayout(${luaValue(layoutOf('videostamp', standard))})`;

  it('enters the loader', async () => {
    const rig = await powerUp('videostamp');
    rig.type('loader');
    expect(rig.wait(20).board.pico.inLoader).toBe(true);
  });

  it('saves cells, and restores them elsewhere', async () => {
    const lines = `${setLayout('ntsc')} video.write(0, 'ab', ${Style.Plain})
      video.scrolling.restore(3, video.scrolling.save(0, 2))`;
    const board = await bootLua(lines, {}, PICO_2);
    expect(board.cells().codes[0].slice(0, 5)).toEqual([97, 98, 0, 97, 98]);
  });

  it('times pulses and fields on one clock', async () => {
    const lines = `${setLayout('pal')} pps.listen()
      function poll()
        if uart.readByte() >= 0 then say(pps.takePulse(), pps.syncTime(), pps.isSecondField()) end
      end`;
    const board = await bootLua(lines, {}, PICO_2);
    board.run(50_000);
    const start = Math.ceil(board.micros);
    const [first, second] = [0, 20_000].map((offset) => {
      board.pulse(start + offset + 100);
      board.run(start + offset + 200 - board.micros);
      return ask(board, '?').split(';');
    });
    const fieldTicks = 20_000 * 162;
    expect([second[0] - first[0], second[1] - first[1]]).toEqual([fieldTicks, fieldTicks]);
    expect([first[2], second[2]].sort()).toEqual(['false', 'true']);
  });
});

it('has called every function of the HAL', () => {
  expect(calls.count).toBeGreaterThan(70);
  expect([...calls.uncalled.values()]).toEqual([]);
});
