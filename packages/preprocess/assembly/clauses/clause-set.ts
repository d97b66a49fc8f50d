import { ampleLength, Bytes, Ints, IntVector, Signs, zeros } from '@regatta/base/assembly';
import { addToProof, ClauseReader, negate, removeFromProof, variableOf } from '@regatta/ir/assembly';
import { Budget } from '../budget';
import { Occurrences } from './occurrences';
import { Variables } from './variables';

/** A clause is an offset into the arena: there is its size, 0 once it is removed, and this much later its literals. */
export const HEADER = 2;
/** The other word of the header counts false literals during propagation. */
const FALSE_COUNT = 1;
const NO_LITERAL = -1;

/** Bits that say which techniques have not seen a variable since its clauses changed. */
export const enum Pending {
  Elimination = 1,
  Subsumption = 2,
  Congruence = 4,
  All = 7,
}

/** The clauses, with full occurrence lists. Every change goes through here, and so into the proof. */
export class ClauseSet {
  isContradictory: bool = false;
  readonly arena: IntVector;
  /** All clauses in the order of their age, some of them removed. */
  readonly clauses: IntVector;
  /** May hold removed clauses. */
  readonly occurrences: Occurrences;
  /** By literal: how many clauses have it. */
  readonly counts: Ints;
  /** Variables that have become pending for elimination; whoever takes them clears the bit. */
  readonly touched: IntVector = new IntVector();
  readonly units: IntVector = new IntVector();
  /** How many binary clauses there have ever been. */
  binariesSeen: i32 = 0;
  /** By variable: `Pending` bits. */
  private readonly pending: Bytes;
  private propagated: i32 = 0;
  private readonly shrunk: IntVector = new IntVector();
  private readonly scratch: IntVector = new IntVector();
  private readonly values: Signs;

  constructor(
    given: ClauseReader,
    readonly variables: Variables,
    readonly budget: Budget,
    private readonly writesProof: bool,
  ) {
    this.values = variables.values;
    this.counts = zeros<i32>(2 * variables.count);
    this.pending = zeros<u8>(variables.count).fill(u8(Pending.All));
    this.arena = new IntVector(ampleLength(2 * given.wordCount));
    this.clauses = new IntVector(given.wordCount);
    this.occurrences = new Occurrences(countLiterals(given, 2 * variables.count));
    for (let variable = variables.count - 1; variable > 0; variable--) this.touched.push(variable);
    while (given.next()) this.store(given.literals, given.start, given.end);
    this.propagate();
  }

  /** Clears a `Pending` bit, and returns whether it was set. */
  takePending(variable: i32, bit: Pending): bool {
    const bits = this.pending[variable];
    this.pending[variable] = bits & ~u8(bit);
    return (bits & bit) !== 0;
  }

  /** Adds a clause that follows by unit propagation, and has no variable twice. Units wait for `propagate`. */
  derive(literals: Ints, start: i32, end: i32): void {
    const scratch = this.scratch;
    scratch.clear();
    for (let index = start; index < end; index++) {
      const value = this.values[literals[index]];
      if (value > 0) return;
      if (value === 0) scratch.push(literals[index]);
    }
    if (this.writesProof) addToProof(scratch.data, 0, scratch.length);
    this.store(scratch.data, 0, scratch.length);
  }

  deriveUnit(literal: i32): void {
    if (this.values[literal] > 0) return;
    this.prove(literal);
    this.assign(literal);
  }

  /** Puts a clause into the proof alone, as a step towards others. */
  prove(first: i32 = NO_LITERAL, second: i32 = NO_LITERAL, third: i32 = NO_LITERAL): void {
    if (!this.writesProof) return;
    const scratch = this.scratch;
    scratch.clear();
    if (first !== NO_LITERAL) scratch.push(first);
    if (second !== NO_LITERAL) scratch.push(second);
    if (third !== NO_LITERAL) scratch.push(third);
    addToProof(scratch.data, 0, scratch.length);
  }

  remove(clause: i32): void {
    const arena = this.arena.data;
    const start = clause + HEADER;
    const end = start + arena[clause];
    if (this.writesProof) removeFromProof(arena, start, end);
    arena[clause] = 0;
    for (let index = start; index < end; index++) {
      this.counts[arena[index]]--;
      this.touch(variableOf(arena[index]), Pending.Elimination);
    }
  }

  /** Replaces a clause by what is left without `literal`, which must follow by unit propagation. */
  strengthen(clause: i32, literal: i32): void {
    const arena = this.arena.data;
    const last = clause + HEADER + arena[clause] - 1;
    arena[arena.indexOf(literal, clause + HEADER)] = arena[last];
    arena[last] = literal;
    this.occurrences.remove(literal, clause);
    this.budget.spend(this.occurrences.sizes[literal] >> 3);
    this.truncate(clause, arena[clause] - 1);
  }

  /** Drops removed clauses from the list of `literal`, and returns where it ends in the pool. */
  tidy(literal: i32): i32 {
    const sizes = this.occurrences.sizes;
    const start = this.occurrences.starts[literal];
    if (sizes[literal] > this.counts[literal]) {
      const pool = this.occurrences.pool.data;
      const arena = this.arena.data;
      let kept = start;
      for (let index = start, end = start + sizes[literal]; index < end; index++) {
        if (arena[pool[index]] > 0) pool[kept++] = pool[index];
      }
      this.budget.spend(sizes[literal]);
      sizes[literal] = kept - start;
    }
    return start + sizes[literal];
  }

  /** The clauses that are left. Valid until one is added. */
  remaining(): IntVector {
    const clauses = this.clauses.data;
    const length = this.clauses.length;
    const arena = this.arena.data;
    let kept = 0;
    for (let index = 0; index < length; index++)
      if (arena[clauses[index]] > 0) clauses[kept++] = clauses[index];
    this.clauses.length = kept;
    this.budget.spend(length >> 2);
    return this.clauses;
  }

  /** Works the units in, so that no clause has an assigned variable. */
  propagate(): void {
    while (this.propagated < this.units.length && !this.isContradictory)
      this.apply(this.units.data[this.propagated++]);
    // Clauses shrink only now, as a long one would else be searched for each literal that it loses.
    while (this.shrunk.length > 0 && !this.isContradictory) this.dropFalseLiterals(this.shrunk.pop());
  }

  private apply(unit: i32): void {
    const starts = this.occurrences.starts;
    const sizes = this.occurrences.sizes;
    const pool = this.occurrences.pool.data;
    const arena = this.arena.data;
    const falsified = negate(unit);
    for (let index = starts[unit], end = index + sizes[unit]; index < end; index++) {
      if (arena[pool[index]] > 0) this.remove(pool[index]);
    }
    for (let index = starts[falsified], end = index + sizes[falsified]; index < end; index++) {
      const clause = pool[index];
      if (arena[clause] === 0) continue;
      if (arena[clause + FALSE_COUNT]++ === 0) this.shrunk.push(clause);
      if (arena[clause + FALSE_COUNT] === arena[clause] - 1) this.deriveLastLiteral(clause);
    }
    this.budget.spend(sizes[unit] + sizes[falsified]);
    sizes[unit] = sizes[falsified] = 0;
  }

  private store(literals: Ints, start: i32, end: i32): void {
    if (end === start) this.isContradictory = true;
    if (end === start + 1) this.assign(literals[start]);
    if (end < start + 2) return;
    const occurrences = this.occurrences;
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
      this.pending[variableOf(literal)] |= u8(Pending.Subsumption | Pending.Congruence);
    }
    if (end === start + 2) this.binariesSeen++;
    this.budget.spend(end - start);
  }

  private assign(literal: i32): void {
    if (this.values[literal] < 0) this.isContradictory = true;
    if (this.values[literal] !== 0) return;
    this.values[literal] = 1;
    this.values[negate(literal)] = -1;
    this.units.push(literal);
  }

  private deriveLastLiteral(clause: i32): void {
    const arena = this.arena.data;
    let index = clause + HEADER + arena[clause] - 1;
    while (index > clause + HEADER && this.values[arena[index]] < 0) index--;
    this.deriveUnit(arena[index]);
  }

  private dropFalseLiterals(clause: i32): void {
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
  private truncate(clause: i32, size: i32): void {
    const arena = this.arena.data;
    const start = clause + HEADER;
    const end = start + arena[clause];
    if (this.writesProof) {
      addToProof(arena, start, start + size);
      removeFromProof(arena, start, end);
    }
    for (let index = start; index < end; index++) {
      if (index >= start + size || size === 1) this.counts[arena[index]]--;
      this.touch(variableOf(arena[index]), Pending.All);
    }
    this.budget.spend(arena[clause]);
    arena[clause] = size === 1 ? 0 : size;
    if (size === 1) this.assign(arena[start]);
    if (size === 2) this.binariesSeen++;
  }

  private touch(variable: i32, bits: Pending): void {
    if ((this.pending[variable] & Pending.Elimination) === 0) this.touched.push(variable);
    this.pending[variable] |= u8(bits);
  }
}

function countLiterals(clauses: ClauseReader, literalCount: i32): Ints {
  const counts = zeros<i32>(literalCount);
  while (clauses.next()) {
    for (let index = clauses.start; index < clauses.end; index++) counts[clauses.literals[index]]++;
  }
  return counts;
}
