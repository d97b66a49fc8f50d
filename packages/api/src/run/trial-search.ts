import type { RunContext } from '@regatta/base';
import type { Problem } from '@regatta/ir';
import { createLane } from '@regatta/solver';
import type { Leg } from './plan';

const SLICE_TICKS = 100_000;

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
  lane.begin({ goal: leg.goal, project: project && leg.goal === 'enumerate', hasSequel: false });
  for (let answers = 0; lane.counters().ticks < ticks; context.checkLimits()) {
    const outcome = lane.run(SLICE_TICKS);
    if (outcome === 'exhausted' || (outcome === 'model' && ++answers === leg.mostAnswers)) return true;
  }
  return false;
}
