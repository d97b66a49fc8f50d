/**
 * A sum often has a term for each value of a quantity, of which at most one is true. Taken as independent, those
 * bound nothing until nearly all are false. So they give way to a ladder of variables for "at least this value",
 * each weighing its step, as in the order encoding. The sum then propagates bounds, and is explained by them.
 */
import { Floats, FloatSorter, FloatVector, Ints, IntVector, KeySorter, zeros } from '@regatta/base/assembly';
import { negate, positive, Problem, TRUE_LITERAL, WeightedLists } from '@regatta/ir/assembly';
import { Budget } from '../budget';
import { ClauseSet } from '../clauses/clause-set';
import { KeyTable, NOT_FOUND } from '../key-table';
import { Variables } from '../clauses/variables';
import { Needs } from '../needs';
import { addDisjunction, addSum, newVariable } from './builder';
import { Exclusions } from './exclusions';

const LEAST_TERMS = 8;
/** The ladders of a longer sum would be most of the problem, and of its relaxation. */
const MOST_TERMS = 1000;
const LEAST_GROUP = 3;
const AUXILIARY = 0;

/** Gives the builder all sums anew, or none if there is nothing to restate. The models stay one to one. */
export function addLadders(problem: Problem, needs: Needs, budget: Budget): void {
  const constraints = problem.weightConstraints();
  const sums = constraints.sums;
  let first = 0;
  while (first < sums.count && !isWorthRestating(sums, first)) first++;
  if (first === sums.count) return;
  const set = new ClauseSet(problem.clauses(), new Variables(problem, needs, 0), budget, false);
  if (set.isContradictory) return;

  const ladders = new Ladders(new Exclusions(set, constraints), set.counts.length);
  for (let index = 0; index < sums.count; index++) {
    const head = constraints.heads[index];
    const bound = constraints.bounds[index];
    if (isWorthRestating(sums, index) && budget.lasts()) {
      ladders.restate(sums, index);
      addSum(head, ladders.literals.data, ladders.weights.data, 0, ladders.literals.length, bound);
    } else addSum(head, sums.items, sums.weights, sums.starts[index], sums.starts[index + 1], bound);
  }
}

/** A sum of equal weights must stay, for it may be the very reason that its terms exclude each other. */
function isWorthRestating(sums: WeightedLists, index: i32): bool {
  if (sums.sizeOf(index) < LEAST_TERMS || sums.sizeOf(index) > MOST_TERMS) return false;
  const start = sums.starts[index];
  for (let term = start; term < sums.starts[index + 1]; term++)
    if (sums.weights[term] !== sums.weights[start]) return true;
  return false;
}

class Ladders {
  /** After `restate`: other terms that have the same sum in every model. */
  readonly literals: IntVector = new IntVector();
  readonly weights: FloatVector = new FloatVector();
  /** By literal: its weight, while its term is still to be restated. */
  private readonly open: Floats;
  /** By the literals that they are the disjunction of, so that sums over the same quantity share a ladder. */
  private readonly rungs: KeyTable = new KeyTable();
  private readonly group: IntVector = new IntVector();
  private readonly negatedGroup: IntVector = new IntVector();
  private readonly candidates: IntVector = new IntVector();
  /** By literal: `stamp` for a candidate. */
  private readonly stamps: Ints;
  private stamp: i32 = 0;
  private readonly byLiteral: KeySorter = new KeySorter();
  private readonly byWeight: FloatSorter = new FloatSorter();

  constructor(
    private readonly exclusions: Exclusions,
    literalCount: i32,
  ) {
    this.open = zeros<f64>(literalCount);
    this.stamps = zeros<i32>(literalCount);
  }

  restate(sums: WeightedLists, index: i32): void {
    this.literals.clear();
    this.weights.clear();
    const end = sums.starts[index + 1];
    for (let term = sums.starts[index]; term < end; term++) this.open[sums.items[term]] = sums.weights[term];
    for (let term = sums.starts[index]; term < end; term++) {
      const first = sums.items[term];
      if (this.open[first] === 0) continue;
      this.findGroup(first, 0, this.group);
      this.findGroup(first, 1, this.negatedGroup);
      const flip = i32(this.negatedGroup.length > this.group.length);
      const group = flip ? this.negatedGroup : this.group;
      if (group.length >= LEAST_GROUP) this.addLadder(group, flip);
      else this.addTerm(first, this.take(first));
    }
  }

  private take(literal: i32): f64 {
    const weight = this.open[literal];
    this.open[literal] = 0;
    return weight;
  }

  private addTerm(literal: i32, weight: f64): void {
    this.literals.push(literal);
    this.weights.push(weight);
  }

  /** Open terms with `first` among them that exclude each other, after negating them if `flip` is 1. */
  private findGroup(first: i32, flip: i32, group: IntVector): void {
    const candidates = this.candidates;
    group.clear();
    for (let member = first ^ flip; ;) {
      this.narrowCandidates(member, flip, group.length === 0);
      group.push(member);
      if (candidates.length === 0) return;
      // A term of another weight is more likely to be another value of the same quantity.
      let index = 0;
      while (index < candidates.length && this.open[candidates.data[index] ^ flip] === this.open[first])
        index++;
      member = candidates.data[index < candidates.length ? index : 0];
    }
  }

  private narrowCandidates(member: i32, flip: i32, isFirst: bool): void {
    const excluded = this.exclusions.of(member);
    const before = this.stamp++;
    this.candidates.clear();
    for (let index = 0; index < excluded.length; index++) {
      const other = excluded.data[index];
      const isWanted = isFirst ? this.open[other ^ flip] > 0 : this.stamps[other] === before;
      if (!isWanted || other === member || this.stamps[other] === this.stamp) continue;
      this.stamps[other] = this.stamp;
      this.candidates.push(other);
    }
  }

  private addLadder(members: IntVector, flip: i32): void {
    this.byLiteral.sortValues(members);
    const weights = zeros<f64>(members.length);
    let uncovered: f64 = 0;
    for (let index = 0; index < members.length; index++) {
      weights[index] = this.take(members.data[index] ^ flip);
      uncovered += weights[index];
    }
    const order = this.byWeight.byFallingKey(weights, 0, members.length).data;
    const inputs = new IntVector();
    for (let place = 0; place < members.length; place++) {
      inputs.push(members.data[order[place]]);
      const step = weights[order[place]] - (place + 1 < members.length ? weights[order[place + 1]] : 0);
      if (step === 0) continue;
      const rung = this.rungFor(inputs);
      inputs.clear();
      inputs.push(rung);
      this.addTerm(rung ^ flip, step);
      uncovered -= step;
    }
    // Of negated members all but one are true, and the steps add up to the heaviest alone.
    if (flip) this.addTerm(TRUE_LITERAL, uncovered);
  }

  private rungFor(inputs: IntVector): i32 {
    const known = inputs.length === 1 ? inputs.data[0] : this.rungs.find(inputs);
    if (known !== NOT_FOUND) return known;
    const rung = positive(newVariable(AUXILIARY));
    this.rungs.add(inputs, rung);
    addDisjunction(rung, inputs.data, inputs.length);
    // The rung is also the sum of its inputs, without which the linear relaxation would be weaker than before.
    const terms = IntVector.of(rung);
    for (let index = 0; index < inputs.length; index++) terms.push(negate(inputs.data[index]));
    addSum(TRUE_LITERAL, terms.data, zeros<f64>(terms.length).fill(1), 0, terms.length, inputs.length);
    return rung;
  }
}
