import { mean, sum } from './collections';

/** An estimate, with what is needed to put an interval round it. */
export interface Estimate {
  readonly value: number;
  /** Of the estimate, not of a single observation. */
  readonly variance: number;
  /** Degrees of freedom. 0 if the spread is unknown. */
  readonly freedom: number;
}

export interface Interval {
  readonly low: number;
  readonly high: number;
}

export function estimateMean(values: readonly number[]): Estimate {
  const value = mean(values);
  const freedom = values.length - 1;
  // Rounding must not pass for a spread.
  const varies = values.some((each) => each !== values[0]);
  const squares = sum(values.map((each) => (each - value) ** 2));
  return { value, freedom, variance: varies ? squares / freedom / values.length : 0 };
}

/** A weighted sum of independent estimates, with Welch and Satterthwaite's degrees of freedom. */
export function combine(terms: readonly (readonly [weight: number, Estimate])[]): Estimate {
  const spreads = terms
    .map(([weight, { variance, freedom }]) => ({ variance: weight ** 2 * variance, freedom }))
    .filter(({ variance }) => variance > 0);
  const variance = sum(spreads.map((spread) => spread.variance));
  return {
    value: sum(terms.map(([weight, { value }]) => weight * value)),
    variance,
    freedom: variance && variance ** 2 / sum(spreads.map((spread) => spread.variance ** 2 / spread.freedom)),
  };
}

/** Student's interval, which holds the truth with the given probability. */
export function intervalOf({ value, variance, freedom }: Estimate, confidence = 0.95): Interval | undefined {
  if (freedom === 0) return undefined;
  const margin = studentQuantile(confidence, Math.max(1, Math.round(freedom))) * Math.sqrt(variance);
  return { low: value - margin, high: value + margin };
}

/** For an interval of logarithms. */
export function asRatios(interval: Interval | undefined): Interval | undefined {
  return interval && { low: Math.exp(interval.low), high: Math.exp(interval.high) };
}

/** The t for which |T| < t has the given probability. */
export function studentQuantile(probability: number, freedom: number): number {
  let [low, high] = [0, Math.PI / 2];
  while (high - low > 1e-12) {
    const angle = (low + high) / 2;
    if (probabilityWithin(angle, freedom) < probability) low = angle;
    else high = angle;
  }
  return Math.sqrt(freedom) * Math.tan(low);
}

/** Of |T| < √freedom · tan(angle), by the finite series that whole degrees of freedom have. */
function probabilityWithin(angle: number, freedom: number): number {
  const isOdd = freedom % 2 === 1;
  const cosine = Math.cos(angle);
  let series = 0;
  for (let power = isOdd ? 1 : 0, term = cosine ** power; power < freedom - 1; power += 2) {
    series += term;
    term *= (cosine ** 2 * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (angle + Math.sin(angle) * series) : Math.sin(angle) * series;
}
