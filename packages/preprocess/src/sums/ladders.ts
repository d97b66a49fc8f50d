/**
 * A sum often has a term for each value of a quantity, of which at most one is true. Taken as independent, those
 * bound nothing until nearly all are false. So they give way to a ladder of variables for "at least this value",
 * each weighing its step, as in the order encoding. The sum then propagates bounds, and is explained by them.
 */
import { AUXILIARY, TRUE_LITERAL, negate, positive, type Problem, type ProblemBuilder } from '@regatta/ir';
import type { Budget } from '../budget';
import { ClauseSet } from '../clauses/clause-set';
import { Variables } from '../clauses/variables';
import { builderFor, extended } from '../extension';
import type { Needs } from '../needs';
import { Exclusions } from './exclusions';

const LEAST_TERMS = 8;
const LEAST_GROUP = 3;

/** By literal: its weight. */
type Terms = Map<number, number>;

/** The models stay one to one. */
export function addLadders(problem: Problem, needs: Needs, budget: Budget): Problem {
  const { heads, bounds, starts, items, weights } = problem.weightConstraints;
  const weightsOf = (index: number) => weights.subarray(starts[index], starts[index + 1]);
  if (!heads.some((_, index) => isWorthRestating(weightsOf(index)))) return problem;
  const set = new ClauseSet(problem.clauses, new Variables(problem, needs), budget, undefined);
  if (set.isContradictory) return problem;

  const builder = builderFor(problem);
  const ladders = new Ladders(builder, new Exclusions(set, problem.weightConstraints));
  heads.forEach((head, index) => {
    const literals = items.subarray(starts[index], starts[index + 1]);
    const own = weightsOf(index);
    if (!isWorthRestating(own) || !budget.lasts())
      return builder.addWeightConstraint(head, literals, own, bounds[index]);
    const terms = ladders.restate(new Map(Array.from(literals, (literal, term) => [literal, own[term]])));
    builder.addWeightConstraint(head, [...terms.keys()], [...terms.values()], bounds[index]);
  });
  const built = builder.build();
  return { ...extended(problem, built), weightConstraints: built.weightConstraints };
}

/** A sum of equal weights must stay, for it may be the very reason that its terms exclude each other. */
function isWorthRestating(weights: Float64Array): boolean {
  return weights.length >= LEAST_TERMS && weights.some((weight) => weight !== weights[0]);
}

class Ladders {
  /** By the literals that they are the disjunction of, so that sums over the same quantity share a ladder. */
  private readonly rungs = new Map<string, number>();

  constructor(
    private readonly builder: ProblemBuilder,
    private readonly exclusions: Exclusions,
  ) {}

  /** Other terms that have the same sum in every model. Empties `open`. */
  restate(open: Terms): Terms {
    const restated: Terms = new Map();
    const add = (literal: number, weight: number) =>
      restated.set(literal, (restated.get(literal) ?? 0) + weight);
    for (const [first, weight] of open) {
      const groups = [0, 1].map((sign) => this.groupOf(first, sign, open));
      const sign = +(groups[1].size > groups[0].size);
      const group = groups[sign];
      if (group.size < LEAST_GROUP) {
        add(first, weight);
        open.delete(first);
        continue;
      }
      let uncovered = 0;
      for (const [literal, memberWeight] of group) {
        open.delete(literal ^ sign);
        uncovered += memberWeight;
      }
      for (const [rung, step] of this.ladderFor(group)) {
        add(rung ^ sign, step);
        uncovered -= step;
      }
      // Of negated members all but one are true, and the steps add up to the heaviest alone.
      if (sign === 1) add(TRUE_LITERAL, uncovered);
    }
    return restated;
  }

  /** Terms with `first` among them that exclude each other, after negating them if `sign` is 1. */
  private groupOf(first: number, sign: number, open: Terms): Terms {
    const weightOf = (literal: number) => open.get(literal ^ sign) ?? 0;
    const group: Terms = new Map([[first ^ sign, weightOf(first ^ sign)]]);
    let candidates = this.exclusions.of(first ^ sign, (other) => open.has(other ^ sign));
    while (candidates.size > 0) {
      const list = [...candidates];
      // A term of another weight is more likely to be another value of the same quantity.
      const next = list.find((literal) => weightOf(literal) !== weightOf(first ^ sign)) ?? list[0];
      group.set(next, weightOf(next));
      candidates = this.exclusions.of(next, (other) => candidates.has(other));
    }
    return group;
  }

  private ladderFor(group: Terms): Terms {
    const members = [...group].sort(
      ([left, leftWeight], [right, rightWeight]) => rightWeight - leftWeight || left - right,
    );
    const ladder: Terms = new Map();
    let inputs: number[] = [];
    members.forEach(([literal, weight], index) => {
      inputs.push(literal);
      const step = weight - (members.at(index + 1)?.[1] ?? 0);
      if (step === 0) return;
      inputs = [this.rungFor(inputs)];
      ladder.set(inputs[0], step);
    });
    return ladder;
  }

  private rungFor(inputs: number[]): number {
    const known = inputs.length === 1 ? inputs[0] : this.rungs.get(inputs.join());
    if (known !== undefined) return known;
    const rung = positive(this.builder.newVariable(AUXILIARY));
    this.rungs.set(inputs.join(), rung);
    this.builder.addDisjunction(rung, Int32Array.from(inputs));
    // The rung is also the sum of its inputs, without which the linear relaxation would be weaker than before.
    const terms = [rung, ...inputs.map(negate)];
    this.builder.addWeightConstraint(
      TRUE_LITERAL,
      terms,
      terms.map(() => 1),
      inputs.length,
    );
    return rung;
  }
}
