/**
 * Blocked clause elimination (Järvisalo, Biere and Heule): a clause can go if all its resolvents on one literal are
 * tautologies, since flipping that literal then repairs any model of the rest. Models are not kept one to one.
 */
import { Bytes, IntVector, zeros } from '@regatta/base/assembly';
import { negate, variableOf } from '@regatta/ir/assembly';
import { ClauseSet, HEADER } from '../clauses/clause-set';
import { Reconstruction } from '../clauses/reconstruction';
import { Hold } from '../clauses/variables';

export class Blocking {
  count: i32 = 0;
  private readonly marks: Bytes = zeros<u8>(this.set.counts.length);
  private readonly clauses: IntVector = new IntVector();

  constructor(
    private readonly set: ClauseSet,
    private readonly reconstruction: Reconstruction,
  ) {}

  /** One pass over the literals whose negations are in no more clauses than `cutoff`. */
  run(cutoff: f64): void {
    const set = this.set;
    for (let literal = 2; literal < set.counts.length && set.budget.lasts(); literal++) {
      const variable = variableOf(literal);
      if (!set.variables.isActive(variable) || set.variables.holds[variable] !== Hold.None) continue;
      if (set.counts[negate(literal)] <= cutoff) this.removeBlockedBy(literal);
    }
  }

  private removeBlockedBy(literal: i32): void {
    const set = this.set;
    const end = set.tidy(literal);
    this.clauses.clear();
    this.clauses.append(set.occurrences.pool.data, set.occurrences.starts[literal], end);
    for (let index = 0; index < this.clauses.length; index++) {
      const clause = this.clauses.data[index];
      if (!this.isBlocked(clause, literal)) continue;
      this.reconstruction.addClause(
        literal,
        set.arena.data,
        clause + HEADER,
        clause + HEADER + set.arena.data[clause],
      );
      set.remove(clause);
      this.count++;
    }
  }

  private isBlocked(clause: i32, literal: i32): bool {
    const set = this.set;
    const end = set.tidy(negate(literal));
    let index = set.occurrences.starts[negate(literal)];
    this.markNegations(clause, 1);
    this.marks[negate(literal)] = 0;
    while (index < end && this.hasMarked(set.occurrences.pool.data[index])) index++;
    this.markNegations(clause, 0);
    return index === end;
  }

  private markNegations(clause: i32, mark: u8): void {
    const arena = this.set.arena.data;
    for (let place = clause + HEADER, end = place + arena[clause]; place < end; place++)
      this.marks[negate(arena[place])] = mark;
  }

  private hasMarked(clause: i32): bool {
    const arena = this.set.arena.data;
    this.set.budget.spend(2);
    for (let place = clause + HEADER, end = place + arena[clause]; place < end; place++) {
      if (this.marks[arena[place]]) return true;
    }
    return false;
  }
}
