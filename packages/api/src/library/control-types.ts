/** The types of the public `Control`. All of this must keep working in later releases. */
import type { Answer, FunctionTerm, Outcome, ProgramOptions, FullSolveOptions, Value } from './types';

export type Limits = Pick<ProgramOptions, 'signal' | 'timeLimit' | 'memoryLimit'>;

/** Limits and reasoning options given here hold for each call that has none of its own. */
export type ControlOptions = Omit<
  FullSolveOptions,
  'ifixed' | 'imin' | 'imax' | 'istop' | 'iquery' | 'ilearnt' | 'iheuristic' | 'satPrepro' | 'breakSymmetries'
>;

/** The text of an atom, as in `'query(3)'`, or the atom as a term; for a formula, a variable's number or name. */
export type Atom = Exclude<Value, { readonly type: 'infimum' | 'supremum' }>;

/**
 * A truth value for each atom, or a list. There, an atom alone is assumed true, a negative number is the false
 * literal of a formula, and a pair is an atom and its truth value.
 */
export type Assumptions = Readonly<Record<string, boolean>> | readonly (Atom | readonly (Atom | boolean)[])[];

/** Some of the assumptions, in their form. */
export type Core<Form> = Form extends readonly (infer Entry)[] ? Entry[] : Partial<Form>;

export interface QueryOptions<Form extends Assumptions = Assumptions>
  extends
    Limits,
    Pick<
      FullSolveOptions,
      'models' | 'project' | 'brave' | 'cautious' | 'optMode' | 'optAll' | 'optValue' | 'optIgnore'
    > {
  /** They hold for this search alone. */
  readonly assumptions?: Form;
}

export interface ControlOutcome<Form = Assumptions> extends Outcome {
  /** Those since the last result. */
  readonly warnings: string[];
  /** If there is no answer under the assumptions: those that clash. If it is empty, they are not to blame. */
  readonly core?: Core<Form>;
}

export interface ControlResult<Form = Assumptions> extends ControlOutcome<Form> {
  /** In the order found: when optimising, the last is the best. */
  readonly answers: Answer[];
}

/** The name of a part, and the values of its parameters. */
export type Part = readonly (string | readonly Value[])[];

export interface AtomInfo {
  readonly atom: string;
  readonly term: FunctionTerm;
  readonly fact: boolean;
  readonly external: boolean;
}
