import { IntVector } from '@regatta/base/assembly';
import { negate, positive, variableOf } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { Antecedent } from '../core/reasons';
import { Reason } from '../core/trail';
import { Mark, Marks } from './marks';

/** Traces assignments back to the decisions that they follow from. */
export class Causes {
  constructor(
    private readonly engine: Engine,
    private readonly marks: Marks,
  ) {}

  /** Pushes the decisions behind the value of `literal`. */
  ofLiteral(literal: i32, decisions: IntVector): void {
    this.mark(literal);
    this.trace(decisions);
  }

  /** Pushes the decisions behind the pending conflict. */
  ofConflict(decisions: IntVector): void {
    this.markAll(this.engine.reasons.ofConflict());
    this.trace(decisions);
  }

  private trace(decisions: IntVector): void {
    const trail = this.engine.trail;
    const variables = this.marks.variables;
    for (let index = 0; index < variables.length; index++) {
      const literal = positive(variables.data[index]);
      const reason = trail.reasonOf(literal);
      if (reason === Reason.None) decisions.push(trail.values[literal] > 0 ? literal : negate(literal));
      else if (reason === Reason.Binary) this.mark(trail.detailOf(literal));
      else this.markAll(this.engine.reasons.of(literal, 0));
    }
    this.engine.counters.spend(3 * variables.length);
    this.marks.clear();
  }

  private markAll(antecedent: Antecedent): void {
    for (let index = antecedent.start; index < antecedent.end; index++) this.mark(antecedent.literals[index]);
  }

  @inline private mark(literal: i32): void {
    if (this.engine.trail.levelOf(literal) > 0) this.marks.set(variableOf(literal), Mark.Seen);
  }
}
