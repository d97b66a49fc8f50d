import type { RunContext } from '@regatta/base';
import type { Problem } from '@regatta/ir';
import { SLICE_TICKS } from '@regatta/portfolio';
import { createLane } from '@regatta/solver';
import { taskOf, type Leg } from './plan';

/**
 * Whether a default search gets through `leg` within `ticks`. Its lane is thrown away, so that answers and
 * statistics are those of the lanes that the user chose.
 */
export function isEasy(
  problem: Problem,
  leg: Leg,
  project: boolean,
  ticks: number,
  context: RunContext,
): boolean {
  const lane = createLane({});
  lane.load(problem);
  lane.begin(taskOf(leg, project, false));
  for (let answers = 0; lane.counters().ticks < ticks; context.checkLimits()) {
    const outcome = lane.run(SLICE_TICKS);
    if (outcome === 'exhausted' || (outcome === 'model' && ++answers === leg.mostAnswers)) return true;
  }
  return false;
}
