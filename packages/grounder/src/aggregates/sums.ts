/** The aggregate functions that add integer weights up. */
import { ALWAYS } from '@regatta/ir';
import type { Comparator } from '../core';
import type { AllowedSums } from '../formulas/formulas';
import { WeightedLiterals } from '../formulas/weighted-literals';
import { NEVER } from '../store/atom-base';
import { INTEGER_RANGE } from '../terms/arithmetic';
import { INFIMUM, type Term } from '../terms/term';
import { satisfies } from '../terms/term-order';
import type { TermStore } from '../terms/term-store';
import type { AggregateValue, GroundElements, GroundGuard, ValueContext } from './aggregate-values';

/** More would exhaust the heap before any rule is written. */
const MOST_VALUES = 1 << 24;

export function weighted(
  elements: GroundElements,
  weightOf: (weight: Term) => number,
  context: ValueContext,
) {
  const { literals, weights } = elements;
  const sum = new WeightedLiterals();
  for (let index = 0; index < literals.length; index++)
    sum.add(literals.data[index], weightOf(weights.data[index]));
  return sum.isExact()
    ? sum
    : context.refuse('the weights of an aggregate add up to too much', INTEGER_RANGE);
}

export function sumValue(sum: WeightedLiterals, context: ValueContext): AggregateValue {
  const { terms, formulas, isLooping } = context;
  return {
    meets(guards) {
      const allowed = everySum();
      for (const { comparator, term } of guards) restrict(allowed, comparator, boundOf(terms, term));
      return formulas.sumIn(sum, allowed, isLooping);
    },
    possibleValues: () => subsetSums(sum, context).map((value) => terms.integer(value)),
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

function subsetSums(
  { constant, least, weights }: WeightedLiterals,
  { meter, refuse }: ValueContext,
): number[] {
  // Starting from the least sum, every weight can only add.
  let sums = [constant + least];
  for (const weight of weights.map(Math.abs).sort((left, right) => left - right)) {
    if (sums.length > MOST_VALUES) {
      refuse(
        `an aggregate can take more than ${MOST_VALUES} values`,
        'Compare it with a bound instead of assigning it.',
      );
    }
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
export function averageMeets(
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

export function hasParity(sum: WeightedLiterals, wantsOdd: boolean, { formulas }: ValueContext): number {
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
