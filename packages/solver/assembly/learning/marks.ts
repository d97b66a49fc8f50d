import { Bytes, IntVector, withRoom, zeros } from '@regatta/base/assembly';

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
  bits: Bytes = zeros<u8>(0);
  /** The variables that have any bit set, in the order they got their first. */
  readonly variables: IntVector = new IntVector();

  resize(variableCount: i32): void {
    this.bits = withRoom(this.bits, variableCount);
  }

  @inline set(variable: i32, mark: Mark): void {
    const bits = this.bits[variable];
    if (bits === 0) this.variables.push(variable);
    this.bits[variable] = bits | u8(mark);
  }

  /** For a variable that has no mark yet. */
  @inline setFirst(variable: i32, mark: Mark): void {
    this.variables.push(variable);
    this.bits[variable] = u8(mark);
  }

  clear(): void {
    const bits = this.bits;
    const variables = this.variables.data;
    for (let index = 0, end = this.variables.length; index < end; index++) bits[variables[index]] = 0;
    this.variables.clear();
  }
}
