// Makes the same HAL calls on the RP2040's image and on the simulator's video.
import { NorFlash } from '../../../sim/parts/nor-flash.js';
import { SimVideo } from '../../../sim/video/generator/sim-video.js';
import { ask, bootLua, luaValue } from '../../support/rp2040-lua.js';

/** Stands for a table of the HAL, and notes each call made through it as a line of Lua. */
function recorder(path, lines) {
  return new Proxy(() => {}, {
    get: (_, name) => recorder(`${path}.${String(name)}`, lines),
    apply: (_, __, args) => lines.push(`${path}(${args.map(luaValue)})`),
  });
}

/** Takes the first step at once, and then the one that each received byte names. */
function luaSteps(steps) {
  const functions = steps.map((step) => {
    const lines = [];
    step(recorder('video', lines), recorder('pins', lines));
    return `function()\n${lines.join('\n')}\nend`;
  });
  return `local steps = {${functions}}
    uart.configure(115200, false)
    steps[1]()
    function poll()
      while uart.waiting() > 0 do steps[uart.readByte() + 1]() end
    end`;
}

/** Each step is a function of `(video, pins)`. The first is taken at power-up. */
export async function showScene(steps, videoIn?, options?, fonts = new Uint8Array()) {
  const flash = new NorFlash();
  flash.usedFonts = fonts;
  const board = await bootLua(luaSteps(steps), { videoIn, flash }, options);
  /** The simulator's time, which stands still unless it is set. */
  const clock = { micros: 0 };
  const reference = new SimVideo(
    () => clock.micros,
    () => flash.fonts.contents,
  );
  const takeOnReference = (index) => steps[index](reference, { setOutput() {} });
  reference.setSource(videoIn);
  takeOnReference(0);

  /** Takes a step on both, and lets the lines that were already drawn go by. */
  function take(index) {
    ask(board, String.fromCharCode(index));
    takeOnReference(index);
    board.run(500);
  }
  return { board, reference, clock, take };
}

export function signalOf(board, rate, frames) {
  const pieces = Array.from(board.signal(rate, frames), (piece) => new Uint8Array(piece.buffer));
  return new Int16Array(new Uint8Array(Buffer.concat(pieces)).buffer);
}
