import { IntVector } from '@regatta/base';
import { negate, variableOf, type ProofLog } from '@regatta/ir';
import type { Budget } from '../budget';
import { Occurrences } from './occurrences';
import type { Variables } from './variables';

/** A clause is an offset into the arena: there is its size, 0 once it is removed, and this much later its literals. */
export const HEADER = 2;
/** The other word of the header counts false literals during propagation. */
const FALSE_COUNT = 1;

/** Bits that say which techniques have not seen a variable since its clauses changed. */
export const enum Pending {
  Elimination = 1,
  Subsumption = 2,
  Congruence = 4,
}

/** The clauses, with full occurrence lists. Every change goes through here, and so into the proof. */
export class ClauseSet {
  isContradictory = false;
  readonly arena: IntVector;
  /** All clauses in the order of their age, some of them removed. */
  readonly clauses: IntVector;
  /** May hold removed clauses. */
  readonly occurrences: Occurrences;
  /** By literal: how many clauses have it. */
  readonly counts: Int32Array;
  /** By variable: `Pending` bits. */
  readonly pending: Uint8Array;
  /** Variables that have become pending for elimination; whoever takes them clears the bit. */
  readonly touched = new IntVector();
  readonly units = new IntVector();
  /** How many binary clauses there have ever been. */
  binariesSeen = 0;
  private propagated = 0;
  private readonly shrunk = new IntVector();
  private readonly scratch = new IntVector();
  private readonly values: Int8Array;

  constructor(
    given: Int32Array,
    readonly variables: Variables,
    readonly budget: Budget,
    private readonly proof: ProofLog | undefined,
  ) {
    this.values = variables.values;
    this.counts = new Int32Array(2 * variables.count);
    this.pending = new Uint8Array(variables.count).fill(
      Pending.Elimination | Pending.Subsumption | Pending.Congruence,
    );
    for (let variable = variables.count - 1; variable > 0; variable--) this.touched.push(variable);
    this.arena = new IntVector(5 * given.length);
    this.clauses = new IntVector(given.length);
    this.occurrences = new Occurrences(countLiterals(given, this.counts.length));
    for (let start = 0; start < given.length; start += given[start] + 1) {
      this.store(given, start + 1, start + 1 + given[start]);
    }
    this.propagate();
  }

  /** Adds a clause that follows by unit propagation, and has no variable twice. Units wait for `propagate`. */
  derive(literals: Int32Array, start: number, end: number): void {
    const { values, scratch } = this;
    scratch.clear();
    for (let index = start; index < end; index++) {
      const value = values[literals[index]];
      if (value > 0) return;
      if (value === 0) scratch.push(literals[index]);
    }
    this.proof?.add(scratch.data, 0, scratch.length);
    this.store(scratch.data, 0, scratch.length);
  }

  deriveUnit(literal: number): void {
    if (this.values[literal] > 0) return;
    this.prove(literal);
    this.assign(literal);
  }

  /** Puts a clause into the proof alone, as a step towards others. */
  prove(...literals: number[]): void {
    this.proof?.add(Int32Array.from(literals), 0, literals.length);
  }

  remove(clause: number): void {
    const arena = this.arena.data;
    const start = clause + HEADER;
    const end = start + arena[clause];
    this.proof?.remove(arena, start, end);
    arena[clause] = 0;
    for (let index = start; index < end; index++) {
      this.counts[arena[index]]--;
      this.touch(variableOf(arena[index]), Pending.Elimination);
    }
  }

  /** Replaces a clause by what is left without `literal`, which must follow by unit propagation. */
  strengthen(clause: number, literal: number): void {
    const arena = this.arena.data;
    const last = clause + HEADER + arena[clause] - 1;
    arena[arena.indexOf(literal, clause + HEADER)] = arena[last];
    arena[last] = literal;
    this.occurrences.remove(literal, clause);
    this.budget.ticks += this.occurrences.sizes[literal] >> 3;
    this.truncate(clause, arena[clause] - 1);
  }

  /** Drops removed clauses from the list of `literal`, and returns where it ends in the pool. */
  tidy(literal: number): number {
    const { starts, sizes } = this.occurrences;
    const start = starts[literal];
    if (sizes[literal] > this.counts[literal]) {
      const pool = this.occurrences.pool.data;
      const arena = this.arena.data;
      let kept = start;
      for (let index = start, end = start + sizes[literal]; index < end; index++) {
        if (arena[pool[index]] > 0) pool[kept++] = pool[index];
      }
      this.budget.ticks += sizes[literal];
      sizes[literal] = kept - start;
    }
    return start + sizes[literal];
  }

  /** The clauses that are left. Valid until one is added. */
  remaining(): Int32Array {
    const { data, length } = this.clauses;
    const arena = this.arena.data;
    let kept = 0;
    for (let index = 0; index < length; index++) if (arena[data[index]] > 0) data[kept++] = data[index];
    this.clauses.length = kept;
    this.budget.ticks += length >> 2;
    return this.clauses.view();
  }

  /** Works the units in, so that no clause has an assigned variable. */
  propagate(): void {
    const { units, shrunk } = this;
    const { starts, sizes } = this.occurrences;
    const arena = this.arena.data;
    const pool = this.occurrences.pool.data;
    while (this.propagated < units.length && !this.isContradictory) {
      const unit = units.data[this.propagated++];
      const falsified = negate(unit);
      for (let index = starts[unit], end = index + sizes[unit]; index < end; index++) {
        if (arena[pool[index]] > 0) this.remove(pool[index]);
      }
      for (let index = starts[falsified], end = index + sizes[falsified]; index < end; index++) {
        const clause = pool[index];
        if (arena[clause] === 0) continue;
        if (arena[clause + FALSE_COUNT]++ === 0) shrunk.push(clause);
        if (arena[clause + FALSE_COUNT] === arena[clause] - 1) this.deriveLastLiteral(clause);
      }
      this.budget.ticks += sizes[unit] + sizes[falsified];
      sizes[unit] = sizes[falsified] = 0;
    }
    // Clauses shrink only now, as a long one would else be searched for each literal that it loses.
    while (shrunk.length > 0 && !this.isContradictory) this.dropFalseLiterals(shrunk.pop());
  }

  private store(literals: Int32Array, start: number, end: number): void {
    if (end === start) return void (this.isContradictory = true);
    if (end === start + 1) return this.assign(literals[start]);
    const { occurrences } = this;
    const clause = this.arena.length;
    this.clauses.push(clause);
    this.arena.push(end - start);
    this.arena.push(0);
    this.arena.append(literals, start, end);
    for (let index = start; index < end; index++) {
      const literal = literals[index];
      if (occurrences.isFull(literal) && 4 * this.counts[literal] <= 3 * occurrences.sizes[literal])
        this.tidy(literal);
      occurrences.add(literal, clause);
      this.counts[literal]++;
      this.pending[variableOf(literal)] |= Pending.Subsumption | Pending.Congruence;
    }
    if (end === start + 2) this.binariesSeen++;
    this.budget.ticks += end - start;
  }

  private assign(literal: number): void {
    if (this.values[literal] < 0) this.isContradictory = true;
    if (this.values[literal] !== 0) return;
    this.values[literal] = 1;
    this.values[negate(literal)] = -1;
    this.units.push(literal);
  }

  private deriveLastLiteral(clause: number): void {
    const arena = this.arena.data;
    let index = clause + HEADER + arena[clause] - 1;
    while (index > clause + HEADER && this.values[arena[index]] < 0) index--;
    this.deriveUnit(arena[index]);
  }

  private dropFalseLiterals(clause: number): void {
    const arena = this.arena.data;
    if (arena[clause] === 0) return;
    arena[clause + FALSE_COUNT] = 0;
    const start = clause + HEADER;
    let kept = start;
    for (let index = start, end = start + arena[clause]; index < end; index++) {
      const literal = arena[index];
      if (this.values[literal] < 0) continue;
      arena[index] = arena[kept];
      arena[kept++] = literal;
    }
    this.truncate(clause, kept - start);
  }

  /** Keeps the first `size` literals. The others' lists must no longer have the clause. */
  private truncate(clause: number, size: number): void {
    const arena = this.arena.data;
    const start = clause + HEADER;
    const end = start + arena[clause];
    this.proof?.add(arena, start, start + size);
    this.proof?.remove(arena, start, end);
    for (let index = start; index < end; index++) {
      if (index >= start + size || size === 1) this.counts[arena[index]]--;
      this.touch(variableOf(arena[index]), Pending.Elimination | Pending.Subsumption | Pending.Congruence);
    }
    this.budget.ticks += arena[clause];
    arena[clause] = size === 1 ? 0 : size;
    if (size === 1) this.assign(arena[start]);
    if (size === 2) this.binariesSeen++;
  }

  private touch(variable: number, bits: number): void {
    if ((this.pending[variable] & Pending.Elimination) === 0) this.touched.push(variable);
    this.pending[variable] |= bits;
  }
}

function countLiterals(clauses: Int32Array, literalCount: number): Int32Array {
  const counts = new Int32Array(literalCount);
  for (let start = 0; start < clauses.length; start += clauses[start] + 1) {
    for (let index = start + clauses[start]; index > start; index--) counts[clauses[index]]++;
  }
  return counts;
}
