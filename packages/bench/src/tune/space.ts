/** The options that tuning may set, and how configurations are drawn from them. */
import type { Random } from '@regatta/base';

export interface Choice {
  readonly value: string;
  readonly words: readonly string[];
}

export interface Range {
  readonly low: number;
  readonly high: number;
  readonly isInteger: boolean;
  readonly isLogarithmic: boolean;
}

export interface Parameter {
  readonly name: string;
  readonly domain: readonly Choice[] | Range;
  /** It is set only if each of these earlier parameters has one of the given values. */
  readonly conditions: readonly (readonly [name: string, values: readonly string[]])[];
  /** Whether it is no option, but fills `{name}` in a choice of an earlier parameter. */
  readonly isPart: boolean;
}

export type Space = readonly Parameter[];

/** The value of each parameter that is set. The solver's default sets none. */
export type Configuration = ReadonlyMap<string, string>;

export const DEFAULT_CONFIGURATION: Configuration = new Map();

export function isRange(domain: Parameter['domain']): domain is Range {
  return 'low' in domain;
}

export function wordsOf(space: Space, configuration: Configuration): string[] {
  const words = space.flatMap(({ name, domain, isPart }) => {
    const value = configuration.get(name);
    if (value === undefined || isPart) return [];
    return isRange(domain) ? `--${name}=${value}` : (domain.find((it) => it.value === value)?.words ?? []);
  });
  // In order, since a part may hold later parts.
  const filled = (word: string) =>
    space.reduce(
      (text, { name }) => text.replaceAll(`{${name}}`, () => configuration.get(name) ?? `{${name}}`),
      word,
    );
  return words.map(filled);
}

/**
 * A configuration near `parent`, or anywhere without one. `spread`, from 0 to 1, is the chance that a choice is drawn
 * afresh, and twice the standard deviation of a number as a share of its range.
 */
export function sample(space: Space, random: Random, parent?: Configuration, spread = 1): Configuration {
  const child = new Map<string, string>();
  for (const parameter of space) {
    if (!isActive(parameter, child)) continue;
    const { name, domain, isPart } = parameter;
    const inherited = parent?.get(name);
    const isKept = parent && !random.chance(spread);
    if (inherited !== undefined && isRange(domain)) {
      child.set(name, valueAt(domain, near(positionOf(domain, Number(inherited)), spread / 2, random)));
    } else if (inherited !== undefined && isKept) {
      child.set(name, inherited);
    } else if (!isKept || isPart) {
      child.set(name, isRange(domain) ? valueAt(domain, random.next()) : random.pick(domain).value);
    }
  }
  return child;
}

function isActive({ name, conditions, isPart }: Parameter, earlier: Configuration): boolean {
  if (isPart) return [...earlier.values()].some((value) => value.includes(`{${name}}`));
  return conditions.every(([other, values]) => values.some((value) => value === earlier.get(other)));
}

/** A normal distribution (by Box and Muller), cut off at 0 and 1. */
function near(centre: number, deviation: number, random: Random): number {
  for (;;) {
    const normal = Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next());
    const position = centre + deviation * normal;
    if (position >= 0 && position <= 1) return position;
  }
}

/** The ends on the scale that is drawn from. Each integer owns half a step to either side. */
function endsOf({ low, high, isInteger, isLogarithmic }: Range): number[] {
  const ends = isInteger ? [low - 0.5, high + 0.5] : [low, high];
  return isLogarithmic ? ends.map(Math.log) : ends;
}

function positionOf(range: Range, value: number): number {
  const [start, end] = endsOf(range);
  return ((range.isLogarithmic ? Math.log(value) : value) - start) / (end - start);
}

function valueAt(range: Range, position: number): string {
  const { low, high, isInteger, isLogarithmic } = range;
  const [start, end] = endsOf(range);
  const scaled = start + position * (end - start);
  const exact = isLogarithmic ? Math.exp(scaled) : scaled;
  // Finer steps than a hundredth of the range, or of the value, would only make the options hard to read.
  const scale = isLogarithmic ? Math.min(exact, high - low) : high - low;
  const digits = isInteger ? 0 : Math.min(Math.max(Math.ceil(2 - Math.log10(scale)), 0), 20);
  return numberText(Math.min(Math.max(Number(exact.toFixed(digits)), low), high));
}

/** Never with an exponent, which solvers may not read. */
export function numberText(value: number): string {
  return (value + 0).toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 });
}
