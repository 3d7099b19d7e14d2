import { describe, expect, it } from 'vitest';
import { withConfig } from '../../../boards/rp2040/config.js';
import { layoutOf } from '../../../firmware/videostamp/screen.js';
import { Standard } from '../../../hal/video.js';
import { toBytes } from '../../../sim/bytes.js';
import { NorFlash } from '../../../sim/parts/nor-flash.js';
import { firmwareImage } from '../../support/rp2040-image.js';
import { ask, bootLua, luaFirmware, luaValue, poweredBoard } from '../../support/rp2040-lua.js';

const ECHO = `function poll() uart.write(uart.read(100000)) end`;
const QUEUE_BYTES = 16384;
const SET_LAYOUT = `video.setLayout(${luaValue(layoutOf(Standard.Ntsc))})`;

// 251 does not divide the ring's size, so a byte from the wrong lap shows.
const pattern = (length) => toBytes(Uint8Array.from({ length }, (_, at) => at % 251));

describe('the serial port', () => {
  it.each([1200, 19_200, 153_600, 921_600, 998_400])('talks to a host at %i baud', async (baud) => {
    const board = await bootLua(`uart.configure(${baud}, false) ${ECHO}`);
    board.setHostLine(baud, false);
    expect(ask(board, '\x00\x55\xff')).toBe('\x00\x55\xff');
  });

  it('runs from the crystal at 46 baud, waits out a slow reply, and speeds up again', async () => {
    const board = await bootLua(`uart.configure(46, false) function poll()
      if uart.readByte() >= 0 then uart.write('slowly') uart.configure(9600, false) end
    end`);
    board.setHostLine(46, false);
    expect(ask(board, '!')).toBe('slowly');
    expect(board.baud).toBe(9600);
  });

  it('keeps the order of a stream that laps its ring', async () => {
    const board = await bootLua(`uart.setDelimiters('\\7\\200')
      function poll()
        while uart.waiting() > 0 do
          local run = uart.readRun(1000)
          assert(not run:find('[\\7\\200]'))
          uart.write(run ~= '' and run or string.char(uart.readByte()))
        end
      end`);
    expect(ask(board, pattern(20_000))).toBe(pattern(20_000));
    expect(board.lostBytes).toBe(0);
  });

  it('finds, reads and draws waiting bytes on both sides of the end of its ring', async () => {
    const board = await bootLua(`${SET_LAYOUT} uart.setDelimiters('!')
      local skipped = 0
      function poll()
        skipped = skipped + #uart.read(${QUEUE_BYTES - 4} - skipped)
        if skipped < ${QUEUE_BYTES - 4} or uart.waiting() < 9 then return end
        local at = received.first()
        local stop = received.findDelimiter(at + 1)
        received.draw(2, at + 1, stop, 0)
        say(stop - at, received.byteAt(stop + 1), received.findDelimiter(stop + 1) - at)
        say((pcall(received.byteAt, received['end']())), (pcall(received.takeUntil, at + 10)))
        received.takeUntil(stop)
        say(uart.read(9))
      end`);
    expect(ask(board, `${pattern(QUEUE_BYTES - 4)}!across!A`)).toBe('7;65;9;false;false;!A;');
    expect(toBytes(Uint8Array.from(board.cells().codes[0].slice(0, 9)))).toBe('\0\0across\0');
  });

  it('loses nothing during the slowest erase, at 400,000 baud', async () => {
    const flash = new NorFlash();
    const board = await bootLua(
      `function poll()
        if uart.waiting() > 0 and not erased then erased = true flash.erase(0) end
        uart.write(uart.read(100000))
      end`,
      { baud: 400_000, flash },
      { flashTiming: 'worst' },
    );
    expect(ask(board, pattern(17_000))).toBe(pattern(17_000));
    expect(flash.eraseCounts[0]).toBe(1);
  });

  it('drops and counts only what finds the queue full', async () => {
    const board = await bootLua(`function poll()
      if uart.lostBytes() == 100 then uart.write(uart.read(100000)) end
    end`);
    expect(ask(board, pattern(QUEUE_BYTES + 100))).toBe(pattern(QUEUE_BYTES));
    expect(ask(board, 'and on')).toBe('and on');
    expect(board.lostBytes).toBe(100);
  });

  it('counts the framing errors of a host that is too slow', async () => {
    const board = await bootLua(`function poll()
      if uart.read(100):find('?') then say(uart.framingErrors()) end
    end`);
    expect(ask(board, '?')).toBe('0;');
    board.setHostLine(460_800, false);
    ask(board, '\x00\x00\x00');
    board.setHostLine(921_600, false);
    expect(ask(board, '?')).toBe('3;');
  });

  it('drops each bad frame from among the good ones, also during an erase', async () => {
    const board = await bootLua(`function poll()
      if uart.waiting() > 0 and not erased then erased = true flash.erase(0) end
      uart.write(uart.read(100000))
    end`);
    for (const byte of pattern(300)) {
      board.setHostLine(230_400, false);
      board.send(Uint8Array.of(0));
      board.setHostLine(921_600, false);
      board.send(Uint8Array.of(byte.charCodeAt(0)));
    }
    expect(ask(board, '!')).toBe(`${pattern(300)}!`);
    expect(board.lostBytes).toBe(0);
  });

  it('sends what is queued before it changes its rate', async () => {
    const board = await bootLua(`function poll()
      if uart.readByte() >= 0 then uart.write(('x'):rep(99)) uart.configure(9600, true) end
    end`);
    board.setHostLine(921_600, false);
    expect(ask(board, '!')).toBe('x'.repeat(99));
    expect(board.baud).toBe(9600);
  });
});

describe('polarity', () => {
  it.each([
    { asked: false, stored: undefined, inverted: false },
    { asked: true, stored: undefined, inverted: true },
    { asked: false, stored: true, inverted: true },
    { asked: true, stored: false, inverted: false },
  ])('is inverted: $inverted when asked $asked and stored $stored', async (polarity) => {
    const { asked, stored, inverted } = polarity;
    const lua = luaFirmware(`uart.configure(19200, ${asked}) ${ECHO}`);
    const image = await firmwareImage({ videostamp: lua });
    const uf2 = withConfig(image, { device: 'videostamp', inverted: stored });
    const board = poweredBoard({}, { uf2 });
    board.setHostLine(19_200, inverted);
    expect(ask(board, 'hello')).toBe('hello');
    board.setHostLine(19_200, !inverted);
    expect(ask(board, 'hello')).not.toBe('hello');
  });
});
