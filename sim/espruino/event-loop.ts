// Espruino's idle loop: its one queue of input events, and its timers.
import { JOINABLE_BYTES } from '../../boards/espruino/models.js';

export type Source = 'data' | 'framing' | 'watch';
export type Dispatch = (callback: number, data?: string) => void;

const QUEUE_BYTES = 1023;
const EVENT_HEADER_BYTES = 2;
export const MAX_EVENT_BYTES = 64;
/** What an event other than data carries. */
const WORD = '\0\0\0\0';
const MIN_TIMER_MICROS = 100;

export class EventLoop {
  /** The callback that listens to each source. */
  readonly listeners = new Map<Source, number>();
  /** How often `takeErrorFlags` has given FIFO_FULL. */
  overflowsReported = 0;
  /** Bytes lost in the joining of events, of which the interpreter says nothing. */
  droppedSilently = 0;
  watchRepeats = false;
  /** Whether the latest data was given as a flat string. */
  isDataFlat = false;
  private readonly errorFlags = new Set<'FIFO_FULL' | 'CALLBACK'>();
  private readonly events: { source: Source; data: string }[] = [];
  private used = 0;
  /** When each callback is due. */
  private readonly timers = new Map<number, number>();

  constructor(private readonly now: () => number) {}

  get hasData(): boolean {
    return this.events.some(({ source }) => source === 'data');
  }

  /** When `runOnce` next has work. */
  get nextDue(): number {
    if (this.events.length > 0) return this.now();
    let next = Infinity;
    for (const due of this.timers.values()) next = Math.min(next, due);
    return next;
  }

  /** False when the queue is full. Bytes join the last event, unless that is next to be handled. */
  push(source: Source, data = WORD): boolean {
    if (!this.listeners.has(source)) return true;
    const last = this.events.length > 1 ? this.events.at(-1) : undefined;
    const joins =
      source === 'data' &&
      last?.source === source &&
      last.data.length + data.length < MAX_EVENT_BYTES;
    const size = data.length + (joins ? 0 : EVENT_HEADER_BYTES);
    if (this.used + size > QUEUE_BYTES) {
      this.errorFlags.add('FIFO_FULL');
      return false;
    }
    this.used += size;
    if (joins) last.data += data;
    else this.events.push({ source, data });
    return true;
  }

  takeErrorFlags(): string[] {
    const flags = [...this.errorFlags];
    if (this.errorFlags.has('FIFO_FULL')) this.overflowsReported++;
    this.errorFlags.clear();
    return flags;
  }

  /** What the interpreter does when Ctrl-C, or a lack of memory, stops the listener for data. */
  interruptListener(): void {
    this.listeners.delete('data');
    this.errorFlags.add('CALLBACK');
  }

  setTimer(callback: number, millis: number): void {
    this.timers.set(callback, this.now() + Math.max(millis * 1000, MIN_TIMER_MICROS));
  }

  clearTimer(callback: number): void {
    this.timers.delete(callback);
  }

  /** Handles the events that are queued now, and then the timers that are due. */
  runOnce(dispatch: Dispatch): void {
    for (let count = this.events.length; count > 0 && this.events.length > 0; count--) {
      const { source, data } = this.pop();
      const callback = this.listeners.get(source);
      if (source === 'watch' && !this.watchRepeats) this.listeners.delete(source);
      if (callback !== undefined)
        dispatch(callback, source === 'data' ? this.join(data) : undefined);
    }
    const now = this.now();
    for (const [callback, due] of this.timers) {
      if (due > now) continue;
      this.timers.delete(callback);
      dispatch(callback);
    }
  }

  private pop(): { source: Source; data: string } {
    const [event] = this.events.splice(0, 1);
    this.used -= EVENT_HEADER_BYTES + event.data.length;
    return event;
  }

  /** As 2v29 does: it keeps a long first event in a flat string, which cannot grow. */
  private join(first: string): string {
    let rest = '';
    while (this.events[0]?.source === 'data') rest += this.pop().data;
    this.isDataFlat = first.length > JOINABLE_BYTES;
    if (!this.isDataFlat) return first + rest;
    this.droppedSilently += rest.length;
    return first;
  }
}
