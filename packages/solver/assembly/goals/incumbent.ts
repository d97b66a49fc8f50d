/** The best model so far, of this lane or another, or one that is as good. It only ever guides a search. */
import { Bytes, Signs, zeros } from '@regatta/base/assembly';
import { negative, positive, variableOf } from '@regatta/ir/assembly';
import { Trail } from '../core/trail';
import { signOf } from '../decisions/heuristic';
import { Phases } from '../decisions/phases';

export class Incumbent {
  /** By variable of the problem, and empty before the first model. */
  signs: Signs = zeros<i8>(0);

  constructor(
    private readonly trail: Trail,
    private readonly variableCount: i32,
  ) {}

  get exists(): bool {
    return this.signs.length > 0;
  }

  holds(literal: i32): bool {
    return this.signs[variableOf(literal)] === signOf(literal);
  }

  literalOf(variable: i32): i32 {
    return this.signs[variable] > 0 ? positive(variable) : negative(variable);
  }

  takeTrail(): void {
    const signs = this.room();
    const values = this.trail.values;
    for (let variable = 0; variable < signs.length; variable++) signs[variable] = values[positive(variable)];
  }

  /** A model from before preprocessing lacks the variables that this has added. */
  take(model: Bytes): void {
    const signs = this.room();
    for (let variable = 0; variable < signs.length; variable++)
      signs[variable] = variable < model.length && model[variable] ? 1 : -1;
  }

  /** Makes its values the ones that the search tries first. */
  guide(phases: Phases): void {
    for (let variable = 1; variable < this.signs.length; variable++) phases.prefer(this.literalOf(variable));
  }

  private room(): Signs {
    if (!this.exists) this.signs = zeros<i8>(this.variableCount);
    return this.signs;
  }
}
