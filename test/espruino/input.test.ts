// What becomes of received bytes: drawn in batches, or lost and owned up to.
import { expect, it } from 'vitest';
import { ESP32 } from '../../boards/espruino/models.js';
import { builtInFont } from '../../boards/fonts/built-in-fonts.js';
import { telemetry } from '../support/espruino.js';
import { powerUp } from '../support/rig.js';
import { moveTo } from '../support/videostamp.js';
import { powerUpEspruino } from './rig.js';

const start = (options) =>
  powerUpEspruino(options, ({ chip }) => chip.nvm.contents.set(builtInFont('videostamp')));
const lostOnScreen = (rig) => rig.send(0xfb, 0).rows()[7].replace('  LOST BYTES ', '');

it('shows how many bytes overflowed its queue', () => {
  const rig = start({ baud: 115200 });
  rig.send(0xeb, 128, 0xeb, 128, 0xeb, 128, 'x'.repeat(3000));
  expect(rig.board.lostBytes).toBeGreaterThanOrEqual(3000 - 2048);
  expect(lostOnScreen(rig)).toBe(`${rig.board.lostBytes}`);
});

it("says that the count is a lower bound once the interpreter's own queue has overflowed", () => {
  const rig = start({ baud: 115200 });
  expect(rig.board.mcu.status().mayHaveLostMore).toBe(false);
  rig.queue('x'.repeat(2000)).board.spend(200_000);
  expect(rig.board.lostBytes).toBeGreaterThan(900);
  expect(lostOnScreen(rig.wait(200))).toBe('1 OR MORE');
  expect(rig.board.mcu.status()).toMatchObject({ lostBytes: 1, mayHaveLostMore: true });
});

it('loses what an ESP32 reads beyond one event, as 2v29 does, and doubts its count', () => {
  const rig = start({ model: ESP32 });
  const drawn = rig.send('x'.repeat(300)).rows().join('').length;
  expect(drawn).toBeLessThan(240);
  expect(rig.board.lostBytes).toBe(300 - drawn);
  expect(rig.board.mcu.status()).toMatchObject({ lostBytes: 0, mayHaveLostMore: true });
});

it('loses nothing on a Pico that is busy for many fields', () => {
  const rig = start({ baud: 115200 });
  rig.board.send(telemetry(48));
  rig.board.spend(100_000);
  expect([rig.wait(200).rows()[11], rig.board.lostBytes]).toEqual(['  DEPTH       47 M', 0]);
  expect(rig.board.mcu.status().mayHaveLostMore).toBe(false);
});

it('doubts its count when much has queued up behind a bad frame', () => {
  const rig = start({ baud: 115200 });
  rig.board.mcu.receive(0, true, false);
  rig.queue('x'.repeat(100)).board.spend(20_000);
  expect(lostOnScreen(rig.wait(100))).toBe('0 OR MORE');
  expect(rig.board.lostBytes).toBeGreaterThan(0);
});

it('listens again after the interpreter has removed its listener, and doubts its count', () => {
  const rig = start().send('a');
  rig.board.mcu.loop.interruptListener();
  expect(rig.wait(150).send('b').text()).toEqual({ 0: 'ab' });
  expect(lostOnScreen(rig)).toBe('0 OR MORE');
});

it('draws a batch as the simulator does, wherever the batch ends', async () => {
  const stream = [
    [moveTo(27, 12), 'wraps', moveTo(3, 3), moveTo(4, 4), 'twice', moveTo(30, 0), 'column'],
    [moveTo(0, 13), 'row', 0xe5, 0xe5, 1, 'code', 0xe5, 1, 0xe3, 'clear', 0xe9, 0xe5],
    [moveTo(28, 12), 'to', 'p', 0xe7, 1, moveTo(0, 7), 'end', 0xe7, 0],
  ]
    .flat(2)
    .flatMap((part) => (typeof part === 'string' ? [...Buffer.from(part)] : part));
  const expected = (await powerUp('videostamp')).send(stream).codes();
  const rig = start({ baud: 115200 });
  for (let cut = 0; cut < stream.length; cut++) {
    rig.send(0xe3);
    for (const piece of [stream.slice(0, cut), stream.slice(cut)]) {
      rig.queue(piece).board.spend(10_000);
      rig.wait(20);
    }
    expect(rig.codes(), `cut at ${cut}`).toEqual(expected);
  }
});
