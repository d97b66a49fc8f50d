import { Bytes } from '@regatta/base/assembly';
import { positive } from '@regatta/ir/assembly';
import { Engine } from './core/engine';
import { Decider } from './decisions/decider';
import { Marks } from './learning/marks';

/** Keeps all that is by variable the same size. */
export class Variables {
  constructor(
    private readonly engine: Engine,
    private readonly marks: Marks,
    private readonly decider: Decider,
  ) {}

  resize(variableCount: i32, roles: Bytes | null): void {
    const firstNew = this.engine.trail.variableCount;
    this.engine.resize(variableCount);
    this.marks.resize(variableCount);
    this.decider.resize(firstNew, roles);
  }

  /** A variable of this lane's own until its task ends, as its positive literal. Backtracks to the top level. */
  addPrivate(): i32 {
    const variable = this.engine.trail.variableCount;
    this.engine.backtrack(0);
    this.resize(variable + 1, null);
    return positive(variable);
  }
}
