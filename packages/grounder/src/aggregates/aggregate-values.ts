/** What each aggregate function makes of its ground elements. */
import { IntVector } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import type { AggregateFunction, Comparator } from '../core';
import type { AllowedSums, Formulas } from '../formulas/formulas';
import { WeightedLiterals } from '../formulas/weighted-literals';
import type { WorkMeter } from '../join/work-meter';
import { NEVER } from '../store/atom-base';
import { INFIMUM, SUPREMUM, type Term } from '../terms/term';
import { compareTerms, satisfies } from '../terms/term-order';
import type { TermStore } from '../terms/term-store';

/** The distinct tuples of an aggregate's instance: for each its condition, which may be `ALWAYS`, and weight. */
export interface GroundElements {
  readonly literals: IntVector;
  readonly weights: IntVector;
}

export interface GroundGuard {
  readonly comparator: Comparator;
  readonly term: Term;
}

export interface ValueContext {
  readonly terms: TermStore;
  readonly formulas: Formulas;
  readonly meter: WorkMeter;
  readonly isLooping: boolean;
  /** The weight as an integer, or 0 after a complaint. */
  integerOf(weight: Term): number;
  overflow(): never;
}

/** Valid while its elements stay as they are. */
export interface AggregateValue {
  meets(guards: readonly GroundGuard[]): number;
  /** The values that it can take, ascending. Absent where nothing can be assigned. */
  possibleValues?(): Term[];
}

export function valueOf(
  name: AggregateFunction,
  elements: GroundElements,
  context: ValueContext,
): AggregateValue {
  const { integerOf } = context;
  switch (name) {
    case 'count':
      return sumValue(
        weighted(elements, () => 1, context),
        context,
      );
    case 'sum':
      return sumValue(weighted(elements, integerOf, context), context);
    case 'sum+':
      return sumValue(
        weighted(elements, (weight) => Math.max(integerOf(weight), 0), context),
        context,
      );
    case 'min':
    case 'max':
      return extremeValue(elements, name === 'min' ? 1 : -1, context);
    case 'avg':
      return { meets: (guards) => averageMeets(elements, guards, context) };
    case 'even':
    case 'odd':
      return { meets: () => hasParity(weighted(elements, integerOf, context), name === 'odd', context) };
  }
}

function weighted(elements: GroundElements, weightOf: (weight: Term) => number, context: ValueContext) {
  const { literals, weights } = elements;
  const sum = new WeightedLiterals();
  for (let index = 0; index < literals.length; index++)
    sum.add(literals.data[index], weightOf(weights.data[index]));
  return sum.isExact() ? sum : context.overflow();
}

function sumValue(
  sum: WeightedLiterals,
  { terms, formulas, meter, isLooping }: ValueContext,
): AggregateValue {
  return {
    meets(guards) {
      const allowed = everySum();
      for (const { comparator, term } of guards) restrict(allowed, comparator, boundOf(terms, term));
      return formulas.sumIn(sum, allowed, isLooping);
    },
    possibleValues: () => subsetSums(sum, meter).map((value) => terms.integer(value)),
  };
}

function everySum(): AllowedSums {
  return { low: -Infinity, high: Infinity, except: [] };
}

/** A term that is no integer lies below or above all of them. */
function boundOf(terms: TermStore, term: Term): number {
  const value = terms.value(term);
  return !Number.isNaN(value) ? value : term === INFIMUM ? -Infinity : Infinity;
}

function restrict(allowed: AllowedSums, comparator: Comparator, bound: number): AllowedSums {
  const margin = comparator === '<' || comparator === '>' ? 1 : 0;
  if (comparator === '!=') allowed.except.push(bound);
  if (!satisfies(-1, comparator)) allowed.low = Math.max(allowed.low, bound + margin);
  if (!satisfies(1, comparator)) allowed.high = Math.min(allowed.high, bound - margin);
  return allowed;
}

function subsetSums({ constant, least, weights }: WeightedLiterals, meter: WorkMeter): number[] {
  // Starting from the least sum, every weight can only add.
  let sums = [constant + least];
  for (const weight of weights.map(Math.abs).sort((left, right) => left - right)) {
    const [first, last] = [sums[0], sums[sums.length - 1]];
    if (last - first === sums.length - 1 && weight <= sums.length) {
      for (let value = last + 1; value <= last + weight; value++) sums.push(value);
      continue;
    }
    meter.spend(sums.length);
    const merged: number[] = [];
    let unshifted = 0;
    for (const value of sums) {
      while (sums[unshifted] < value + weight) merged.push(sums[unshifted++]);
      if (sums[unshifted] === value + weight) unshifted++;
      merged.push(value + weight);
    }
    sums = merged;
  }
  return sums;
}

/** The average compares with a bound as the sum of the weights' distances from that bound does with 0. */
function averageMeets(
  elements: GroundElements,
  guards: readonly GroundGuard[],
  context: ValueContext,
): number {
  const { formulas, integerOf, isLooping } = context;
  return guards.reduce((result, { comparator, term }) => {
    const bound = integerOf(term);
    const distances = weighted(elements, (weight) => integerOf(weight) - bound, context);
    return formulas.both(result, formulas.sumIn(distances, restrict(everySum(), comparator, 0), isLooping));
  }, ALWAYS);
}

function hasParity(sum: WeightedLiterals, wantsOdd: boolean, { formulas }: ValueContext): number {
  let [wanted, other] = (sum.constant % 2 !== 0) === wantsOdd ? [ALWAYS, NEVER] : [NEVER, ALWAYS];
  sum.weights.forEach((weight, index) => {
    if (weight % 2 === 0) return;
    const literal = sum.literals.data[index];
    const choose = (ifTrue: number, ifFalse: number) =>
      formulas.either(formulas.both(ifTrue, literal), formulas.both(ifFalse, formulas.not(literal)));
    [wanted, other] = [choose(other, wanted), choose(wanted, other)];
  });
  return wanted;
}

/** `direction` is 1 for the minimum and -1 for the maximum. */
function extremeValue(elements: GroundElements, direction: number, context: ValueContext): AggregateValue {
  const { terms } = context;
  const [literals, weights] = [elements.literals.view(), elements.weights.view()];
  const order = (left: Term, right: Term) => direction * compareTerms(terms, left, right);
  let fallback = direction > 0 ? SUPREMUM : INFIMUM;
  weights.forEach((weight, index) => {
    if (literals[index] === ALWAYS && order(weight, fallback) < 0) fallback = weight;
  });
  /** The elements that would beat the facts, the strongest first. */
  const rivals = Array.from(weights.keys())
    .filter((index) => order(weights[index], fallback) < 0)
    .sort((left, right) => order(weights[left], weights[right]));
  return {
    meets(guards) {
      const isAllowed = (weight: Term) =>
        guards.every(({ comparator, term }) => satisfies(compareTerms(terms, weight, term), comparator));
      const runs: Run[] = [];
      const extend = (weight: Term, literal: number) => {
        if (runs.at(-1)?.isAllowed !== isAllowed(weight))
          runs.push({ isAllowed: isAllowed(weight), literals: new IntVector() });
        runs[runs.length - 1].literals.push(literal);
      };
      for (const index of rivals) extend(weights[index], literals[index]);
      extend(fallback, ALWAYS);
      return firstTrueRunIsAllowed(runs, context);
    },
    possibleValues() {
      const values = [...new Set(rivals.map((index) => weights[index])), fallback];
      return direction > 0 ? values : values.reverse();
    },
  };
}

/** Neighbouring weights that the guards treat alike. */
interface Run {
  readonly isAllowed: boolean;
  readonly literals: IntVector;
}

/** The last run always holds. */
function firstTrueRunIsAllowed(runs: readonly Run[], { formulas, isLooping }: ValueContext): number {
  const allowed = runs.filter((run) => run.isAllowed);
  if (allowed.length === 0) return NEVER;
  if (allowed.length === 1) {
    const isUnbeaten = runs[0].isAllowed ? ALWAYS : formulas.not(formulas.or(runs[0].literals));
    return formulas.both(formulas.or(allowed[0].literals), isUnbeaten);
  }
  // Each run outweighs all later ones together, so the first that holds gives the sum its sign.
  const sum = new WeightedLiterals();
  runs.forEach(({ isAllowed, literals }, index) =>
    sum.add(formulas.or(literals), (isAllowed ? 1 : -1) * 2 ** (runs.length - index)),
  );
  return formulas.sumIn(sum, restrict(everySum(), '>', 0), isLooping);
}
