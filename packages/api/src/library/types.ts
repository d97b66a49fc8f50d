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
export type WeightedLiterals = readonly [coefficient: Integer, literal: number, ...moreLiterals: number[]];

type Relation = '>=' | '<=' | '=';

export interface LinearConstraint<Product = WeightedLiterals, Sign = Relation> {
  readonly terms: readonly Product[];
  readonly relation: Sign;
  readonly bound: Integer;
  /** Makes the constraint soft: what it costs to break it. */
  readonly weight?: Integer;
}

/** A SAT, MaxSAT or pseudo-Boolean problem. A literal is a variable's number, from 1, or its negative. */
export interface FormulaData<Product = WeightedLiterals, Sign = Relation> {
  readonly clauses?: readonly (readonly number[])[];
  readonly softClauses?: readonly { readonly weight: Integer; readonly clause: readonly number[] }[];
  readonly constraints?: readonly LinearConstraint<Product, Sign>[];
  readonly minimize?: readonly Product[];
}

/** A formula that is declared without a type has plain arrays and strings. They are checked when it is read. */
export type GivenFormula = FormulaData<readonly Integer[], Relation | (string & {})>;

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

/** All that `solve` takes. */
export interface FullSolveOptions extends ProgramOptions, SolverOptions {
  /** At most this many answers, or all for 0. Without it: one, or all when optimising or computing consequences. */
  readonly models?: number;
}

/** As `FullSolveOptions`, without the further forms of these values, so that code which reads them meets no others. */
export interface SolveOptions extends FullSolveOptions {
  readonly threads?: number;
  readonly enumMode?: 'auto' | 'bt' | 'record' | 'brave' | 'cautious';
  readonly satPrepro?: string | number;
  readonly search?: 'alternate' | 'targeted' | 'focused' | 'plain' | 'voting' | 'stable' | 'guide';
  readonly optStrategy?: 'bb' | 'usc' | 'both';
  readonly optHeu?: boolean;
  readonly heuristic?: 'Berkmin' | 'Vmtf' | 'Vsids' | 'Unit' | 'None' | 'Domain';
  readonly lookahead?: 'atom' | 'body' | 'hybrid' | 'no';
  readonly randProb?: string | number;
  readonly resetRestarts?: boolean;
  readonly strengthen?: 'bin' | 'tern' | 'all' | 'no';
}

export interface GroundOptions extends ProgramOptions {
  /** `text` without it. */
  readonly format?: 'text' | 'lparse' | 'aspif' | 'reify';
}

export interface Answer {
  /** The shown atoms as text; for a formula, its true variables. */
  readonly atoms: string[];
  /** The same, structured. */
  readonly terms: Term[];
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
  /** Each as the command line would print it. Every call gives them; an outcome of your own making need not. */
  readonly warnings?: string[];
  readonly stats: Statistics;
}

/** One of the things that cannot hold together. */
export interface Reason {
  /** A `bound` is the bounds of a choice. A `negation` is an atom's clash with its classical negation, placed at a rule for either. */
  readonly kind: 'constraint' | 'bound' | 'negation' | 'clause';
  readonly text: string;
  /** Absent for a formula that was given as data. */
  readonly location?: { readonly file: string; readonly line: number; readonly column?: number };
  /** For a formula: its place among the hard clauses or among the constraints, from 0. */
  readonly index?: number;
  /** Those of the rule's variables in this instance, by name. */
  readonly values: Record<string, Term>;
}

export interface Explanation extends Outcome {
  readonly warnings: string[];
  /** Empty unless the status is `UNSATISFIABLE`; if it is empty then and `minimal`, no constraint is to blame. */
  readonly reasons: Reason[];
  /** Whether it is proved that none can be left out. After a limit, `reasons` is the smallest set so far. */
  readonly minimal: boolean;
}

export interface Result extends Outcome {
  /** In the order found: when optimising, the last is the best. */
  readonly answers: Answer[];
}
