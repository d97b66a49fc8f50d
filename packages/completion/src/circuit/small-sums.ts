/**
 * A small weight constraint is better off as the clauses that it implies: they propagate as much, need no new
 * variable, cost less to visit, and leave the constraint's variables open to clause preprocessing.
 */
import { IntVector } from '@regatta/base';
import { FALSE_LITERAL, TRUE_LITERAL, negate, type ProblemBuilder } from '@regatta/ir';
import { UNWEIGHTED, type Gates } from './gates';

const MOST_INPUTS = 32;
/** In literals and lengths of clauses. These fit "at most one" of 5 and of 32 inputs. */
const LEAST_WORDS_PER_INPUT = 6;
const MOST_WORDS_PER_INPUT = 48;
const WORDS_FOR_ALL_SUMS = 2_000_000;

/** How many words each input may turn into. A program with very many sums would pay too much in memory. */
export function wordsPerInput({ count, sizes, weightPlaces }: Gates): number {
  let inputs = 0;
  for (let gate = 0; gate < count; gate++) {
    if (weightPlaces.data[gate] !== UNWEIGHTED && sizes.data[gate] <= MOST_INPUTS)
      inputs += Math.max(sizes.data[gate], 0);
  }
  return Math.min(Math.max(WORDS_FOR_ALL_SUMS / inputs, LEAST_WORDS_PER_INPUT), MOST_WORDS_PER_INPUT);
}

/** `head` is true exactly when the true literals weigh at least `bound`. All numbers are positive. */
export interface Sum {
  readonly head: number;
  readonly literals: Int32Array;
  readonly weights: Float64Array;
  readonly bound: number;
}

/** Adds `sum` as clauses if they fit `mostWords`, and returns whether they were. */
export function addSmallSumAsClauses(
  builder: ProblemBuilder,
  { head, literals, weights, bound }: Sum,
  mostWords: number,
): boolean {
  if (literals.length > MOST_INPUTS) return false;
  const heaviestFirst = Array.from(literals.keys()).sort((first, second) => weights[second] - weights[first]);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const clauses = new IntVector();
  const clause = new IntVector();

  /** Adds a clause for each least set of the inputs from `from` on that weighs `missing`; they weigh `rest` in all. */
  function extend(from: number, missing: number, rest: number, sign: number): boolean {
    if (missing <= 0) {
      clauses.push(clause.length);
      clauses.append(clause.data, 0, clause.length);
      return clauses.length <= mostWords;
    }
    for (let place = from; rest >= missing; place++) {
      const input = heaviestFirst[place];
      rest -= weights[input];
      clause.push(literals[input] ^ sign);
      if (!extend(place + 1, missing - weights[input], rest, sign)) return false;
      clause.pop();
    }
    return true;
  }

  /** Says that `consequence` holds if inputs that weigh `weight` are true (`sign` 1) or false (`sign` 0). */
  function imply(consequence: number, weight: number, sign: number): boolean {
    if (consequence === TRUE_LITERAL) return true;
    clause.clear();
    if (consequence !== FALSE_LITERAL) clause.push(consequence);
    return extend(0, weight, total, sign);
  }

  if (!imply(head, bound, 1) || !imply(negate(head), total - bound + 1, 0)) return false;
  for (let start = 0; start < clauses.length; start += clauses.data[start] + 1) {
    builder.addClause(clauses.data, start + 1, start + 1 + clauses.data[start]);
  }
  return true;
}
