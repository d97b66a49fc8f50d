import { Ints, zeros } from '@regatta/base/assembly';
import { Clause, endOf, FIRST_CLAUSE, Flag } from './arena';
import { Engine } from './engine';

/** Goes once through the long clauses that are not learnt, and then all binary ones, whose watches look alike. */
export class ProblemClauses {
  /** The present clause is `literals[start]` up to, but without, `literals[end]`. */
  literals: Ints = this.engine.arena.data;
  start: i32 = 0;
  end: i32 = 0;
  private nextClause: i32 = FIRST_CLAUSE;
  private readonly pair: Ints = zeros<i32>(2);
  /** The literal whose binary clauses are being read, and how many of them have been. */
  private owner: i32 = 0;
  private binariesRead: i32 = 0;

  constructor(private readonly engine: Engine) {}

  next(): bool {
    return this.nextLong() || this.nextBinary();
  }

  private nextLong(): bool {
    const arena = this.engine.arena;
    while (this.nextClause < arena.length) {
      const clause = this.nextClause;
      this.start = clause + Clause.Literals;
      this.end = this.nextClause = endOf(arena.data, clause);
      if (!(arena.data[clause + Clause.Flags] & (Flag.Learnt | Flag.Garbage))) return true;
    }
    return false;
  }

  private nextBinary(): bool {
    const watches = this.engine.watches;
    const pair = (this.literals = this.pair);
    this.start = 0;
    this.end = 2;
    for (; this.owner < watches.literalCount; this.owner++, this.binariesRead = 0) {
      while (this.binariesRead < watches.binaryCount(this.owner)) {
        pair[0] = this.owner;
        pair[1] = watches.pool[watches.binaryStart(this.owner) + this.binariesRead++];
        if (pair[0] < pair[1]) return true;
      }
    }
    return false;
  }
}
