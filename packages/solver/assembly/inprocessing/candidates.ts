/** Which clauses vivification tries, and in what order: so that neighbours begin with the same decisions. */
import { Ints, IntVector, KeySorter, withRoom, zeros } from '@regatta/base/assembly';
import { Clause, endOf, FIRST_CLAUSE, Flag, glueOf } from '../core/arena';
import { ClauseStore } from '../core/clause-store';
import { Engine } from '../core/engine';
import { CORE_GLUE } from '../learning/glue';

export const enum Tier {
  /** Learnt clauses of low glue, those that stay for good before the others. */
  Learnt,
  /** The problem's own. */
  Original,
}

const MAX_CANDIDATE_GLUE = 7;
const MOST_ORIGINALS = 2000;
export const NO_LITERAL = 0;

/** The least significant first. */
const enum SortKey {
  SecondLiteral,
  FirstLiteral,
  FirstCount,
  IsCore,
}

export class Candidates {
  /** The next is the last. */
  readonly clauses: IntVector = new IntVector();
  /** By literal: in how many candidates it is. */
  counts: Ints = zeros<i32>(0);
  private readonly sorter: KeySorter = new KeySorter();

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    readonly tier: Tier,
  ) {}

  /** Lines up the clauses that have not been tried. Their offsets hold until the next collection. */
  lineUp(): void {
    const arena = this.engine.arena;
    const words = arena.data;
    const counts = (this.counts = withRoom(this.counts, 2 * this.engine.trail.variableCount).fill(0));
    const isLearnt = this.tier === Tier.Learnt;
    const most = isLearnt ? i32.MAX_VALUE : MOST_ORIGINALS;
    const clauses = this.clauses;
    clauses.clear();
    let clause = isLearnt ? this.store.firstLearnt : FIRST_CLAUSE;
    for (; clause < arena.length && clauses.length < most; clause = endOf(words, clause)) {
      const flags = words[clause + Clause.Flags];
      if (flags & (Flag.Vivified | Flag.Garbage) || ((flags & Flag.Learnt) !== 0) !== isLearnt) continue;
      if (glueOf(flags) > MAX_CANDIDATE_GLUE) continue;
      clauses.push(clause);
      for (let index = clause + Clause.Literals; index < endOf(words, clause); index++)
        counts[words[index]]++;
    }
    for (let key = SortKey.SecondLiteral; key <= SortKey.IsCore; key++) this.sortBy(key);
    this.engine.counters.spend(20 * clauses.length);
  }

  /** The clause's literal that is in most candidates, the lowest of equals, leaving out `except`. */
  private commonest(clause: i32, except: i32): i32 {
    const counts = this.counts;
    const words = this.engine.arena.data;
    let best = NO_LITERAL;
    for (let index = clause + Clause.Literals, end = endOf(words, clause); index < end; index++) {
      const literal = words[index];
      if (literal === except) continue;
      if (counts[literal] > counts[best] || (counts[literal] === counts[best] && literal < best))
        best = literal;
    }
    return best;
  }

  private sortBy(key: SortKey): void {
    const clauses = this.clauses.data;
    this.sorter.start(this.clauses.length);
    for (let index = 0; index < this.clauses.length; index++)
      this.sorter.add(this.keyOf(clauses[index], key), clauses[index]);
    this.sorter.sortInto(clauses, 0);
  }

  private keyOf(clause: i32, key: SortKey): i32 {
    if (key === SortKey.IsCore)
      return i32(glueOf(this.engine.arena.data[clause + Clause.Flags]) <= CORE_GLUE);
    const first = this.commonest(clause, NO_LITERAL);
    if (key === SortKey.SecondLiteral) return this.commonest(clause, first);
    return key === SortKey.FirstLiteral ? first : this.counts[first];
  }
}
