/**
 * A weight body of any size in polynomially many rules (Bomanson, Gebser and Janhunen): each binary digit of the
 * sum is counted in unary by a sorting network, and every second output carries over to the next digit.
 */
import type { RunContext } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import { NEVER, type MonotoneRules, type Term } from './monotone-rules';

/** A condition for "the true terms weigh at least `bound`". The first term is the heaviest. */
export function sortDigits(rules: MonotoneRules, terms: Term[], bound: number, context: RunContext): number {
  let topUnit = 1;
  while (2 * topUnit <= terms[0].weight) topUnit *= 2;
  // Padding both sides to a multiple of the top digit's unit leaves only that digit to compare.
  const padding = (topUnit - (bound % topUnit)) % topUnit;
  const paddedTerms = [...terms, { literal: ALWAYS, weight: padding }];

  /** Merges two lists in which the true conditions come first (Batcher). */
  function merge(left: number[], right: number[]): number[] {
    if (left.length === 0 || right.length === 0) return left.length === 0 ? right : left;
    if (left.length === 1 && right.length === 1) return compare(left[0], right[0]);
    const evens = merge(everySecond(left, 0), everySecond(right, 0));
    const odds = merge(everySecond(left, 1), everySecond(right, 1));
    const merged = [evens[0]];
    for (let index = 0; index < odds.length || index + 1 < evens.length; index++) {
      if (index < odds.length && index + 1 < evens.length)
        merged.push(...compare(odds[index], evens[index + 1]));
      else merged.push(index < odds.length ? odds[index] : evens[index + 1]);
    }
    return merged;
  }

  function compare(first: number, second: number): number[] {
    return [rules.bothOr(first, ALWAYS, second), rules.bothOr(first, second, NEVER)];
  }

  function sort(conditions: number[], wanted: number): number[] {
    if (conditions.length <= 1) return conditions;
    context.checkLimits();
    const half = conditions.length >> 1;
    return merge(sort(conditions.slice(0, half), wanted), sort(conditions.slice(half), wanted)).slice(
      0,
      wanted,
    );
  }

  let counted: number[] = [];
  for (let unit = 1; unit <= topUnit; unit *= 2) {
    const wanted = (bound + padding) / unit;
    const digits = paddedTerms.filter(({ weight }) => Math.floor(weight / unit) % 2 === 1);
    const sorted = sort(
      digits.map(({ literal }) => literal),
      wanted,
    );
    counted = merge(sorted, everySecond(counted, 1)).slice(0, wanted);
  }
  return counted.at((bound + padding) / topUnit - 1) ?? NEVER;
}

function everySecond(list: number[], first: number): number[] {
  return list.filter((_, index) => index % 2 === first);
}
