/**
 * Growth beyond the threshold is a suspect. Where luck has a part in a measure, the suspect is confirmed only if
 * the interval that the seeds give lies wholly above the threshold.
 */
import { groupBy } from '../collections';
import { asRatios, intervalOf, type Interval } from '../statistics';
import { growthOf, type Growth, type Measure } from './measures';
import type { Pair } from './pairing';

const CONFIDENCE = 0.95;
/** How much more than the mean one instance may grow: the order of the input moves it further than seeds show. */
const INSTANCE_LATITUDE = 1.15;
const UNSEEDED_INSTANCE_LATITUDE = 10;

export type Judgement = 'not judged' | 'ok' | 'better' | 'too small' | 'unconfirmed' | 'WORSE';

export interface Change extends Growth {
  readonly measure: Measure;
  /** Absent for the mean of all. */
  readonly instance?: string;
  /** Of the ratio, if seeds show the measure's spread. */
  readonly interval?: Interval;
  /** Absent if it is not judged. */
  readonly allowed?: number;
  readonly judgement: Judgement;
}

export function meanChange(pairs: readonly Pair[], measure: Measure, allowed: number | undefined): Change {
  const growth = growthOf(pairs, measure);
  const interval = intervalFor(growth, measure, CONFIDENCE);
  const judgement = allowed ? judgementOn(growth, interval, allowed) : 'not judged';
  return { ...growth, measure, interval, allowed, judgement };
}

/** The instances that grew by more than they may, if there are several. */
export function instanceChanges(pairs: readonly Pair[], measure: Measure, allowedMean: number): Change[] {
  const instances = groupBy(pairs, (pair) => pair.instance);
  if (instances.size === 1) return [];
  // Bonferroni's correction: among many instances, one is bound to be unlucky.
  const confidence = 1 - (1 - CONFIDENCE) / instances.size;
  return [...instances].flatMap(([instance, seeds]) => {
    const growth = growthOf(seeds, measure);
    const allowed = allowedMean * (measure.kind === 'search' ? INSTANCE_LATITUDE : 1);
    if (growth.dampedRatio <= allowed) return [];
    const interval = intervalFor(growth, measure, confidence);
    const mayBeLuck =
      measure.kind === 'search' && !interval && growth.ratio < allowedMean * UNSEEDED_INSTANCE_LATITUDE;
    const judgement = mayBeLuck ? 'unconfirmed' : judgementOn(growth, interval, allowed);
    return { ...growth, measure, instance, interval, allowed, judgement };
  });
}

function intervalFor({ estimate }: Growth, { kind }: Measure, confidence: number): Interval | undefined {
  return kind === 'search' || kind === 'memory' ? asRatios(intervalOf(estimate, confidence)) : undefined;
}

function judgementOn(
  { ratio, dampedRatio }: Growth,
  interval: Interval | undefined,
  allowed: number,
): Judgement {
  const { low, high } = interval ?? { low: ratio, high: ratio };
  if (ratio <= allowed) return Math.max(high, dampedRatio) < 1 / allowed ? 'better' : 'ok';
  if (dampedRatio <= allowed) return 'too small';
  return low > allowed ? 'WORSE' : 'unconfirmed';
}
