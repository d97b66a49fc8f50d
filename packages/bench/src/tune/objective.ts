/** What tuning makes smaller. */
import { RegattaError } from '@regatta/base';
import { counterMeasure, ownMeasure, type Measure } from '../compare/measures';
import type { Plan } from '../plan';
import { COUNTERS } from '../result';
import { anytimeScore } from '../score/anytime';
import type { Judged } from '../score/judge';
import { bestCost, counts, PENALTY } from '../score/scoreboard';

/** Shorter times are the noise of starting a process. */
const SHORTEST_SECONDS = 0.01;

export interface Objective {
  readonly name: string;
  /** Whether losses are logarithms, so that their difference is a ratio. */
  readonly isLogarithmic: boolean;
  /** Whether a run can be stopped once it is slow enough to have lost. */
  readonly allowsCapping: boolean;
  /** Lower is better. `rivals` are all runs on the same instance, and `limit` is this run's own time limit. */
  lossOf(run: Judged, limit: number, rivals: readonly Judged[]): number;
}

/** The first is the usual one. */
export function objectivesOf({ measures = {}, timeLimit }: Plan): Objective[] {
  const time: Objective = {
    name: 'time',
    isLogarithmic: true,
    allowsCapping: true,
    lossOf(run, limit) {
      const seconds = run.status === 'solved' ? run.seconds : PENALTY * limit;
      return Math.log(Math.max(seconds, SHORTEST_SECONDS));
    },
  };
  const anytime: Objective = {
    name: 'anytime',
    isLogarithmic: false,
    allowsCapping: false,
    lossOf(run, _, rivals) {
      const best = bestCost(rivals);
      if (!counts(run)) return 1;
      return best ? 1 - anytimeScore([run.improvements ?? []], best, timeLimit) : run.seconds / timeLimit;
    },
  };
  const counted = [
    ...COUNTERS.map(counterMeasure),
    ...Object.keys(measures).map((name) => ownMeasure(name, 'other')),
  ];
  return [time, anytime, ...counted.map(objectiveOf)];
}

function objectiveOf({ name, read, unit }: Measure): Objective {
  return {
    name,
    isLogarithmic: true,
    allowsCapping: false,
    lossOf(run, _, rivals) {
      const worst = () => rivals.reduce((most, rival) => Math.max(most, read(rival) ?? 0), unit);
      const value = run.status === 'solved' ? read(run) : PENALTY * worst();
      if (value !== undefined && value >= 0) return Math.log(Math.max(value, unit));
      const printed = value === undefined ? 'no' : 'negative';
      throw new RegattaError(
        'input',
        `the solver printed ${printed} ${name} on ${run.instance}, which is the objective`,
      );
    },
  };
}
