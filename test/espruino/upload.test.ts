import { expect, it } from 'vitest';
import { readBundle, storageFiles } from '../../boards/espruino/build/storage-files.js';
import { ESP32, PICO, WIFI } from '../../boards/espruino/models.js';
import { uploadToEspruino } from '../../host/flash/espruino-upload.js';
import { openSerial } from '../../host/transports/serial.js';
import { expectRefusal, runCli, scratchFolder } from '../support/cli.js';
import { fakeConsole, realConsole, servePort } from './fake-console.js';

const flash = (path, ...more) => ['flash', '--board', 'espruino', '--port', path, ...more];
const filesOf = (device, settings = {}) => storageFiles(device, readBundle(device), settings);
const upload = async (path, options = {}, wrap = (port) => port) =>
  uploadToEspruino(wrap(await openSerial(path, 115200)), filesOf('videostamp'), {
    report: () => {},
    ...options,
  });

it('puts on the board the very files that the emulator runs, in their order', async () => {
  const { files, path } = fakeConsole();
  const { status, stdout, stderr } = await runCli(
    flash(path, '--device', 'osd232', '--baud', '4800', '--dip', '2'),
  );
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/The OSD-232\+ is running.\n$/);
  const expected = filesOf('osd232', { baud: 4800, inputs: 2 });
  expect(Object.entries(files)).toEqual(expected.map(({ name, contents }) => [name, contents]));
});

it('fails when a byte reads back differently, and leaves no damaged program', async () => {
  const { files, path } = fakeConsole({
    damage: (name, file) => name === '.bootcde' && (file[9000] = 0),
  });
  const { status, stderr } = await runCli(flash(path));
  expect([status, stderr]).toEqual([
    1,
    'scanstamp: .bootcde reads back differently, from byte 9000\n',
  ]);
  expect(Object.keys(files)).not.toContain('.bootcde');
});

it("replaces its own files, but another program's only with --erase", async () => {
  const { files, path } = fakeConsole({
    files: { '.bootcde': Buffer.from('theirs') },
    chipFound: false,
  });
  await expect(upload(path)).rejects.toThrow('other files (.bootcde): add --erase');
  expect(String(files['.bootcde'])).toBe('theirs');
  await upload(path, { erase: true });
  const { status, stderr } = await runCli(flash(path));
  expect([status, stderr]).toEqual([0, expect.stringContaining('no OSD chip answers')]);
});

it.each([
  [{ BOARD: 'PUCKJS' }, 'no pin map for a PUCKJS'],
  [{ VERSION: '2v09.31' }, 'update it to 2v29'],
  [{ BOARD: 'ESP32' }, 'no free flash at 0x310000'],
])('refuses the board %j', async (env, reason) => {
  await expect(upload(fakeConsole({ env }).path)).rejects.toThrow(reason);
});

it.each([
  ['2v29', 9600, 'update it to 2v30 or later'],
  ['2v29.95', 9600, 'cutting-edge build from 2v29.96'],
  ['2v30', 38400, 'use --baud 19200 or less'],
])('refuses an ESP32 with %s at %i baud, and leaves it alone', async (VERSION, baud, reason) => {
  const { files, path } = fakeConsole({ model: ESP32, env: { VERSION } });
  const port = await openSerial(path, 115200);
  await expect(
    uploadToEspruino(port, filesOf('videostamp', { baud }), { report() {} }),
  ).rejects.toThrow(reason);
  expect(files).toEqual({});
});

it.each([PICO, WIFI])('takes 38400 baud on a $id, and refuses more', async (model) => {
  const { files, path } = fakeConsole({ model });
  await expectRefusal(flash(path, '--baud', '57600'), 'lose data at 57600 baud: use --baud 19200');
  expect(files).toEqual({});
  expect((await runCli(flash(path, '--baud', '38400'))).status).toBe(0);
});

it('takes an ESP32 that has the repair, at 19200 baud', async () => {
  const { path } = fakeConsole({ model: ESP32, env: { VERSION: '2v29.96' } });
  const port = await openSerial(path, 115200);
  const status = await uploadToEspruino(port, filesOf('videostamp', { baud: 19200 }), {
    report() {},
  });
  expect(status.chipFound).toBe(true);
});

it("passes on the board's own error", async () => {
  const damage = () => {
    throw new Error('Unable to find or create file');
  };
  await expect(upload(fakeConsole({ damage }).path)).rejects.toThrow(
    'the board reports: Error: Unable',
  );
});

it('says so when the port goes away, and completes when it is run again', async () => {
  const { files, path } = fakeConsole();
  const pulled = (port) => ({
    ...port,
    write: (bytes) => (files['.bootcde'] ? Promise.reject(new Error('EIO')) : port.write(bytes)),
  });
  await expect(upload(path, {}, pulled)).rejects.toThrow('went away; run the command again');
  await upload(path);
  expect(files['.bootcde']).toEqual(filesOf('videostamp').at(-1).contents);
});

it('gives up on a port where nothing answers', async () => {
  const { path } = servePort(() => {});
  await expect(upload(path, { patienceMillis: 200 })).rejects.toThrow(
    'no Espruino console answers',
  );
});

it('names what is wrong with the options', async () => {
  const absent = `${scratchFolder()}/absent`;
  await expectRefusal(flash(absent), `cannot open ${absent}: there is no such port`);
  await expectRefusal(
    flash(absent, '--device', 'sv2000'),
    'SV2000 cannot run on the Espruino board',
  );
  await expectRefusal(flash(absent, '--baud', '921600'), 'from 1200 to 115200');
  await expectRefusal(flash(absent, '--polarity', 'inverted'), '--polarity does not apply');
  await expectRefusal(['flash', '--board', 'espruino'], 'needs --port');
});

it('uploads to the real interpreter, and reads it back', async ({ skip }) => {
  skip(!process.env.ESPRUINO, 'not done: ESPRUINO does not name an Espruino Linux binary');
  const steps = [];
  const { path } = realConsole(process.env.ESPRUINO);
  // The bundle has no pins for Linux.
  await expect(upload(path, { report: (step) => steps.push(step) })).rejects.toThrow(
    'did not start',
  );
  expect(steps.at(-1)).toMatch(/^Wrote .bootcde, \d+ bytes, and read it back/);
});
