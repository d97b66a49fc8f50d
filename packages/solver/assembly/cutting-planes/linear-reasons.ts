/** Gives the reason of any implication as a linear constraint without facts. */
import { Engine } from '../core/engine';
import { payloadOf, slotOf } from '../core/propagator';
import { Antecedent } from '../core/reasons';
import { Reason } from '../core/trail';
import { LinearPropagator, Terms } from '../propagators/terms';
import { CliqueReasons } from './clique-reasons';
import { dropFacts, saturate } from './rules';

export class LinearReasons {
  /** Whether one since the last conflict, or that itself, was more than a clause. */
  hasMetSum: bool = false;
  private readonly terms: Terms = new Terms();

  constructor(
    private readonly engine: Engine,
    private readonly cliques: CliqueReasons,
  ) {}

  /** Each is valid until the next is asked for. `clause` stands in if backtracking has cleared the conflict. */
  ofConflict(clause: Antecedent): Terms {
    const conflict = this.engine.conflict;
    this.hasMetSum = this.findSum(conflict.literal, conflict.reason, conflict.detail);
    if (!this.hasMetSum) this.readClause(clause);
    return this.tidied();
  }

  of(literal: i32): Terms {
    const trail = this.engine.trail;
    if (this.findSum(literal, trail.reasonOf(literal), trail.detailOf(literal))) this.hasMetSum = true;
    else this.readClause(this.engine.reasons.of(literal, 0));
    return this.tidied();
  }

  private findSum(literal: i32, reason: i32, detail: i32): bool {
    if (reason === Reason.Binary) return this.cliques.find(literal, detail, this.terms);
    if (reason >= 0) return false;
    const propagator = this.engine.propagators.at(slotOf(reason))!;
    if (!(propagator instanceof LinearPropagator)) return false;
    return (propagator as LinearPropagator).explainLinearly(payloadOf(reason), detail, this.terms);
  }

  private readClause(clause: Antecedent): void {
    this.terms.start(clause.end - clause.start - 1);
    for (let index = clause.start; index < clause.end; index++) this.terms.push(clause.literals[index], 1);
  }

  private tidied(): Terms {
    dropFacts(this.terms, this.engine.trail);
    saturate(this.terms);
    return this.terms;
  }
}
