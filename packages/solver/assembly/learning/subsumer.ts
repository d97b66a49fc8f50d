/**
 * On-the-fly subsumption (Han and Somenzi; Hamadi, Jabbour and Saïs). A resolvent has all literals of both its
 * clauses but the pivot. If it is smaller than one of them it subsumes that one, which can then lose the pivot.
 */
import { IntVector } from '@regatta/base/assembly';
import { variableOf } from '@regatta/ir/assembly';
import { Clause, endOf, Flag, glueOf, NO_CLAUSE, withGlue, withoutHidden } from '../core/arena';
import { ClauseQueue } from '../core/clause-queue';
import { ClauseStore } from '../core/clause-store';
import { Engine } from '../core/engine';
import { Journal } from '../core/journal';
import { Reason } from '../core/trail';
import { Derivation } from './derivation';
import { Mark, Marks } from './marks';

export class Subsumer {
  /** The clauses that go, and what takes their place. */
  private readonly subsumed: IntVector = new IntVector();
  private readonly replacements: ClauseQueue = new ClauseQueue();
  private readonly shorter: IntVector = new IntVector();

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly journal: Journal,
    private readonly marks: Marks,
    private readonly derivation: Derivation,
  ) {}

  /** On the trail of the conflict, whose clause in the arena is `conflict`, if it has one. */
  checkResolvents(conflict: i32): void {
    const pivots = this.derivation.pivots;
    const sizes = this.derivation.sizes.data;
    // The clause that the resolvent so far equals, once it has lost the pivots.
    let equal = conflict;
    let isShorter = false;
    for (let step = 0; step < pivots.length; step++) {
      if (sizes[step + 1] >= sizes[step]) {
        if (isShorter) this.shorten(equal, pivots.data[step - 1]);
        equal = NO_CLAUSE;
      }
      const reason = this.engine.trail.reasonOf(pivots.data[step]);
      if (reason > Reason.Binary && this.isLarger(reason, sizes[step + 1])) equal = this.oneOf(equal, reason);
      isShorter = equal !== NO_CLAUSE;
    }
    if (!isShorter) return;
    // The last resolvent is as good as learnt.
    if (this.isLearnt(equal)) this.discard(equal);
    else this.shorten(equal, pivots.last());
  }

  /** Likewise, with no marks set: looks for `learnt`, as strengthened, in the last clause that was resolved. */
  checkLearnt(learnt: IntVector): void {
    const pivots = this.derivation.pivots;
    const clause = pivots.length > 0 ? this.engine.trail.reasonOf(pivots.last()) : NO_CLAUSE;
    if (clause <= Reason.Binary || this.subsumed.includes(clause) || !this.contains(clause, learnt)) return;
    if (this.isLearnt(clause)) this.discard(clause);
    else this.replace(clause, learnt);
  }

  /** After the backjump, when none of the clauses is a reason any more. */
  apply(): void {
    while (this.subsumed.length > 0) this.store.detach(this.subsumed.pop());
    this.replacements.moveTo(this.store);
  }

  /** Of two clauses that the same resolvent subsumes, one is enough, and that must be the problem's if either is. */
  private oneOf(earlier: i32, later: i32): i32 {
    if (earlier === NO_CLAUSE) return later;
    const keepsEarlier = !this.isLearnt(earlier);
    this.discard(keepsEarlier ? later : earlier);
    return keepsEarlier ? earlier : later;
  }

  /** All later pivots lie before `lastPivot` on the trail, and so do the other literals that stay. */
  private shorten(clause: i32, lastPivot: i32): void {
    const trail = this.engine.trail;
    const words = this.engine.arena.data;
    this.shorter.clear();
    for (let index = clause + Clause.Literals, end = endOf(words, clause); index < end; index++) {
      if (trail.positionOf(words[index]) < trail.positionOf(lastPivot)) this.shorter.push(words[index]);
    }
    this.replace(clause, this.shorter);
  }

  private replace(clause: i32, literals: IntVector): void {
    const flags = withoutHidden(this.engine.arena.data[clause + Clause.Flags]);
    this.journal.derived(literals.data, 0, literals.length);
    this.replacements.add(
      literals.data,
      0,
      literals.length,
      withGlue(flags, min(glueOf(flags), literals.length)),
    );
    this.discard(clause);
  }

  private discard(clause: i32): void {
    this.subsumed.push(clause);
    this.engine.counters.tally('Subsumed on the fly');
  }

  private isLearnt(clause: i32): bool {
    return (this.engine.arena.data[clause + Clause.Flags] & Flag.Learnt) !== 0;
  }

  /** Whether the clause has more than `size` literals that are no facts. */
  private isLarger(clause: i32, size: i32): bool {
    const words = this.engine.arena.data;
    const start = clause + Clause.Literals;
    const end = endOf(words, clause);
    let count = end - start;
    for (let index = start; index < end && count > size; index++)
      count -= i32(this.engine.trail.levelOf(words[index]) === 0);
    return count > size;
  }

  /** Both are false but for a pivot, so variables stand for their literals. */
  private contains(clause: i32, literals: IntVector): bool {
    const words = this.engine.arena.data;
    const end = endOf(words, clause);
    let missing = literals.length;
    if (end - clause - Clause.Literals <= missing) return false;
    for (let index = 0; index < missing; index++) this.marks.set(variableOf(literals.data[index]), Mark.Seen);
    for (let index = clause + Clause.Literals; index < end; index++)
      missing -= i32(this.marks.bits[variableOf(words[index])] !== 0);
    this.marks.clear();
    return missing === 0;
  }
}
