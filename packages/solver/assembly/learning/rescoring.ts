/** The other ways than bumping each variable of a conflict once, which `--score-res` chooses among. */
import { IntVector } from '@regatta/base/assembly';
import { variableOf } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { Antecedent } from '../core/reasons';
import { Derivation } from './derivation';

export class Rescoring {
  constructor(
    private readonly engine: Engine,
    private readonly derivation: Derivation,
  ) {}

  /** The variables that were resolved on, and those that are left. */
  listLeast(learnt: IntVector, involved: IntVector): void {
    const pivots = this.derivation.pivots;
    involved.clear();
    for (let step = 0; step < pivots.length; step++) involved.push(variableOf(pivots.data[step]));
    for (let index = 0; index < learnt.length; index++) involved.push(variableOf(learnt.data[index]));
  }

  /** Each variable, once for each of the resolved clauses that has it. */
  listOccurrences(conflict: Antecedent, involved: IntVector): void {
    const pivots = this.derivation.pivots;
    involved.clear();
    this.listAll(conflict, involved);
    for (let step = 0; step < pivots.length; step++)
      this.listAll(this.engine.reasons.of(pivots.data[step], 0), involved);
    this.engine.counters.spend(involved.length);
  }

  private listAll(antecedent: Antecedent, involved: IntVector): void {
    for (let index = antecedent.start; index < antecedent.end; index++) {
      const literal = antecedent.literals[index];
      if (this.engine.trail.levelOf(literal) > 0) involved.push(variableOf(literal));
    }
  }
}
