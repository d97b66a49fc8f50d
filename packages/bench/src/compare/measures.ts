/** Changes are shifted geometric means: each instance weighs the same, and trivial ones cannot swing the result. */
import { groupBy, mean, sum } from '../collections';
import type { Counter } from '../result';
import type { Judged } from '../score/judge';
import type { Pair } from './pairing';

const COUNTER_SHIFT = 100;
const SECONDS_SHIFT = 0.1;
/** A time must change by this many standard deviations of a single run. */
const DEVIATIONS = 3;
/** A deviation measured from fewer differences than this says too little. */
const LEAST_DEGREES_OF_FREEDOM = 2;

export interface Change {
  readonly measure: Counter | 'seconds';
  readonly before: number;
  readonly after: number;
  /** After over before, both shifted. */
  readonly ratio: number;
  /** Above this ratio it is a regression. Absent if it is not judged. */
  readonly allowed?: number;
}

type Reading = (run: Judged) => number;

function changeOf(measure: Change['measure'], pairs: readonly Pair[], read: Reading, shift: number): Change {
  const levelOf = (side: 'before' | 'after') =>
    Math.exp(mean(pairs.map((pair) => mean(pair[side].map((run) => Math.log(read(run) + shift))))));
  const [before, after] = [levelOf('before'), levelOf('after')];
  return {
    measure,
    before: Math.max(0, before - shift),
    after: Math.max(0, after - shift),
    ratio: after / before,
  };
}

export function hasCounter(runs: readonly Judged[], counter: Counter): boolean {
  return runs.every((run) => run.counters?.[counter] !== undefined);
}

export function counterChange(pairs: readonly Pair[], counter: Counter): Change {
  return changeOf(counter, pairs, (run) => run.counters?.[counter] ?? 0, COUNTER_SHIFT);
}

export function timeChange(pairs: readonly Pair[]): Change {
  return changeOf('seconds', pairs, (run) => run.seconds, SECONDS_SHIFT);
}

/**
 * The ratio of times that noise explains, if there are repeats or seeds to measure it by. It rests on the
 * spread of single runs, not on the far smaller error of their mean, because load shifts all runs at once.
 */
export function noiseOf(pairs: readonly Pair[]): number | undefined {
  const repeats = pairs.flatMap(({ before, after }) => [before, after]);
  const seeds = [...groupBy(pairs, (pair) => pair.instance).values()].flatMap((alike) => [
    alike.flatMap((pair) => pair.before),
    alike.flatMap((pair) => pair.after),
  ]);
  const deviation = pooledDeviation(repeats) ?? pooledDeviation(seeds);
  return deviation === undefined ? undefined : Math.exp(DEVIATIONS * deviation);
}

function pooledDeviation(samples: readonly (readonly Judged[])[]): number | undefined {
  const freedom = sum(samples.map((runs) => runs.length - 1));
  if (freedom < LEAST_DEGREES_OF_FREEDOM) return undefined;
  const squares = samples.flatMap((runs) => {
    const logs = runs.map((run) => Math.log(run.seconds + SECONDS_SHIFT));
    const centre = mean(logs);
    return logs.map((log) => (log - centre) ** 2);
  });
  return Math.sqrt(sum(squares) / freedom);
}
