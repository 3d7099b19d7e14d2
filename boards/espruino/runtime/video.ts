// The HAL's video on the chip, whose grid is fixed and whose levels and times come in steps.
import { Standard, SyncMode, type Video, VideoInput } from '../../../hal/video.js';
import { type Chip, Register, SETTINGS_LOST } from './chip.js';
import type { Cells } from './chip-cells.js';
import { GLYPH_BYTES, readGlyph, writeGlyph } from './chip-glyphs.js';
import type { Fields } from './fields.js';

const enum Bit {
  OverlayOn = 0x08,
  Pal = 0x40,
  PalInput = 0x01,
  LossOfSync = 0x04,
}

// By SyncMode, and by Standard.
const SYNC_BITS = [0x00, 0x20, 0x30];
const FIELD_MILLIS = [1001 / 60, 20];
const RISE_NANOS = [20, 30, 35, 60, 80, 110];
const SWITCH_NANOS = [30, 35, 50, 75, 100, 120];
const WHITE_LEVELS = [120, 100, 90, 80];
const GLYPH_TRIES = 3;

export interface ChipVideo extends Video {
  /** Call every few fields: follows the camera, and revives the chip. False while it is missing. */
  supervise(): boolean;
}

const stepOf = (steps: number[], value: number): number => {
  if (steps.indexOf(value) < 0) throw new Error(`the OSD chip has no step ${value}`);
  return steps.indexOf(value);
};

export const createVideo = (chip: Chip, cells: Cells, fields: Fields): ChipVideo => {
  let standard: number = Standard.Ntsc;
  let syncMode = SyncMode.Automatic;
  let isVisible = true;
  let input: number = VideoInput.None;
  let lastSeen: number | undefined;

  const applyMode = (): void => {
    // Left to itself, the chip would follow a camera of the other standard and show no text.
    const isMismatch = input !== VideoInput.None && input !== standard;
    const sync = isMismatch && syncMode === SyncMode.Automatic ? SyncMode.Internal : syncMode;
    const overlay = isVisible ? Bit.OverlayOn : 0;
    chip.set(Register.VM0, 0xff, (standard * Bit.Pal) | SYNC_BITS[sync] | overlay);
  };

  const revive = (): boolean => {
    if (!chip.reset()) return false;
    cells.restore();
    return true;
  };

  const setGlyph = (glyph: number, bitmap: string): void => {
    for (let tries = 0; tries < GLYPH_TRIES; tries++) {
      // The restart waits for the chip, and then loads the font again.
      if (chip.status() === SETTINGS_LOST && !revive()) throw new Error('OSD chip lost');
      if (readGlyph(chip, glyph) === bitmap) return;
      writeGlyph(chip, glyph, bitmap);
    }
  };

  return {
    write: cells.write,
    fill: cells.fill,
    input: () => input,
    fieldCount: fields.count,
    followFields: fields.follow,

    supervise: () => {
      // With external sync, the pulses stop whenever the camera does.
      const hasStalled = fields.check(FIELD_MILLIS[standard]) && syncMode !== SyncMode.External;
      const status = chip.status();
      if (hasStalled || status === SETTINGS_LOST) return revive();
      // Some chips never set their NTSC bit.
      const seen = status & Bit.LossOfSync ? VideoInput.None : status & Bit.PalInput;
      // One odd reading is a dropout, or a camera that the chip has not yet locked to.
      if (seen !== input && seen === (lastSeen ?? seen)) {
        input = seen;
        applyMode();
      }
      lastSeen = seen;
      return true;
    },

    setLayout: (layout) => {
      const { cellHeight, cellWidth, columns } = layout;
      if (columns !== 30 || cellWidth !== 12 || cellHeight !== 18) throw new Error('no such grid');
      standard = layout.standard;
      applyMode();
    },

    setSync: (mode) => {
      syncMode = mode;
      applyMode();
    },

    setVisible: (visible) => {
      isVisible = visible;
      applyMode();
    },

    setOffset: (pixels, lines) => {
      chip.set(Register.HOS, 0xff, 32 + pixels);
      chip.set(Register.VOS, 0xff, 16 + lines);
    },

    setBackdrop: (level) => chip.set(Register.VM1, 0x70, Math.round(level / 7) << 4),

    setBlink: (on, off) => {
      const time = stepOf([2, 4, 6, 8], Math.min(on, off));
      chip.set(Register.VM1, 0x0f, (time << 2) | stepOf([3, 6, 9, 1], (3 * off) / on));
    },

    setEdges: (rise, switching) =>
      chip.set(
        Register.OSDM,
        0xff,
        (stepOf(RISE_NANOS, rise) << 3) | stepOf(SWITCH_NANOS, switching),
      ),

    setRowStyle: (row, { black, white }) =>
      chip.set(
        Register.RB0 + row,
        0xff,
        (Math.round(black / 10) << 2) | stepOf(WHITE_LEVELS, white),
      ),

    setGlyphs: (first, _depth, data) => {
      chip.set(Register.VM0, Bit.OverlayOn, 0);
      for (let at = 0; at < data.length; at += GLYPH_BYTES) {
        setGlyph(first + at / GLYPH_BYTES, data.substring(at, at + GLYPH_BYTES));
      }
      applyMode();
    },
  };
};
