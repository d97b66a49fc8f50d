/** The types of the public library. All of this must keep working in later releases. */
import type { SolverOptions } from './solver-options';

/** A constant has no arguments, and a tuple has the empty name. */
export interface FunctionTerm {
  readonly type: 'function';
  readonly name: string;
  readonly args: readonly Term[];
  /** Classical negation, as in `-p(1)`. */
  readonly negated: boolean;
}

/** A ground term. A string stands for a quoted string, never for a constant. */
export type Term = number | string | FunctionTerm | { readonly type: 'infimum' | 'supremum' };

/**
 * What a program shows is typed as an atom, so that `terms[0].args` compiles. Where it shows a number or a string,
 * or is a formula, tell the cases apart with `typeof`, as for any `Term`.
 */
export type ShownTerm = Term & Omit<FunctionTerm, 'type'>;

/** A term to pass in: any `Term`, or one written short, as `{ name: 'red' }`. */
export type Value =
  Term | { readonly name: string; readonly args?: readonly Value[]; readonly negated?: boolean };

/** Stands behind `@name(…)`. An array gives one instance for each of its values. */
export type ExternalFunction = {
  call(...args: Term[]): Value | readonly Value[] | Promise<Value | readonly Value[]>;
}['call'];

/** Exact: a `bigint` where a `number` would not be. */
export type Integer = number | bigint;

/** A coefficient and the literals whose product it multiplies. */
export type WeightedLiterals = readonly Integer[];

export interface LinearConstraint {
  readonly terms: readonly WeightedLiterals[];
  /** Any other string is refused when the formula is read. */
  readonly relation: '>=' | '<=' | '=' | (string & {});
  readonly bound: Integer;
  /** Makes the constraint soft: what it costs to break it. */
  readonly weight?: Integer;
}

/** A SAT, MaxSAT or pseudo-Boolean problem. A literal is a variable's number, from 1, or its negative. */
export interface FormulaData {
  readonly clauses?: readonly (readonly number[])[];
  readonly softClauses?: readonly { readonly weight: Integer; readonly clause: readonly number[] }[];
  readonly constraints?: readonly LinearConstraint[];
  readonly minimize?: readonly WeightedLiterals[];
}

export interface ProgramOptions {
  /** Without it, the text decides. */
  readonly dialect?: 3 | 5;
  /** By predicate, a row for each fact: its arguments, or its only argument. */
  readonly facts?: Readonly<Record<string, readonly (Value | readonly Value[])[]>>;
  /** Override `#const`. */
  readonly constants?: Readonly<Record<string, Value>>;
  readonly functions?: Readonly<Record<string, ExternalFunction>>;
  /** Lets the text run Lua, which can read and write files. */
  readonly allowScripts?: boolean;
  /** Lets the text `#include` any file that this process can read. */
  readonly allowIncludes?: boolean;
  /** Grounds an incremental program as it stands at this step, in one pass. */
  readonly ifixed?: number;
  /** Stops the call, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** In seconds of wall time from the call. */
  readonly timeLimit?: number;
  /** In megabytes, for the whole process. */
  readonly memoryLimit?: number;
  /** Receives warnings, and what scripts print. */
  readonly onMessage?: (message: string) => void;
}

export interface SolveOptions extends ProgramOptions, SolverOptions {
  /** At most this many answers, or all for 0. Without it: one, or all when optimising or computing consequences. */
  readonly models?: number;
}

export interface GroundOptions extends ProgramOptions {
  /** `text` without it. */
  readonly format?: 'text' | 'lparse' | 'aspif' | 'reify';
}

/** An array's own methods would pass over a guard for a kind of term that is not a `Shown`. */
export interface Narrowing<Shown> {
  filter<Kind extends Term = never>(guard: (term: Shown | Kind) => term is Kind): Kind[];
  find<Kind extends Term = never>(guard: (term: Shown | Kind) => term is Kind): Kind | undefined;
}

export interface Answer<Shown = Term> {
  /** The shown atoms as text; for a formula, its true variables. */
  readonly atoms: string[];
  /** The same, structured. An element is read as `Shown`, but any term can be looked for or put in. */
  readonly terms: Narrowing<Shown> & Shown[] & Term[];
  /** Most significant first; absent when nothing is optimised. */
  readonly cost?: Integer[];
  /** With `optMode: 'optN'`: marks the optimal answers, which follow those that lead to the optimum. */
  readonly optimal?: true;
}

export interface Statistics {
  readonly models: number;
  readonly steps: number;
  readonly conflicts: number;
  readonly decisions: number;
  readonly seconds: number;
  readonly lanes: {
    readonly name: string;
    readonly conflicts: number;
    readonly exported: number;
    readonly imported: number;
    readonly winner: boolean;
  }[];
}

export interface Outcome {
  readonly status: 'SATISFIABLE' | 'UNSATISFIABLE' | 'OPTIMUM FOUND' | 'UNKNOWN';
  /** That of the best answer. */
  readonly cost?: Integer[];
  /** Whether it is proved that there is no further, or no better, answer. */
  readonly complete: boolean;
  /** Says which limit ended the call early, if one did. */
  readonly stopped?: string;
  /** Each as the command line would print it. */
  readonly warnings: string[];
  readonly stats: Statistics;
}

/** One of the things that cannot hold together. */
export interface Reason {
  /** A `bound` is the bounds of a choice. */
  readonly kind: 'constraint' | 'bound' | 'clause';
  readonly text: string;
  /** Absent for a formula that was given as data. */
  readonly location?: { readonly file: string; readonly line: number; readonly column?: number };
  /** For a formula: its place among the hard clauses or among the constraints, from 0. */
  readonly index?: number;
  /** Those of the rule's variables in this instance, by name. */
  readonly values: Record<string, Term>;
}

export interface Explanation extends Outcome {
  /** Empty unless the status is `UNSATISFIABLE`; if it is empty then and `minimal`, no constraint is to blame. */
  readonly reasons: Reason[];
  /** Whether it is proved that none can be left out. After a limit, `reasons` is the smallest set so far. */
  readonly minimal: boolean;
}

export interface Result<Shown = Term> extends Outcome {
  /** In the order found: when optimising, the last is the best. */
  readonly answers: Answer<Shown>[];
}
