/** Resolves a conflict back to the first unique implication point (Marques-Silva and Sakallah). */
import { IntVector } from '@regatta/base/assembly';
import { negate, variableOf } from '@regatta/ir/assembly';
import { Clause, endOf, NO_CLAUSE } from '../core/arena';
import { Engine } from '../core/engine';
import { Antecedent } from '../core/reasons';
import { Reason, Trail } from '../core/trail';
import { ClauseUses } from './clause-uses';
import { Derivation } from './derivation';
import { Mark, Marks } from './marks';

const MAX_REASON_GROWTH = 3;

export class Analysis {
  /** The false literals of the clause found, the one of the conflict's level first. */
  readonly learnt: IntVector = new IntVector();
  private readonly trail: Trail = this.engine.trail;

  constructor(
    private readonly engine: Engine,
    private readonly marks: Marks,
    private readonly uses: ClauseUses,
    private readonly derivation: Derivation | null,
  ) {}

  /** `conflict` has a literal of the present level. Leaves the variables that it met marked. */
  resolve(conflict: Antecedent): void {
    const trail = this.trail;
    const literals = trail.literals;
    const bits = this.marks.bits;
    const derivation = this.derivation;
    this.learnt.length = 1;
    let open = this.visitAll(conflict);
    let position = trail.size;
    if (derivation) derivation.start(open + this.learnt.length - 1);
    while (true) {
      do position--;
      while (bits[variableOf(literals[position])] === 0);
      if (--open === 0) break;
      const literal = literals[position];
      if (trail.reasonOf(literal) === Reason.Binary) open += this.visit(trail.detailOf(literal));
      else open += this.visitAll(this.engine.reasons.of(literal, 0));
      if (derivation) derivation.add(literal, open + this.learnt.length - 1);
    }
    this.learnt.data[0] = negate(literals[position]);
    this.engine.counters.spend(4 * this.marks.variables.length);
  }

  /** Marks the variables in the reasons of the learnt clause's literals (Liang et al.), unless they are many. */
  markReasons(involved: IntVector): void {
    const learnt = this.learnt;
    const words = this.engine.arena.data;
    const before = involved.length;
    for (let index = 1; index < learnt.length; index++) {
      const reason = this.trail.reasonOf(learnt.data[index]);
      if (reason === Reason.Binary) this.involve(this.trail.detailOf(learnt.data[index]), involved);
      if (reason <= Reason.Binary) continue;
      for (let place = reason + Clause.Literals, end = endOf(words, reason); place < end; place++) {
        this.involve(words[place], involved);
      }
      if (involved.length > MAX_REASON_GROWTH * before) {
        involved.length = before;
        return;
      }
    }
  }

  @inline private involve(literal: i32, involved: IntVector): void {
    if (this.marks.bits[variableOf(literal)] & Mark.Seen || this.trail.levelOf(literal) === 0) return;
    this.marks.set(variableOf(literal), Mark.Seen);
    involved.push(variableOf(literal));
  }

  /** Returns the number of new literals of the present level. */
  private visitAll(antecedent: Antecedent): i32 {
    const literals = antecedent.literals;
    if (antecedent.clause !== NO_CLAUSE) this.uses.note(antecedent.clause, antecedent.end);
    let open = 0;
    for (let index = antecedent.start, end = antecedent.end; index < end; index++)
      open += this.visit(literals[index]);
    return open;
  }

  @inline private visit(literal: i32): i32 {
    if (this.marks.bits[variableOf(literal)] !== 0) return 0;
    const level = this.trail.levelOf(literal);
    if (level === 0) return 0;
    this.marks.setFirst(variableOf(literal), Mark.Seen);
    if (level === this.trail.level) return 1;
    this.learnt.push(literal);
    return 0;
  }
}
