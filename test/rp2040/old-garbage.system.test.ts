// Garbage that outlives the young collections brings on one of the whole heap, which holds up the
// firmware for milliseconds. Telemetry must leave none.
import { expect, it } from 'vitest';
import { telemetry } from '../../host/bench/telemetry.js';
import { hostDevice } from '../../host/devices/index.js';
import { bytesOf, powerUp } from '../support/rig.js';
import { moveTo } from '../support/videostamp.js';

const heapUsed = ({ board }) => board.runtimeReport.get('heapUsed');
const telemetryFor = ({ device }, length) => telemetry(hostDevice(device).traffic, length).stream;

/** The heap in use after the young collections that a stream brings on. */
function heapFloor(rig, stream) {
  const { board } = rig.queue(stream);
  let floor = Infinity;
  for (; board.busy; board.run(100)) floor = Math.min(floor, heapUsed(rig));
  return floor;
}

const start = (device) => powerUp(device, { board: 'rp2040', baud: 921_600 });

it('text leaves a 6020P no old garbage', async () => {
  const rig = await start('its6020p');
  heapFloor(rig, telemetryFor(rig, 3000));
  const floors = [2001, 2002, 2003].map((length) => heapFloor(rig, telemetryFor(rig, length)));
  // A few passing strings are alive at each collection.
  expect(Math.max(...floors) - Math.min(...floors)).toBeLessThan(200);
});

it('text and cursor moves leave a VideoStamp+ no garbage at all', async () => {
  const rig = await start('videostamp');
  const before = heapUsed(rig.send(telemetryFor(rig, 500)));
  expect(heapUsed(rig.send(telemetryFor(rig, 3000)))).toBe(before);
});

it('the clock leaves a VideoStamp+ no old garbage', async () => {
  // The reason for each refusal is a passing string.
  const refusedMoves = Array.from({ length: 300 }, (_, count) => moveTo(30 + (count % 200), 0));
  const rig = (await start('videostamp')).send(0xf2, 1, 0xf3, 1);
  const floors = Array.from({ length: 12 }, (_, second) => {
    // All at once, since half a command is kept in a string too.
    for (const byte of bytesOf(0xee, `1231992359${10 + second}`))
      rig.board.pico.chip.uart.receive(byte, false);
    return heapFloor(rig.send(), refusedMoves);
  });
  expect(floors[11] - floors[1]).toBeLessThan(100);
});
