/** Gives the reason of any implication as a clause, whether it is one or a propagator must explain it. */
import { Ints, IntVector } from '@regatta/base/assembly';
import { Clause, endOf, NO_CLAUSE } from './arena';
import { Conflict } from './conflict';
import { Counters } from './counters';
import { payloadOf, Propagators, slotOf } from './propagator';
import { Reason, Trail } from './trail';

/** A reason as `literals[start]` up to, but without, `literals[end]`. The implied literal is among them. */
export class Antecedent {
  readonly explanation: IntVector = new IntVector();
  literals: Ints = this.explanation.data;
  start: i32 = 0;
  end: i32 = 0;
  /** Its offset, if it is in the arena. */
  clause: i32 = NO_CLAUSE;
}

export class Reasons {
  /** One for each depth of a recursive walk, so that a deeper call never disturbs its caller's. */
  private readonly stack: Antecedent[] = [];
  private readonly ofLastConflict: Antecedent = new Antecedent();

  constructor(
    private readonly trail: Trail,
    private readonly arena: IntVector,
    private readonly conflict: Conflict,
    private readonly propagators: Propagators,
    private readonly counters: Counters,
  ) {}

  /** Of an implied variable. Valid until the same `depth` is asked for again, or clauses are collected. */
  @inline of(literal: i32, depth: i32): Antecedent {
    const trail = this.trail;
    if (depth >= this.stack.length) this.deepen(depth);
    const antecedent = this.stack[depth];
    const reason = trail.reasonOf(literal);
    if (reason > Reason.Binary) this.pointTo(reason, antecedent);
    else this.spellOut(literal ^ i32(trail.values[literal] < 0), reason, trail.detailOf(literal), antecedent);
    return antecedent;
  }

  /** The pending conflict as a false clause, which outlives backtracking. */
  ofConflict(): Antecedent {
    const conflict = this.conflict;
    if (conflict.reason > Reason.Binary) this.pointTo(conflict.reason, this.ofLastConflict);
    else this.spellOut(conflict.literal, conflict.reason, conflict.detail, this.ofLastConflict);
    return this.ofLastConflict;
  }

  private deepen(depth: i32): void {
    while (this.stack.length <= depth) this.stack.push(new Antecedent());
  }

  @inline private pointTo(clause: i32, antecedent: Antecedent): void {
    antecedent.literals = this.arena.data;
    antecedent.start = clause + Clause.Literals;
    antecedent.end = endOf(this.arena.data, clause);
    antecedent.clause = clause;
  }

  private spellOut(literal: i32, reason: i32, detail: i32, antecedent: Antecedent): void {
    assert(reason !== Reason.None, 'A decision has no reason');
    const explanation = antecedent.explanation;
    explanation.clear();
    explanation.push(literal);
    if (reason === Reason.Binary) explanation.push(detail);
    else this.propagators.at(slotOf(reason))!.explain(payloadOf(reason), detail, explanation);
    antecedent.literals = explanation.data;
    antecedent.start = 0;
    antecedent.end = explanation.length;
    antecedent.clause = NO_CLAUSE;
    this.counters.spend((Clause.Literals + explanation.length) >> 1);
  }
}
