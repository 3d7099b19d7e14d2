import { FONT_FLASH_OFFSET } from '../../../boards/rp2040/flash-map.js';
import { ChipAlarms } from '../../pico/chip-alarms.js';
import type { PicoChip, PicoOptions, PicoParts, ResetReason } from '../../pico/pico-chip.js';
import type { Registers } from '../../pico/registers.js';
import type { Activity } from '../activity.js';
import { CodeCache } from '../cpu/code-cache.js';
import { Core } from '../cpu/core.js';
import type { Memory } from '../memory-map.js';
import { CYCLES_PER_SECOND } from '../../pico/pin-access.js';
import { PioClock } from '../pio/pio-clock.js';
import { Pio } from '../pio/pio.js';
import { BootRom } from '../rom/boot-rom.js';
import type { Alarm, Timeline } from '../../pico/timeline.js';
import { Bus } from './bus.js';
import { Clocks, Regulator } from './clocks.js';
import { Dma } from './dma.js';
import { FlashCache } from './flash-cache.js';
import { Gpio, PadControl } from './gpio.js';
import { I2c } from './i2c.js';
import { CrystalOscillator, Pll, RING_HZ } from './oscillators.js';
import { Peripheral, repeated } from './peripheral.js';
import { PowerStages, Resets } from './resets.js';
import { Scheduler } from './scheduler.js';
import { Sio } from './sio.js';
import { QspiPins, Ssi } from './ssi.js';
import { Timer } from './timer.js';
import { Uart } from '../../pico/uart.js';
import { uartWiring } from './uart-wiring.js';
import { Usb, USB_REGISTERS } from './usb.js';
import { Watchdog } from './watchdog.js';

/** Code that is overwritten in RAM runs on in its old form for at most this long. */
const CODE_CHECK_CYCLES = CYCLES_PER_SECOND / 50;

const CHIP_ID_B2 = 0x20002927;

export interface ChipOptions extends PicoOptions {
  /** In place of the stand-in. */
  bootRom?: Uint8Array;
  /** How long the crystal takes to settle. By default it is ready whenever the program is. */
  crystalMillis?: number;
  /** How often rp2040js runs an instruction before it is compiled. Infinity compiles nothing. */
  compileAfter?: number;
  /** Makes every DMA transfer cost core 1 a cycle, as if they always met in the same bank of RAM. */
  worstContention?: boolean;
  /** The lowest address of each core's stack. */
  stackLimits?: number[];
}

export interface Parts extends PicoParts {
  readonly options: ChipOptions;
  readonly rom: Memory;
  readonly activity: Activity;
}

/** An RP2040, from one reset to the next. */
export class Chip implements PicoChip {
  /** The board's cycles in one of the system clock's. */
  period = CYCLES_PER_SECOND / RING_HZ;
  private readonly alarms: ChipAlarms;
  readonly timeline: Timeline;
  readonly code: CodeCache;
  readonly pioClock: PioClock;
  readonly scheduler = new Scheduler(this);
  readonly bus = new Bus(this);
  readonly sio = new Sio(this);
  readonly cache = new FlashCache(this);
  readonly clocks = new Clocks(this);
  readonly regulator = new Regulator(this);
  readonly crystal = new CrystalOscillator(this);
  readonly systemPll = new Pll(this, 'PLL_SYS');
  readonly usbPll = new Pll(this, 'PLL_USB');
  readonly resets = new Resets(this);
  readonly powerStages = new PowerStages(this);
  readonly gpio = new Gpio(this);
  readonly padControl = new PadControl(this);
  readonly ssi: Ssi;
  readonly watchdog: Watchdog;
  readonly timer: Timer;
  readonly uart: Uart;
  readonly usb: Usb;
  readonly dma: Dma;
  readonly pios: Pio[];
  readonly bootRom: BootRom;
  readonly cores: Core[];

  constructor(
    readonly parts: Parts,
    reason: ResetReason,
  ) {
    this.timeline = parts.timeline;
    this.alarms = new ChipAlarms(this.timeline);
    this.code = new CodeCache(parts.rom, parts.flash.memory, parts.ram, parts.options.compileAfter);
    this.pioClock = new PioClock(this.timeline);
    this.ssi = new Ssi(this);
    this.watchdog = new Watchdog(this, reason);
    this.timer = new Timer(this);
    this.uart = new Uart(uartWiring(this));
    this.usb = new Usb(this);
    this.dma = new Dma(this);
    this.pios = [new Pio(this, 0), new Pio(this, 1)];
    this.bootRom = new BootRom(this);
    this.cores = [new Core(this, 0), new Core(this, 1)];
    this.attachPeripherals();
    parts.pads.onChange = () => this.gpio.update();
    parts.flash.onChange = (offset) => this.flashChanged(offset);
    const codeCheck = this.alarm(() => {
      this.code.checkRam();
      codeCheck.set(this.timeline.now + CODE_CHECK_CYCLES);
    });
    codeCheck.fire();
    for (const core of this.cores) core.boot();
  }

  /** An alarm that goes with this chip. */
  alarm(fire: () => void): Alarm {
    return this.alarms.add(fire);
  }

  dispose(): void {
    this.alarms.cancelAll();
    this.parts.pads.onChange = this.parts.flash.onChange = undefined;
  }

  setInterrupt(irq: number, level: boolean): void {
    this.cores[0].nvic.setLine(irq, level);
    this.cores[1].nvic.setLine(irq, level);
  }

  /** SEV, which both cores receive. */
  sendEvent(sender: Core): void {
    this.scheduler.catchUp(sender);
    for (const core of this.cores) core.signalEvent();
  }

  clocksChanged(): void {
    const period = CYCLES_PER_SECOND / this.clocks.systemHz;
    this.watchdog.retime();
    if (period === this.period) return;
    for (const core of this.cores) core.changePeriod(period);
    this.period = period;
    for (const pio of this.pios) pio.retime();
    this.ssi.recheck();
  }

  private flashChanged(offset: number): void {
    this.cache.flashChanged();
    this.ssi.recheck();
    if (offset < FONT_FLASH_OFFSET) this.code.forgetFlash();
  }

  private attachPeripherals(): void {
    const blocks: [base: number, peripheral: Registers, resetBit?: number][] = [
      [0x14000000, this.cache],
      [0x18000000, this.ssi],
      [0x40000000, new Peripheral(this, 'SYSINFO', { 0x00: CHIP_ID_B2 })],
      [0x40004000, new Peripheral(this, 'SYSCFG', repeated(0, 2, 4, 0))],
      [0x40008000, this.clocks],
      [0x4000c000, this.resets],
      [0x40010000, this.powerStages],
      [0x40014000, this.gpio, 5],
      [0x40018000, new QspiPins(this), 6],
      [0x4001c000, this.padControl, 8],
      [0x40020000, new Peripheral(this, 'PADS_QSPI', repeated(4, 6, 4, 0x52)), 9],
      [0x40024000, this.crystal],
      [0x40028000, this.systemPll, 12],
      [0x4002c000, this.usbPll, 13],
      // BUS_PRIORITY has no effect, since no bank of RAM has an arbiter here.
      [0x40030000, new Peripheral(this, 'BUSCTRL', { 0x00: 0, 0x04: 1 }), 1],
      [0x40034000, this.uart, 22],
      [0x40048000, new I2c(this), 4],
      [0x40054000, this.timer, 21],
      [0x40058000, this.watchdog],
      [0x40064000, this.regulator],
      // A real boot ROM asks it whether this is silicon.
      [0x4006c000, new Peripheral(this, 'TBMAN', { 0x00: 1 })],
      [0x50000000, this.dma, 2],
      [USB_REGISTERS, this.usb, 24],
      [0x50200000, this.pios[0], 10],
      [0x50300000, this.pios[1], 11],
    ];
    for (const [base, peripheral, resetBit] of blocks) {
      this.bus.attach(base, peripheral);
      if (resetBit !== undefined) this.resets.attach(resetBit, peripheral);
    }
  }
}
