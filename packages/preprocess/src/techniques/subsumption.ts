/**
 * Removes clauses that contain another, and literals that resolution with another clause removes (Eén and Biere).
 * Each possible subsumer is listed under just one of its variables, with a signature of all (Zhang).
 */
import { negate, negative, positive, variableOf, type Lists } from '@regatta/ir';
import { HEADER, Pending, type ClauseSet } from '../clauses/clause-set';

const LONGEST_SUBSUMER = 32;
const LONGEST_CANDIDATE = 1000;
const SUBSUMES = -1;
const UNRELATED = -2;

export class Subsumption {
  subsumed = 0;
  strengthened = 0;
  /** By literal: 0, but while the candidate or the present binary clauses have it. */
  private readonly marks: Uint8Array;
  /** By variable: 1 if it has got a new or shorter clause since the round before. */
  private readonly isFresh: Uint8Array;

  constructor(private readonly set: ClauseSet) {
    this.marks = new Uint8Array(set.counts.length);
    this.isFresh = new Uint8Array(set.variables.count);
  }

  run(): void {
    const { set, isFresh } = this;
    for (let variable = 1; variable < isFresh.length; variable++) {
      isFresh[variable] = (set.pending[variable] & Pending.Subsumption) === 0 ? 0 : 1;
      set.pending[variable] &= ~Pending.Subsumption;
      if (isFresh[variable] === 0 || !set.budget.lasts()) continue;
      this.compareBinaries(positive(variable));
      this.compareBinaries(negative(variable));
    }
    set.propagate();
    if (set.isContradictory || !set.budget.lasts()) return;

    const clauses = set.remaining();
    const subsumers = this.listSubsumers(clauses);
    const arena = set.arena.data;
    for (let index = clauses.length - 1; index >= 0 && set.budget.lasts(); index--) {
      const clause = clauses[index];
      if (arena[clause] > 2 && arena[clause] <= LONGEST_CANDIDATE) this.reduce(clause, subsumers);
    }
    set.propagate();
  }

  /** Removes repeated binary clauses of `literal`, and derives it if two of them resolve to that. */
  private compareBinaries(literal: number): void {
    const { set, marks } = this;
    if (set.counts[literal] < 2) return;
    const arena = set.arena.data;
    const pool = set.occurrences.pool.data;
    const start = set.occurrences.starts[literal];
    const end = start + set.occurrences.sizes[literal];
    for (let index = start; index < end; index++) {
      const clause = pool[index];
      if (arena[clause] !== 2) continue;
      const other = arena[clause + HEADER] ^ arena[clause + HEADER + 1] ^ literal;
      if (marks[negate(other)] === 1) set.deriveUnit(literal);
      if (marks[other] === 1) this.removeSubsumed(clause);
      marks[other] = 1;
    }
    for (let index = start; index < end; index++) {
      const clause = pool[index];
      if (arena[clause] === 2) marks[arena[clause + HEADER] ^ arena[clause + HEADER + 1] ^ literal] = 0;
    }
    set.budget.ticks += end - start;
  }

  /** By variable: pairs of a signature and a clause. A clause that was compared before has a variable that is not fresh. */
  private listSubsumers(clauses: Int32Array): Lists {
    const { set } = this;
    const arena = set.arena.data;
    const rarest = new Int32Array(clauses.length);
    const starts = new Int32Array(set.variables.count + 1);
    for (let index = 0; index < clauses.length; index++) {
      rarest[index] = this.rarestVariable(clauses[index]);
      if (rarest[index] !== 0) starts[rarest[index]] += 2;
    }
    for (let variable = 1; variable < starts.length; variable++) starts[variable] += starts[variable - 1];
    const items = new Int32Array(starts[starts.length - 1]);
    // The oldest come first, as candidates are removed from the newest down.
    for (let index = clauses.length - 1; index >= 0; index--) {
      if (rarest[index] === 0) continue;
      items[--starts[rarest[index]]] = clauses[index];
      items[--starts[rarest[index]]] = signatureOf(arena, clauses[index]);
    }
    set.budget.ticks += clauses.length + items.length;
    return { starts, items };
  }

  /** Gives 0 for a clause that is not worth trying as a subsumer. */
  private rarestVariable(clause: number): number {
    const arena = this.set.arena.data;
    const counts = this.set.counts;
    if (arena[clause] > LONGEST_SUBSUMER) return 0;
    let rarest = 0;
    let fewest = 0x3fffffff;
    for (let place = clause + HEADER, end = place + arena[clause]; place < end; place++) {
      const literal = arena[place];
      if (this.isFresh[variableOf(literal)] === 0) return 0;
      const count = counts[literal] + counts[negate(literal)];
      if (count < fewest) {
        fewest = count;
        rarest = variableOf(literal);
      }
    }
    return rarest;
  }

  private reduce(clause: number, subsumers: Lists): void {
    const { set, marks } = this;
    const arena = set.arena.data;
    const start = clause + HEADER;
    const end = start + arena[clause];
    for (let place = start; place < end; place++) marks[arena[place]] = 1;
    while (arena[clause] >= 2) {
      const outcome = this.findSubsumer(clause, subsumers);
      if (outcome === UNRELATED) break;
      if (outcome === SUBSUMES) {
        this.removeSubsumed(clause);
      } else {
        marks[outcome] = 0;
        set.strengthen(clause, outcome);
        this.strengthened++;
      }
    }
    for (let place = start; place < end; place++) marks[arena[place]] = 0;
  }

  /** For the marked clause: `SUBSUMES`, a literal that it can lose, or `UNRELATED`. */
  private findSubsumer(clause: number, { starts, items }: Lists): number {
    const { budget } = this.set;
    const arena = this.set.arena.data;
    const absent = ~signatureOf(arena, clause);
    for (let place = clause + HEADER, end = place + arena[clause]; place < end; place++) {
      const variable = variableOf(arena[place]);
      const last = starts[variable + 1];
      budget.ticks += 1 + ((last - starts[variable]) >> 4);
      for (let index = starts[variable]; index < last; index += 2) {
        if ((items[index] & absent) !== 0 || items[index + 1] === clause) continue;
        budget.ticks++;
        const outcome = this.compare(arena, items[index + 1]);
        if (outcome !== UNRELATED) return outcome;
      }
    }
    return UNRELATED;
  }

  private compare(arena: Int32Array, subsumer: number): number {
    const marks = this.marks;
    let outcome = arena[subsumer] === 0 ? UNRELATED : SUBSUMES;
    for (let place = subsumer + HEADER, end = place + arena[subsumer]; place < end; place++) {
      const literal = arena[place];
      if (marks[literal] === 1) continue;
      if (outcome !== SUBSUMES || marks[negate(literal)] === 0) return UNRELATED;
      outcome = negate(literal);
    }
    return outcome;
  }

  private removeSubsumed(clause: number): void {
    this.set.remove(clause);
    this.subsumed++;
  }
}

function signatureOf(arena: Int32Array, clause: number): number {
  let signature = 0;
  for (let place = clause + HEADER, end = place + arena[clause]; place < end; place++) {
    signature |= 1 << (Math.imul(variableOf(arena[place]), 0x9e3779b1) >>> 27);
  }
  return signature;
}
