/**
 * Bounded variable elimination (Eén and Biere): a variable's clauses give way to their resolvents if those are
 * no more. Where some of the clauses define the variable, only resolvents of these with the others are needed.
 */
import { IntVector } from '@regatta/base';
import { Role, negate, negative, positive, variableOf } from '@regatta/ir';
import { BucketQueue } from './bucket-queue';
import { HEADER, Pending, type ClauseSet } from '../clauses/clause-set';
import { BRANCH_SIZE, type GateFinder } from './gate-finder';
import type { Reconstruction } from '../clauses/reconstruction';
import { Hold } from '../clauses/variables';

const LONGEST_RESOLVENT = 100;
const KEY_COUNT = 512;

export interface EliminationLimits {
  /** A variable with more clauses than this of both signs stays. */
  readonly cutoff: number;
  /** Whether models must stay one to one. */
  readonly keepsModels: boolean;
}

/** The clauses of one literal, those of the definition first. */
class Side {
  readonly clauses = new IntVector();
  literal = 0;
  defining = 0;

  moveToDefinition(clause: number): void {
    const data = this.clauses.data;
    data[data.indexOf(clause)] = data[this.defining];
    data[this.defining++] = clause;
  }
}

export class Elimination {
  count = 0;
  private readonly queue: BucketQueue;
  private readonly left = new Side();
  private readonly right = new Side();
  /** Each as its length and then its literals. */
  private readonly resolvents = new IntVector();
  private readonly marks: Uint8Array;

  constructor(
    private readonly set: ClauseSet,
    private readonly finder: GateFinder,
    private readonly reconstruction: Reconstruction,
    private readonly limits: EliminationLimits,
  ) {
    this.queue = new BucketQueue(set.variables.count, KEY_COUNT);
    this.marks = new Uint8Array(set.counts.length);
  }

  /** Tries the variables whose clauses have changed since their last try, the cheapest first. */
  run(): void {
    const { set, queue } = this;
    const { touched, variables } = set;
    while (touched.length > 0) {
      const variable = touched.pop();
      if (variables.isActive(variable) && variables.holds[variable] === Hold.None)
        queue.push(variable, this.keyOf(variable));
    }
    while (set.budget.lasts() && !set.isContradictory) {
      const variable = queue.pop();
      if (variable === 0) return;
      const key = this.keyOf(variable);
      if (key > queue.lowestKey) {
        queue.push(variable, key);
      } else {
        set.pending[variable] &= ~Pending.Elimination;
        if (variables.isActive(variable) && variables.holds[variable] === Hold.None)
          this.tryVariable(variable);
      }
    }
  }

  private keyOf(variable: number): number {
    const ifTrue = this.set.counts[positive(variable)];
    const ifFalse = this.set.counts[negative(variable)];
    const pairs = ifTrue * ifFalse + ifTrue + ifFalse;
    return pairs < KEY_COUNT / 2
      ? pairs
      : Math.min(KEY_COUNT / 2 - 16 + Math.floor(Math.sqrt(pairs)), KEY_COUNT - 1);
  }

  private tryVariable(variable: number): void {
    const { set, left, right, limits } = this;
    const ifTrue = set.counts[positive(variable)];
    const ifFalse = set.counts[negative(variable)];
    if (Math.min(ifTrue, ifFalse) > limits.cutoff) return;
    if (!this.collect(left, positive(variable)) || !this.collect(right, negative(variable))) return;
    const isDefined =
      this.findConjunction(left, right) || this.findConjunction(right, left) || this.findBranch();
    // Atoms determine all other variables, so only an atom's elimination can merge two models.
    const mustBeDefined = limits.keepsModels && (set.variables.roles[variable] & Role.Atom) !== 0;
    if (mustBeDefined && !isDefined) return;

    if (!this.resolveAll(isDefined, ifTrue + ifFalse)) return;
    if (mustBeDefined) this.makeInputsAtoms();
    this.eliminate(variable, isDefined);
  }

  /** Returns false if a clause is too long. */
  private collect(side: Side, literal: number): boolean {
    const { set } = this;
    const arena = set.arena.data;
    const end = set.tidy(literal);
    side.literal = literal;
    side.defining = 0;
    side.clauses.clear();
    side.clauses.append(set.occurrences.pool.data, set.occurrences.starts[literal], end);
    const { data, length } = side.clauses;
    set.budget.ticks += 1 + length;
    for (let index = 0; index < length; index++) if (arena[data[index]] > LONGEST_RESOLVENT) return false;
    return true;
  }

  private findConjunction(output: Side, negation: Side): boolean {
    const { finder } = this;
    const arena = this.set.arena.data;
    finder.findConjunctions(output.literal);
    if (finder.conjunctions.length === 0) return false;
    const clause = finder.conjunctions.data[0];
    output.moveToDefinition(clause);
    for (let place = clause + HEADER, end = place + arena[clause]; place < end; place++) {
      if (arena[place] !== output.literal)
        negation.moveToDefinition(finder.implicationOf(negate(arena[place])));
    }
    return true;
  }

  private findBranch(): boolean {
    const { finder, left, right } = this;
    finder.findBranches(left.literal);
    if (finder.branches.length === 0) return false;
    for (let index = BRANCH_SIZE - 4; index < BRANCH_SIZE; index += 2) {
      left.moveToDefinition(finder.branches.data[index]);
      right.moveToDefinition(finder.branches.data[index + 1]);
    }
    return true;
  }

  /** Collects the resolvents, unless there are more than `most` or one is too long. */
  private resolveAll(isDefined: boolean, most: number): boolean {
    const { left, right, marks, set } = this;
    const arena = set.arena.data;
    this.resolvents.clear();
    let room = most;
    for (let index = 0; index < left.clauses.length && room >= 0; index++) {
      const clause = left.clauses.data[index];
      const start = clause + HEADER;
      const end = start + arena[clause];
      const isDefining = index < left.defining;
      const last = isDefined && !isDefining ? right.defining : right.clauses.length;
      for (let place = start; place < end; place++) marks[arena[place]] = 1;
      for (let other = isDefining ? right.defining : 0; other < last && room >= 0; other++) {
        const size = this.resolve(arena, clause, right.clauses.data[other]);
        if (size > LONGEST_RESOLVENT) room = -1;
        else if (size > 0) room--;
      }
      for (let place = start; place < end; place++) marks[arena[place]] = 0;
    }
    return room >= 0;
  }

  /** Adds the resolvent of the marked clause and `other`, and returns its size, or 0 for a tautology. */
  private resolve(arena: Int32Array, marked: number, other: number): number {
    const { resolvents, marks } = this;
    const pivot = this.left.literal;
    this.set.budget.ticks += 2;
    resolvents.reserve(arena[marked] + arena[other]);
    const data = resolvents.data;
    let next = resolvents.length + 1;
    for (let place = other + HEADER, end = place + arena[other]; place < end; place++) {
      const literal = arena[place];
      if (literal === negate(pivot) || marks[literal] === 1) continue;
      if (marks[negate(literal)] === 1) return 0;
      data[next++] = literal;
    }
    for (let place = marked + HEADER, end = place + arena[marked]; place < end; place++) {
      if (arena[place] !== pivot) data[next++] = arena[place];
    }
    const size = next - resolvents.length - 1;
    data[resolvents.length] = size;
    resolvents.length = next;
    return size;
  }

  /** Keeps it true that the atoms determine all other variables. */
  private makeInputsAtoms(): void {
    const { left, set } = this;
    const arena = set.arena.data;
    for (const clause of left.clauses.data.subarray(0, left.defining)) {
      for (let place = clause + HEADER, end = place + arena[clause]; place < end; place++) {
        set.variables.roles[variableOf(arena[place])] |= Role.Atom;
      }
    }
  }

  private eliminate(variable: number, isDefined: boolean): void {
    const { set, left, right, reconstruction } = this;
    const { data, length } = this.resolvents;
    for (let start = 0; start < length; start += data[start] + 1)
      set.derive(data, start + 1, start + 1 + data[start]);

    const arena = set.arena.data;
    const prefersLeft = isDefined
      ? left.defining <= right.defining
      : left.clauses.length <= right.clauses.length;
    const kept = prefersLeft ? left : right;
    for (let index = 0; index < (isDefined ? kept.defining : kept.clauses.length); index++) {
      const clause = kept.clauses.data[index];
      reconstruction.addClause(kept.literal, arena, clause + HEADER, clause + HEADER + arena[clause]);
    }
    reconstruction.addDefault(negate(kept.literal));

    for (let index = 0; index < left.clauses.length; index++) set.remove(left.clauses.data[index]);
    for (let index = 0; index < right.clauses.length; index++) set.remove(right.clauses.data[index]);
    set.budget.ticks += 2 * (left.clauses.length + right.clauses.length);
    set.variables.roles[variable] |= Role.Eliminated;
    set.propagate();
    this.count++;
  }
}
