import { Ints, IntVector, zeros } from '@regatta/base/assembly';
import { positive, variableOf } from '@regatta/ir/assembly';
import { Trail } from '../core/trail';

export const NO_COLUMN = -1;

/** The variables of the relaxation: those of the problem that were no facts when it was made. */
export class Columns {
  /** By column. */
  readonly variables: Ints;
  private readonly columns: Ints;

  constructor(variableCount: i32, trail: Trail) {
    const columns = zeros<i32>(variableCount).fill(NO_COLUMN);
    const variables = new IntVector();
    for (let variable = 1; variable < variableCount; variable++) {
      if (trail.fixedValue(positive(variable)) !== 0) continue;
      columns[variable] = variables.length;
      variables.push(variable);
    }
    this.columns = columns;
    this.variables = variables.toArray();
  }

  get count(): i32 {
    return this.variables.length;
  }

  of(literal: i32): i32 {
    return variableOf(literal) < this.columns.length ? this.columns[variableOf(literal)] : NO_COLUMN;
  }
}
