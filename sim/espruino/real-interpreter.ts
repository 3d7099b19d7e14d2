// Runs a bundle on Espruino's Linux build, from its Storage. The calls of api.js come back over a
// pair of named pipes, and each side waits for the other, so time stays virtual.
import { execFileSync, spawn } from 'node:child_process';
import {
  accessSync,
  closeSync,
  constants,
  mkdtempSync,
  openSync,
  readFileSync,
  readSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { StorageFile } from '../../boards/espruino/build/storage-files.js';
import { CODE_FILE } from '../../boards/espruino/layout.js';
import { attempt } from '../files/system-error.js';
import { apiSource, type Host, type Interpreter, type Status, type Value } from './interpreter.js';

/** Variables, as `process.memory()` counts them. */
export interface Memory {
  /** In use, but for those of this harness. */
  used: number;
  bytesEach: number;
}

export interface RealInterpreter extends Interpreter {
  memory(): Memory;
}

const LENGTH_DIGITS = 6;

// A message is its length and then a JSON array, with strings in base 64.
const script = (names: string[]) => `var harness = (function () {
  var storage = require("Storage"), fs = require("fs"), realProcess = process;
  var input = E.openFile("to-espruino", "r"), output = E.openFile("from-espruino", "w");
  function send(values) {
    var text = JSON.stringify(values.map(v => typeof v == "string" ? btoa(v) : v));
    output.write((""+text.length).padStart(${LENGTH_DIGITS}, "0") + text);
  }
  function receive() {
    var length = input.read(${LENGTH_DIGITS});
    if (length === undefined) throw "closed";
    return JSON.parse(input.read(parseInt(length, 10))).map(v => typeof v == "string" ? atob(v) : v);
  }
  ${JSON.stringify(names)}.forEach(name => storage.write(name, fs.readFileSync(name)));
  var api = ${apiSource()}((name, args) => { send([name].concat(args)); return receive()[0]; },
    { E: E, require: require });
  var baseline;
  return {
    globals: api.globals,
    receive: receive,
    done: result => send(["done", result]),
    fail: error => send(api.uncaught(error) ? ["done"] : ["failed", "" + error]),
    boot: () => {
      baseline = realProcess.memory().usage;
      return storage.read("${CODE_FILE}");
    },
    dispatch: (id, data) => { api.dispatch(id, data); },
    status: () => global.scanstamp && JSON.stringify(global.scanstamp()),
    memory: () => {
      var memory = realProcess.memory();
      return JSON.stringify({ used: memory.usage - baseline, bytesEach: memory.blocksize });
    },
  };
})();
// Only a declaration hides a built-in device.
for (var builtIn in harness.globals) eval("var " + builtIn + " = harness.globals." + builtIn);
harness.done();
// The bundle runs outside any function, so that its names are globals as they are on a board.
while (true) {
  var request = harness.receive();
  try {
    var result = harness[request[0]](request[1], request[2]);
    harness.done(request[0] == "boot" ? void eval(result) : result);
  } catch (error) {
    harness.fail(error);
  }
}`;

function launch(binary: string, files: StorageFile[]) {
  attempt(`cannot run the interpreter ${binary}`, () => accessSync(binary, constants.X_OK));
  const folder = mkdtempSync(join(tmpdir(), 'scanstamp-espruino-'));
  const path = (name: string) => join(folder, name);
  for (const { name, contents } of files) writeFileSync(path(name), contents);
  writeFileSync(path('main.js'), script(files.map(({ name }) => name)));
  execFileSync('mkfifo', ['to-espruino', 'from-espruino'], { cwd: folder });
  // The shell holds both pipes, so that the interpreter's end is seen however early it comes. The
  // interpreter ends when this side closes them or dies, and then the shell tidies up.
  const command =
    'exec 3<to-espruino 4>from-espruino; "$0" main.js >log 2>&1; exec 4>&-; cat <&3; rm -r "$1"';
  const args = ['-c', command, resolve(binary), folder];
  const child = spawn('sh', args, { cwd: folder, stdio: 'ignore' });
  child.unref();
  const output = openSync(path('to-espruino'), 'w');
  const input = openSync(path('from-espruino'), 'r');
  const close = (): void => [input, output].forEach((pipe) => closeSync(pipe));
  return { input, output, close, log: () => readFileSync(path('log'), 'latin1').trim() };
}

export function realInterpreter(binary: string, files: StorageFile[], host: Host): RealInterpreter {
  const { input, output, close, log } = launch(binary, files);

  const read = (length: number): string => {
    const buffer = Buffer.alloc(length);
    for (let done = 0; done < length;) {
      const count = readSync(input, buffer, done, length - done, null);
      if (count === 0) throw new Error(`the interpreter ${binary} stopped: ${log()}`);
      done += count;
    }
    return buffer.toString('latin1');
  };

  const send = (values: Value[]): void => {
    const text = JSON.stringify(values.map((v) => (typeof v === 'string' ? btoa(v) : v)));
    writeSync(output, String(text.length).padStart(LENGTH_DIGITS, '0') + text);
  };

  const serveUntilDone = (): string | undefined => {
    for (;;) {
      const message: Value[] = JSON.parse(read(Number(read(LENGTH_DIGITS))));
      const [name, ...args] = message.map((v) => (typeof v === 'string' ? atob(v) : v));
      if (name === 'done') return args[0] as string | undefined;
      if (name === 'failed') throw new Error(`the bundle failed on ${binary}: ${args[0]}`);
      send([host(name as string, args)]);
    }
  };

  const request = (...values: Value[]): string | undefined => {
    send(values);
    return serveUntilDone();
  };

  serveUntilDone();
  return {
    boot: () => void request('boot'),
    dispatch: (callback, data) => void request('dispatch', callback, data),
    status: (): Status | undefined => JSON.parse(request('status') ?? 'null') ?? undefined,
    memory: () => JSON.parse(request('memory') ?? 'null'),
    stop: close,
  };
}
