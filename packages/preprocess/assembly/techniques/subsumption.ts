/**
 * Removes clauses that contain another, and literals that resolution with another clause removes (Eén and Biere).
 * Each possible subsumer is listed under just one of its variables, with a signature of all (Zhang).
 */
import { Bytes, Ints, IntVector, release, uncleared, zeros } from '@regatta/base/assembly';
import { Grouping, Lists, negate, negative, positive, variableOf } from '@regatta/ir/assembly';
import { ClauseSet, HEADER, Pending } from '../clauses/clause-set';
import { scatter } from '../key-table';

const LONGEST_SUBSUMER = 32;
const LONGEST_CANDIDATE = 1000;
const SUBSUMES = -1;
const UNRELATED = -2;

export class Subsumption {
  subsumed: i32 = 0;
  strengthened: i32 = 0;
  /** By literal: 0, but while the candidate or the present binary clauses have it. */
  private readonly marks: Bytes = zeros<u8>(this.set.counts.length);
  /** By variable: 1 if it has got a new or shorter clause since the round before. */
  private readonly isFresh: Bytes = zeros<u8>(this.set.variables.count);

  constructor(private readonly set: ClauseSet) {}

  run(): void {
    const set = this.set;
    for (let variable = 1; variable < this.isFresh.length; variable++) {
      this.isFresh[variable] = u8(set.takePending(variable, Pending.Subsumption));
      if (!this.isFresh[variable] || !set.budget.lasts()) continue;
      this.compareBinaries(positive(variable));
      this.compareBinaries(negative(variable));
    }
    set.propagate();
    if (set.isContradictory || !set.budget.lasts()) return;

    const clauses = set.remaining();
    const subsumers = this.listSubsumers(clauses);
    const arena = set.arena.data;
    for (let index = clauses.length - 1; index >= 0 && set.budget.lasts(); index--) {
      const clause = clauses.data[index];
      if (arena[clause] > 2 && arena[clause] <= LONGEST_CANDIDATE) this.reduce(clause, subsumers);
    }
    set.propagate();
  }

  /** Removes repeated binary clauses of `literal`, and derives it if two of them resolve to that. */
  private compareBinaries(literal: i32): void {
    const set = this.set;
    const marks = this.marks;
    if (set.counts[literal] < 2) return;
    const arena = set.arena.data;
    const pool = set.occurrences.pool.data;
    const start = set.occurrences.starts[literal];
    const end = start + set.occurrences.sizes[literal];
    for (let index = start; index < end; index++) {
      const clause = pool[index];
      if (arena[clause] !== 2) continue;
      const other = arena[clause + HEADER] ^ arena[clause + HEADER + 1] ^ literal;
      if (marks[negate(other)]) set.deriveUnit(literal);
      if (marks[other]) this.removeSubsumed(clause);
      marks[other] = 1;
    }
    for (let index = start; index < end; index++) {
      const clause = pool[index];
      if (arena[clause] === 2) marks[arena[clause + HEADER] ^ arena[clause + HEADER + 1] ^ literal] = 0;
    }
    set.budget.spend(end - start);
  }

  /** By variable: pairs of a signature and a clause. The oldest come first, as candidates go from the newest down. */
  private listSubsumers(clauses: IntVector): Lists {
    const rarest = uncleared<i32>(clauses.length);
    for (let index = 0; index < clauses.length; index++)
      rarest[index] = this.rarestVariable(clauses.data[index]);
    const grouping = new Grouping(this.set.variables.count);
    while (grouping.nextPass()) {
      for (let index = 0; index < clauses.length; index++) {
        if (rarest[index] === 0) continue;
        grouping.add(rarest[index], signatureOf(this.set.arena.data, clauses.data[index]));
        grouping.add(rarest[index], clauses.data[index]);
      }
    }
    release(rarest);
    const subsumers = grouping.lists();
    this.set.budget.spend(clauses.length + subsumers.items.length);
    return subsumers;
  }

  /** Gives 0 for a clause that is not worth trying. One that was compared before has a variable that is not fresh. */
  private rarestVariable(clause: i32): i32 {
    const arena = this.set.arena.data;
    const counts = this.set.counts;
    if (arena[clause] > LONGEST_SUBSUMER) return 0;
    let rarest = 0;
    let fewest = i32.MAX_VALUE;
    for (let place = clause + HEADER, end = place + arena[clause]; place < end; place++) {
      const literal = arena[place];
      if (!this.isFresh[variableOf(literal)]) return 0;
      const count = counts[literal] + counts[negate(literal)];
      if (count < fewest) {
        fewest = count;
        rarest = variableOf(literal);
      }
    }
    return rarest;
  }

  private reduce(clause: i32, subsumers: Lists): void {
    const marks = this.marks;
    const arena = this.set.arena.data;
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
        this.set.strengthen(clause, outcome);
        this.strengthened++;
      }
    }
    for (let place = start; place < end; place++) marks[arena[place]] = 0;
  }

  /** For the marked clause: `SUBSUMES`, a literal that it can lose, or `UNRELATED`. */
  private findSubsumer(clause: i32, subsumers: Lists): i32 {
    const budget = this.set.budget;
    const arena = this.set.arena.data;
    const pairs = subsumers.items;
    const absent = ~signatureOf(arena, clause);
    for (let place = clause + HEADER, end = place + arena[clause]; place < end; place++) {
      const variable = variableOf(arena[place]);
      budget.spend(1 + (subsumers.sizeOf(variable) >> 4));
      for (
        let index = subsumers.starts[variable], last = subsumers.starts[variable + 1];
        index < last;
        index += 2
      ) {
        if ((pairs[index] & absent) !== 0 || pairs[index + 1] === clause) continue;
        budget.spend(1);
        const outcome = this.compare(arena, pairs[index + 1]);
        if (outcome !== UNRELATED) return outcome;
      }
    }
    return UNRELATED;
  }

  private compare(arena: Ints, subsumer: i32): i32 {
    const marks = this.marks;
    let outcome = arena[subsumer] === 0 ? UNRELATED : SUBSUMES;
    for (let place = subsumer + HEADER, end = place + arena[subsumer]; place < end; place++) {
      const literal = arena[place];
      if (marks[literal]) continue;
      if (outcome !== SUBSUMES || !marks[negate(literal)]) return UNRELATED;
      outcome = negate(literal);
    }
    return outcome;
  }

  private removeSubsumed(clause: i32): void {
    this.set.remove(clause);
    this.subsumed++;
  }
}

function signatureOf(arena: Ints, clause: i32): i32 {
  let signature = 0;
  for (let place = clause + HEADER, end = place + arena[clause]; place < end; place++) {
    signature |= 1 << (scatter(variableOf(arena[place])) >>> 27);
  }
  return signature;
}
