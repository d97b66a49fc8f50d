/** Why a problem has no answer. */
import type { Location } from '@regatta/base';
import type { ConstraintInstance } from '@regatta/grounder';
import type { Formula } from '@regatta/ir';
import type { Control } from '../run/control';
import type { LinedProgram } from '../sources/lined-program';
import type { ProgramText } from '../sources/program-text';

export type Explainable = ProgramText | LinedProgram | Formula;

/** An instance of a program's constraint or of the bounds of a choice, or a formula's clause or constraint. */
export interface Reason {
  readonly kind: ConstraintInstance['kind'] | 'clause';
  readonly text: string;
  /** Absent for a formula that was given as data. */
  readonly location?: Location;
  /** Its place among a formula's hard clauses, or among its constraints. */
  readonly index?: number;
  readonly variables: ConstraintInstance['variables'];
}

export interface Explanation {
  /** They cannot hold together. Without any, the rest of the problem has no answer by itself. */
  readonly reasons: readonly Reason[];
  /** Whether it is proved that none of them can be left out. */
  readonly isMinimal: boolean;
}

/** A problem whose constraints hold only where they are assumed to. */
export interface Relaxation {
  /** A literal for each constraint, in the order of the input. */
  readonly assumptions: readonly number[];
  reasonOf(assumption: number): Reason;
  loadInto(control: Control): void;
  /** Those of `members` that are needed, as seen from an answer that breaks only `assumption` among them. */
  neededWith?(assumption: number, members: readonly number[], isTrue: (literal: number) => boolean): number[];
}
