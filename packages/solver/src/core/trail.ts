/** The partial assignment: which literals are true, in what order, and why. */
import { IntVector } from '@regatta/base';
import { TRUE_LITERAL } from '@regatta/ir';
import { withRoom } from '../containers/arrays';

/** What is known of an assigned variable, side by side in `records` so that it shares a cache line. */
export const enum Field {
  Level,
  Reason,
  /** Whatever else the reason needs to explain itself. */
  Detail,
  Position,
}

/** A greater reason is a clause in the arena; a negative one is a propagator's. */
export const enum Reason {
  /** A decision, or a fact. */
  None,
  /** The detail is the clause's other literal. */
  Binary,
}

export function recordOf(literal: number): number {
  return (literal >> 1) << 2;
}

/** `Trail.assign` on bare arrays, for the hot loop. */
export function writeAssignment(
  values: Int8Array,
  records: Int32Array,
  literals: Int32Array,
  literal: number,
  reason: number,
  detail: number,
  level: number,
  position: number,
): void {
  const record = (literal >> 1) << 2;
  values[literal] = 1;
  values[literal ^ 1] = -1;
  records[record | Field.Level] = level;
  records[record | Field.Reason] = reason;
  records[record | Field.Detail] = detail;
  records[record | Field.Position] = position;
  literals[position] = literal;
}

export class Trail {
  variableCount = 0;
  /** By literal: 1 for true, -1 for false, 0 for unassigned. */
  values = new Int8Array(0);
  records = new Int32Array(0);
  literals = new Int32Array(0);
  size = 0;
  level = 0;
  private readonly levelStarts = IntVector.from([0]);

  constructor() {
    this.resize(1);
    this.assign(TRUE_LITERAL, Reason.None, 0);
  }

  /** Only at the top level. Facts about variables that go are dropped. */
  resize(variableCount: number): void {
    if (variableCount < this.variableCount) this.dropFactsFrom(2 * variableCount);
    this.variableCount = variableCount;
    this.reserve(variableCount);
  }

  reserve(variableCount: number): void {
    this.values = withRoom(this.values, 2 * variableCount);
    this.records = withRoom(this.records, 4 * variableCount);
    this.literals = withRoom(this.literals, variableCount);
  }

  /** `literal` must be unassigned. */
  assign(literal: number, reason: number, detail: number): void {
    writeAssignment(
      this.values,
      this.records,
      this.literals,
      literal,
      reason,
      detail,
      this.level,
      this.size++,
    );
  }

  openLevel(): void {
    this.levelStarts.push(this.size);
    this.level++;
  }

  /** Unassigns all above `level`, which must be below the present one. */
  shrinkTo(level: number): void {
    const { values, literals } = this;
    const size = this.endOfLevel(level);
    for (let position = this.size - 1; position >= size; position--) {
      const literal = literals[position];
      values[literal] = 0;
      values[literal ^ 1] = 0;
    }
    this.size = size;
    this.level = level;
    this.levelStarts.length = level + 1;
  }

  /** The size of the trail without the levels above `level`. */
  endOfLevel(level: number): number {
    return level < this.level ? this.levelStarts.data[level + 1] : this.size;
  }

  /** The decision of a level from 1, or `TRUE_LITERAL` if it was opened for an assumption that held already. */
  decisionAt(level: number): number {
    const start = this.levelStarts.data[level];
    if (start === this.endOfLevel(level)) return TRUE_LITERAL;
    const first = this.literals[start];
    return this.reasonOf(first) === Reason.None ? first : TRUE_LITERAL;
  }

  levelOf(literal: number): number {
    return this.records[recordOf(literal) | Field.Level];
  }

  reasonOf(literal: number): number {
    return this.records[recordOf(literal) | Field.Reason];
  }

  positionOf(literal: number): number {
    return this.records[recordOf(literal) | Field.Position];
  }

  /** The value of `literal` if that is a fact, or else 0. */
  fixedValue(literal: number): number {
    const value = this.values[literal];
    return value !== 0 && this.levelOf(literal) === 0 ? value : 0;
  }

  isComplete(): boolean {
    return this.size === this.variableCount;
  }

  private dropFactsFrom(firstLiteral: number): void {
    const { literals, size } = this;
    this.values.fill(0, firstLiteral);
    this.size = 0;
    for (let position = 0; position < size; position++) {
      if (literals[position] < firstLiteral) this.assign(literals[position], Reason.None, 0);
    }
  }
}
