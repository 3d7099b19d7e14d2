import type { Alarm, Timeline } from './timeline.js';

/** The alarms of one run of a chip. The board's timeline outlasts it, so they must end with it. */
export class ChipAlarms {
  private readonly alarms: Alarm[] = [];

  constructor(private readonly timeline: Timeline) {}

  add(fire: () => void): Alarm {
    const alarm = this.timeline.alarm(fire);
    this.alarms.push(alarm);
    return alarm;
  }

  cancelAll(): void {
    for (const alarm of this.alarms) alarm.set(Infinity);
  }
}
