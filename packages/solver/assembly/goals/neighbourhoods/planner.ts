/** Lists the assumptions of a neighbourhood: a cost to save, and then values to keep, the farthest from it first. */
import { Bytes, Ints, IntVector, Random, swap, zeros } from '@regatta/base/assembly';
import { negate, Problem, variableOf } from '@regatta/ir/assembly';
import { Engine } from '../../core/engine';
import { Incumbent } from '../incumbent';
import { Objective } from '../objective';
import { ConstraintGraph } from './constraint-graph';
import { Kept, Nearness, Shape } from './shapes';

/** The chance that the cost to save is taken from a less significant level. */
const NEXT_LEVEL_CHANCE = 0.25;
const MOST_NEAR_VARIABLES = 20_000;
const NOT_KEPT = -1;

export class Planner {
  readonly literals: IntVector = new IntVector();
  /** The variables from which the others have followed, in some model. */
  private readonly isChoice: Bytes = zeros<u8>(this.problem.variableCount);
  private readonly candidates: IntVector = new IntVector();
  /** By variable: its place in `candidates`, while they are ordered. */
  private readonly places: Ints = zeros<i32>(this.problem.variableCount).fill(NOT_KEPT);
  private graph: ConstraintGraph | null = null;

  constructor(
    private readonly engine: Engine,
    private readonly random: Random,
    private readonly problem: Problem,
    private readonly objective: Objective,
    private readonly incumbent: Incumbent,
  ) {}

  /** All values of the best model, in the order of their variables: what is derived comes after what it rests on. */
  planSurvey(): void {
    this.literals.clear();
    for (let variable = 1; variable < this.isChoice.length; variable++) {
      const literal = this.incumbent.literalOf(variable);
      if (this.isOpen(literal)) this.literals.push(literal);
    }
  }

  noteChoices(decided: IntVector): void {
    for (let index = 0; index < decided.length; index++) this.isChoice[variableOf(decided.data[index])] = 1;
  }

  /** Leaves out the `freeCount` nearest values. Returns false if the best model has no cost that could be saved. */
  plan(shape: Shape, freeCount: i32): bool {
    const candidates = this.candidates;
    this.listCosts();
    if (candidates.length === 0) return false;
    const saving = negate(candidates.data[this.random.below(candidates.length)]);
    this.listKept(shape.kept);
    const pivot = this.random.below(candidates.length);
    if (shape.nearness === Nearness.Numbers) this.orderAround(pivot);
    else this.shuffle();
    if (shape.nearness === Nearness.Constraints) this.bringForward(variableOf(saving));
    this.literals.clear();
    this.literals.push(saving);
    for (let index = candidates.length - 1; index >= freeCount; index--)
      this.literals.push(candidates.data[index]);
    this.engine.counters.spend(candidates.length + (this.isChoice.length >> 3));
    return true;
  }

  private isOpen(literal: i32): bool {
    return this.engine.trail.fixedValue(literal) === 0;
  }

  /** Those of one level, mostly the first that is not settled. */
  private listCosts(): void {
    const sums = this.objective.sums;
    const candidates = this.candidates;
    candidates.clear();
    for (let level = this.objective.settledLevels(); level < sums.count; level++) {
      const earlier = candidates.length;
      for (let term = sums.starts[level]; term < sums.starts[level + 1]; term++) {
        const literal = sums.items[term];
        if (this.incumbent.holds(literal) && this.isOpen(literal)) candidates.push(literal);
      }
      if (candidates.length === earlier) continue;
      candidates.data.copyWithin(0, earlier, candidates.length);
      candidates.length -= earlier;
      if (!this.random.chance(NEXT_LEVEL_CHANCE)) break;
    }
    this.engine.counters.spend(sums.items.length >> 1);
  }

  private listKept(kept: Kept): void {
    const incumbent = this.incumbent;
    const candidates = this.candidates;
    candidates.clear();
    if (kept === Kept.Savings) {
      const costly = this.objective.sums.items;
      for (let term = 0; term < costly.length; term++)
        if (!incumbent.holds(costly[term]) && this.isOpen(costly[term]))
          candidates.push(negate(costly[term]));
      return;
    }
    for (let variable = 1; variable < this.isChoice.length; variable++) {
      if (!this.isChoice[variable] || (kept === Kept.TrueChoices && incumbent.signs[variable] < 0)) continue;
      if (this.isOpen(incumbent.literalOf(variable))) candidates.push(incumbent.literalOf(variable));
    }
  }

  private shuffle(): void {
    for (let index = this.candidates.length - 1; index > 0; index--)
      swap(this.candidates.data, index, this.random.below(index + 1));
  }

  /** By turns from after the pivot and from before it, round the ends. */
  private orderAround(pivot: i32): void {
    const inOrder = this.candidates.toArray();
    const count = inOrder.length;
    for (let index = 0; index < count; index++) {
      const offset = index & 1 ? count - 1 - (index >> 1) : index >> 1;
      this.candidates.data[index] = inOrder[(pivot + offset) % count];
    }
  }

  /** Moves the candidates near `start` to the front. */
  private bringForward(start: i32): void {
    if (!this.graph) this.graph = new ConstraintGraph(this.problem, this.random, this.engine.counters);
    const near = this.graph!.around(start, MOST_NEAR_VARIABLES);
    const literals = this.candidates.data;
    const places = this.places;
    for (let index = 0; index < this.candidates.length; index++) places[variableOf(literals[index])] = index;
    for (let index = 0, front = 0; index < near.length; index++) {
      const place = places[near.data[index]];
      if (place < front) continue;
      places[variableOf(literals[front])] = place;
      swap(literals, front++, place);
    }
    for (let index = 0; index < this.candidates.length; index++)
      places[variableOf(literals[index])] = NOT_KEPT;
  }
}
