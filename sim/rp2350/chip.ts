import { ChipAlarms } from '../pico/chip-alarms.js';
import type { PicoChip, PicoParts, ResetReason } from '../pico/pico-chip.js';
import { CYCLES_PER_SECOND } from '../pico/pin-access.js';
import type { Alarm, Timeline } from '../pico/timeline.js';
import type { Uart } from '../pico/uart.js';
import { Bus } from './bus.js';
import { Clocks, CLOCKS_BASE } from './clocks.js';
import { Core } from './core.js';
import { Gpio } from './gpio.js';
import { PioClock } from './pio-clock.js';
import { Qmi, qspiPins } from './qmi.js';
import { PowerStages, wireWatchdog } from './resets.js';
import { Scheduler } from './scheduler.js';
import { Usb } from './usb.js';
import { wiredUart, wireI2c } from './wiring.js';

/** An RP2350 from one reset to the next: rp2350js, and the parts that it lacks. */
export class Chip implements PicoChip {
  readonly timeline: Timeline;
  readonly bus: Bus;
  readonly cores: Core[];
  readonly scheduler: Scheduler;
  readonly pioClock: PioClock;
  readonly gpio: Gpio;
  readonly clocks: Clocks;
  readonly qmi: Qmi;
  readonly uart: Uart;
  readonly usb: Usb;
  private readonly lines = new Int32Array(2);
  private readonly alarms: ChipAlarms;

  constructor(
    readonly parts: PicoParts,
    reason: ResetReason,
  ) {
    this.timeline = parts.timeline;
    this.alarms = new ChipAlarms(this.timeline);
    const bus = (this.bus = new Bus(this));
    this.cores = [bus.armCore0, bus.armCore1].map(
      (cpu) => new Core(cpu, this.lines, parts.options.symbols),
    );
    this.scheduler = new Scheduler(this);
    this.pioClock = new PioClock(this);
    this.gpio = new Gpio(this);
    bus.attach(CLOCKS_BASE, (this.clocks = new Clocks(bus)));
    bus.attach(0x40018000, new PowerStages(this));
    bus.attach(0x40030000, qspiPins());
    bus.attach(0x40070000, (this.uart = wiredUart(this)));
    bus.attach(0x400d0000, (this.qmi = new Qmi(this)));
    bus.attach(0x50110000, (this.usb = new Usb(this)));
    wireI2c(bus.i2c[1], parts.options.i2cDevice);
    wireWatchdog(this, reason);
    for (const { systickTimer, systickAlarm } of bus.ppb!.coreState) {
      systickTimer.frequency = CYCLES_PER_SECOND;
      // Its reload drops a count. Left to wrap by itself it is right for the longest period.
      systickAlarm.enable = false;
    }
    parts.pads.onChange = () => this.gpio.update();
  }

  /** An alarm that goes with this chip. */
  alarm(fire: () => void): Alarm {
    return this.alarms.add(fire);
  }

  dispose(): void {
    this.alarms.cancelAll();
    this.parts.pads.onChange = undefined;
  }

  setInterrupt(irq: number, level: boolean): void {
    const word = irq >> 5;
    const bit = 1 << (irq & 31);
    if (((this.lines[word] & bit) !== 0) === level) return;
    this.lines[word] ^= bit;
    for (const core of this.cores) {
      if (core.linesChanged(word, level ? 0 : bit)) this.timeline.interrupt();
    }
  }
}
