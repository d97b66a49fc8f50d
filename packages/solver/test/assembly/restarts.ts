import { giveArray, zeros } from '@regatta/base/assembly';
import { Modes } from '../../assembly/restarts/modes';
import { theLane } from '../../assembly/the-lane';

export function giveIntervals(count: i32): void {
  const schedule = theLane().parts.options.restartSchedule!.create();
  const intervals = zeros<f64>(count);
  for (let index = 0; index < count; index++) intervals[index] = schedule.next();
  giveArray('intervals', intervals, count);
}

let modes: Modes | null = null;

/** By the policy that the lane's options give. */
export function isDueAfterConflict(glue: i32, conflictLevel: i32, level: i32): bool {
  if (!modes) modes = new Modes(theLane().parts.engine.counters, theLane().parts.options);
  modes!.restarts.onConflict(glue, conflictLevel, level);
  return modes!.restarts.isDue();
}

export function noteRestart(): void {
  modes!.restarts.onRestart();
}
