/** Changes are ratios of geometric means, so each instance weighs the same, and twice the work reads +100%. */
import { groupBy, mean, sum } from '../collections';
import type { Counter } from '../result';
import type { Judged } from '../score/judge';
import { combine, estimateMean, type Estimate } from '../statistics';
import type { Pair } from './pairing';

/** A time must change by this many standard deviations of a single run. */
const DEVIATIONS = 3;
/** A deviation measured from fewer differences than this says too little. */
const LEAST_DEGREES_OF_FREEDOM = 2;

export interface Measure {
  readonly name: string;
  /** Search moves with the seed and the order of the input; sizes do not. */
  readonly kind: 'search' | 'size' | 'memory' | 'time' | 'other';
  read(run: Judged): number | undefined;
  /** What stands in for 0, which has no logarithm. */
  readonly unit: number;
  /** Growth counts only if it is still too much with this added to both sides, so 3 to 6 conflicts is none. */
  readonly trifle: number;
  readonly digits: number;
}

const COUNT = { unit: 1, trifle: 100, digits: 0 };

export function counterMeasure(name: Counter): Measure {
  return { ...COUNT, name, kind: 'search', read: (run) => run.counters?.[name] };
}

/** One that the suite names. Nothing is known of its scale. */
export function ownMeasure(name: string, kind: Measure['kind']): Measure {
  return { name, kind, read: (run) => run.measures?.[name], unit: 0.001, trifle: 0, digits: 3 };
}

export const SIZES: readonly Measure[] = [
  { ...COUNT, name: 'ground lines', kind: 'size', read: (run) => run.groundLines },
  { ...COUNT, name: 'rules', kind: 'size', read: (run) => run.rules },
];

export const MEMORY: Measure = { ...COUNT, name: 'megabytes', kind: 'memory', read: (run) => run.megabytes };

export const TIME: Measure = {
  name: 'seconds',
  kind: 'time',
  read: (run) => run.seconds,
  unit: 0.001,
  trifle: 0.1,
  digits: 3,
};

export interface Growth {
  readonly before: number;
  readonly after: number;
  readonly ratio: number;
  /** The ratio with the measure's trifle added to every figure. */
  readonly dampedRatio: number;
  /** The logarithm of the ratio, with the spread that the seeds show. */
  readonly estimate: Estimate;
}

export function isMeasured(runs: readonly Judged[], { read }: Measure): boolean {
  return runs.every((run) => (read(run) ?? -1) >= 0);
}

export function growthOf(pairs: readonly Pair[], { read, unit, trifle }: Measure): Growth {
  const instances = [...groupBy(pairs, (pair) => pair.instance).values()];
  const levelOf = (side: 'before' | 'after', shift: number) => {
    const logOf = (run: Judged) => Math.log(Math.max((read(run) ?? 0) + shift, unit));
    const bySeeds = instances.map((seeds) => estimateMean(seeds.map((pair) => mean(pair[side].map(logOf)))));
    return combine(bySeeds.map((level) => [1 / instances.length, level]));
  };
  const figureOf = (side: 'before' | 'after', level: Estimate) =>
    pairs.some((pair) => pair[side].some(read)) ? Math.exp(level.value) : 0;
  const [before, after] = [levelOf('before', 0), levelOf('after', 0)];
  // Seeds are not paired: once the input differs, the same seed gives an unrelated search.
  const estimate = combine([
    [1, after],
    [-1, before],
  ]);
  return {
    before: figureOf('before', before),
    after: figureOf('after', after),
    ratio: Math.exp(estimate.value),
    dampedRatio: Math.exp(levelOf('after', trifle).value - levelOf('before', trifle).value),
    estimate,
  };
}

/** 1.25 gives `+25.0%`. */
export function percent(ratio: number): string {
  return `${ratio < 1 ? '' : '+'}${((ratio - 1) * 100).toFixed(1)}%`;
}

/** The ratio has a stand-in for 0, which must not show. */
export function describeGrowth({ before, after, ratio }: Growth): string {
  if (before === 0 && after > 0) return 'up from 0';
  return percent(after === 0 && before > 0 ? 0 : ratio);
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
    const logs = runs.map((run) => Math.log(run.seconds + TIME.trifle));
    const centre = mean(logs);
    return logs.map((log) => (log - centre) ** 2);
  });
  return Math.sqrt(sum(squares) / freedom);
}
