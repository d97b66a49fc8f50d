import { IntVector } from '@regatta/base';
import { withRoom } from '../containers/arrays';

export const enum Mark {
  /** Met while resolving. Below the conflict's level, that puts it in the learnt clause. */
  Seen = 1,
  /** Follows from the learnt clause's literals. */
  Implied = 2,
  NotImplied = 4,
  /** To be resolved on while shrinking. */
  Open = 8,
}

/** Notes on variables that last for one analysis. */
export class Marks {
  bits = new Uint8Array(0);
  /** The variables that have any bit set, in the order they got their first. */
  readonly variables = new IntVector();

  resize(variableCount: number): void {
    this.bits = withRoom(this.bits, variableCount);
    this.variables.reserve(variableCount);
  }

  set(variable: number, mark: Mark): void {
    const { bits, variables } = this;
    if (bits[variable] === 0) variables.data[variables.length++] = variable;
    bits[variable] |= mark;
  }

  clear(): void {
    const { bits } = this;
    const { data, length } = this.variables;
    for (let index = 0; index < length; index++) bits[data[index]] = 0;
    this.variables.clear();
  }
}
