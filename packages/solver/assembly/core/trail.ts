/** The partial assignment: which literals are true, in what order, and why. */
import { Ints, IntVector, Signs, structAt, withRoom, zeros } from '@regatta/base/assembly';
import { TRUE_LITERAL, variableOf } from '@regatta/ir/assembly';

/** What is known of an assigned variable, side by side so that it shares a cache line. */
@unmanaged
class Assignment {
  level!: i32;
  reason!: i32;
  /** Whatever else the reason needs to explain itself. */
  detail!: i32;
  position!: i32;
}

const ASSIGNMENT_WORDS = i32(offsetof<Assignment>() / sizeof<i32>());

/** A greater reason is a clause in the arena; a negative one is a propagator's. */
export const enum Reason {
  /** A decision, or a fact. */
  None,
  /** The detail is the clause's other literal. */
  Binary,
}

export class Trail {
  variableCount: i32 = 0;
  /** By literal: 1 for true, -1 for false, 0 for unassigned. */
  values: Signs = zeros<i8>(0);
  private assignments: Ints = zeros<i32>(0);
  literals: Ints = zeros<i32>(0);
  size: i32 = 0;
  level: i32 = 0;
  private readonly levelStarts: IntVector = IntVector.of(0);

  constructor() {
    this.resize(1);
    this.assign(TRUE_LITERAL, Reason.None, 0);
  }

  /** Only at the top level. Facts about variables that go are dropped. */
  resize(variableCount: i32): void {
    if (variableCount < this.variableCount) this.dropFactsFrom(2 * variableCount);
    this.variableCount = variableCount;
    this.values = withRoom(this.values, 2 * variableCount);
    this.assignments = withRoom(this.assignments, ASSIGNMENT_WORDS * variableCount);
    this.literals = withRoom(this.literals, variableCount);
  }

  @inline assign(literal: i32, reason: i32, detail: i32): void {
    const values = this.values;
    const assignment = this.assignmentOf(literal);
    const position = this.size++;
    assert(values[literal] === 0, 'A variable is assigned twice');
    values[literal] = 1;
    values[literal ^ 1] = -1;
    assignment.level = this.level;
    assignment.reason = reason;
    assignment.detail = detail;
    assignment.position = position;
    this.literals[position] = literal;
  }

  openLevel(): void {
    this.levelStarts.push(this.size);
    this.level++;
  }

  /** Unassigns all above `level`, which must be below the present one. */
  shrinkTo(level: i32): void {
    const values = this.values;
    const literals = this.literals;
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
  endOfLevel(level: i32): i32 {
    return level < this.level ? this.levelStarts.data[level + 1] : this.size;
  }

  /** The decision of a level from 1, or `TRUE_LITERAL` if it was opened for an assumption that held already. */
  decisionAt(level: i32): i32 {
    const start = this.levelStarts.data[level];
    if (start === this.endOfLevel(level)) return TRUE_LITERAL;
    const first = this.literals[start];
    return this.reasonOf(first) === Reason.None ? first : TRUE_LITERAL;
  }

  levelOf(literal: i32): i32 {
    return this.assignmentOf(literal).level;
  }

  reasonOf(literal: i32): i32 {
    return this.assignmentOf(literal).reason;
  }

  detailOf(literal: i32): i32 {
    return this.assignmentOf(literal).detail;
  }

  positionOf(literal: i32): i32 {
    return this.assignmentOf(literal).position;
  }

  setReason(literal: i32, reason: i32): void {
    this.assignmentOf(literal).reason = reason;
  }

  /** The value of `literal` if that is a fact, or else 0. */
  fixedValue(literal: i32): i8 {
    const value = this.values[literal];
    return value !== 0 && this.levelOf(literal) === 0 ? value : 0;
  }

  isComplete(): bool {
    return this.size === this.variableCount;
  }

  @inline private assignmentOf(literal: i32): Assignment {
    return structAt<Assignment>(this.assignments, variableOf(literal) * ASSIGNMENT_WORDS);
  }

  private dropFactsFrom(firstLiteral: i32): void {
    const size = this.size;
    this.values.fill(0);
    this.size = 0;
    for (let position = 0; position < size; position++) {
      const literal = this.literals[position];
      if (literal < firstLiteral) this.assign(literal, Reason.None, 0);
    }
  }
}
