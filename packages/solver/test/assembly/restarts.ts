import { giveArray, zeros } from '@regatta/base/assembly';
import {
  GlueRestarts,
  LocalRestarts,
  RestartPolicy,
  ScheduledRestarts,
} from '../../assembly/restarts/policies';
import { scheduleOf } from '../../assembly/restarts/schedules';
import { given } from './arguments';

export function giveIntervals(count: i32): void {
  const schedule = scheduleOf(given.floats('numbers'));
  const intervals = zeros<f64>(count);
  for (let index = 0; index < count; index++) intervals[index] = schedule.next();
  giveArray('intervals', intervals, count);
}

let policy: RestartPolicy | null = null;

export function useLocalRestarts(): void {
  policy = new LocalRestarts(new ScheduledRestarts(scheduleOf(given.floats('numbers'))));
}

export function useGlueRestarts(margin: f64): void {
  policy = new GlueRestarts(margin);
}

export function isDueAfterConflict(glue: i32, level: i32): bool {
  policy!.onConflict(glue, level);
  return policy!.isDue();
}
