import type { DeviceName } from '../../firmware/catalogue.js';
import { withConsole } from '../../firmware/console/with-console.js';
import type { BusSlave } from '../../hal/bus.js';
import type { BoardReport } from '../../hal/console.js';
import type { Firmware, Hal, Monitor, Start } from '../../hal/hal.js';
import { IN_FONT_FLASH } from '../../hal/strip-font.js';
import type { Board, BoardSetup, Cells } from '../board.js';
import { byteOps, toBytes } from '../bytes.js';
import { deviceOf } from '../driver.js';
import { LineBoard } from '../parts/line-board.js';
import type { Timeline } from '../parts/timeline.js';
import { SimVideo } from '../video/generator/sim-video.js';
import type { Picture } from '../video/picture.js';
import { nudged } from '../video/scan.js';
import type { VideoSource } from '../video/sources/source.js';
import { SimClock } from './sim-clock.js';
import { Restart, SimConsole } from './sim-console.js';
import { createSimFlash } from './sim-flash.js';
import { SimPins } from './sim-pins.js';
import { PulseWire, SimPps } from './sim-pps.js';
import { createSimReceived } from './sim-received.js';
import { SimUart } from './sim-uart.js';

/** What exists only while the board has power. */
interface Running {
  clock: SimClock;
  pins: SimPins;
  uart: SimUart;
  firmware?: Firmware;
  /** When the vertical sync of the present blanking interval starts, if it has yet to. */
  syncAt: number;
}

/** Runs a firmware on the desktop HAL. The firmware's own work takes no time. It needs no Node. */
export class HalBoard extends LineBoard implements Board, Timeline {
  /** Set it before `powerOn`, to be told how the firmware reads its input. */
  monitor?: Monitor;
  readonly console: SimConsole;
  private readonly pulses = new PulseWire();
  private running?: Running;
  private video: SimVideo;
  private inputs: number;
  private videoIn?: VideoSource;

  /** @param startOf The firmware of another device, should the console choose one. */
  constructor(
    private readonly start: Start,
    private readonly setup: BoardSetup,
    private readonly builtInFont: (name: string) => Uint8Array,
    private readonly startOf: (device: DeviceName) => Start = withConsole,
  ) {
    super();
    this.console = new SimConsole(setup);
    this.inputs = setup.inputs;
    this.videoIn = setup.videoIn;
    this.video = this.newVideo();
  }

  get powered(): boolean {
    return this.running !== undefined;
  }

  powerOn(): void {
    if (!this.running) this.boot('');
  }

  private boot(restartCause: string): void {
    const { setup, video } = this;
    const { settings } = this.console;
    const device = deviceOf(this, setup.device);
    const running: Running = {
      clock: new SimClock(this, setup.batteryClock),
      pins: new SimPins(() => this.inputs | settings.inputs),
      uart: new SimUart(this.line, this, settings),
      syncAt: Infinity,
    };
    const hal: Hal = {
      clock: running.clock,
      pins: running.pins,
      pps: new SimPps(this.pulses, this, video),
      received: createSimReceived(running.uart, video),
      uart: running.uart,
      bytes: byteOps,
      flash: createSimFlash(setup.flash, this),
      fontFlash: createSimFlash(setup.flash.fonts, this),
      console: this.console.port(
        this,
        () => this.report(running),
        (nanos) => video.setTrim(nanos),
      ),
      monitor: this.monitor,
      video,
      system: {
        readFont: (name, offset, length) =>
          toBytes(this.builtInFont(name).subarray(offset, offset + length)),
        enterLoader: () => undefined,
        restartCause: () => restartCause,
      },
    };
    this.running = running;
    video.setSource(this.videoIn);
    video.setTrim(settings.trim);
    this.untilPowerCut(() => {
      running.firmware = (device === setup.device ? this.start : this.startOf(device))(hal);
      running.firmware.poll();
    });
  }

  powerOff(): void {
    this.line.cutDevice(this.micros);
    this.running = undefined;
    this.console.dropInput();
    this.video = this.newVideo();
  }

  stallUntil(micros: number): void {
    if (micros <= this.micros) return;
    this.advance(micros);
    // What happened meanwhile has had no poll.
    this.running?.clock.wakeAfter(0);
  }

  get busy(): boolean {
    if (this.line.isActive(this.micros)) return true;
    return !!this.running && (this.running.uart.waiting() > 0 || this.console.hasInput);
  }

  get lostBytes(): number {
    return this.running?.uart.lostBytes() ?? 0;
  }

  setInputs(inputs: number): void {
    this.inputs = inputs;
  }

  outputs(): number {
    return this.running?.pins.outputs((signal) => this.video.level(signal)) ?? 0;
  }

  /** Makes VME cycles, which take no time. Only while a device that is a card has power. */
  get bus(): BusSlave {
    const bus = this.running?.firmware?.bus;
    if (bus) return bus;
    throw new Error(this.powered ? `${this.setup.device} has no bus` : 'the board has no power');
  }

  setVideoIn(source: VideoSource | undefined): void {
    this.videoIn = source;
    if (this.running) this.video.setSource(source);
  }

  pulse(micros: number): void {
    this.pulses.add(Math.max(micros, this.micros));
  }

  cells(): Cells {
    return this.video.cells();
  }

  picture(): Picture {
    return this.video.picture((micros) => this.runUntil(micros));
  }

  /** The picture as things stand now, with no time passing. */
  fieldPicture(): Picture {
    return this.video.fieldPicture();
  }

  signal(rate: number, frames: number): Iterable<Int16Array> {
    return this.video.signal((micros) => this.runUntil(micros), rate, frames);
  }

  protected runUntil(end: number): void {
    while (this.running) {
      const { running } = this;
      if (this.console.hasInput) {
        this.serveConsole(running);
        continue;
      }
      const { clock, firmware } = running;
      const { nextArrival } = this.line.toDevice;
      const nextField = this.video.nextFieldMicros();
      const next = Math.min(nextArrival, clock.wakeAt, nextField, running.syncAt);
      // The field count goes up a rounding error early, and a run that ended there would lose a poll.
      if (next > end && nextField > nudged(end)) break;
      this.advance(next);
      if (next === running.syncAt) {
        running.syncAt = Infinity;
        firmware?.fieldSync?.();
      }
      if (next === nextField && firmware?.bus)
        running.syncAt = next + this.video.blankingToSyncMicros();
      if (clock.wakeAt <= this.micros) clock.wakeAt = Infinity;
      this.untilPowerCut(() => firmware?.poll());
    }
    this.advance(end);
  }

  private serveConsole({ firmware }: Running): void {
    try {
      if (firmware?.pollConsole) this.untilPowerCut(firmware.pollConsole);
      else this.console.dropInput();
    } catch (error) {
      if (!(error instanceof Restart)) throw error;
      this.powerOff();
      this.boot(error.message);
    }
  }

  private report({ uart }: Running): BoardReport {
    const { device, host = device } = this.line;
    return {
      ...device,
      idlesWrong: host.inverted !== device.inverted,
      uartBytes: uart.frames,
      onUsb: false,
      genlocked: this.video.isGenlocked(),
      lateLines: 0,
      underruns: 0,
    };
  }

  private newVideo(): SimVideo {
    return new SimVideo(
      () => this.micros,
      (file) => (file === IN_FONT_FLASH ? this.setup.flash.fonts.contents : this.builtInFont(file)),
    );
  }

  private advance(micros: number): void {
    this.micros = Math.max(this.micros, micros);
    this.line.toDevice.deliver(this.micros, (byte, framingError) =>
      this.running?.uart.receive(byte, framingError),
    );
  }
}
