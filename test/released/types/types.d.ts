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
export type Term = number | string | FunctionTerm | {
    readonly type: 'infimum' | 'supremum';
};
/** A term to pass in: any `Term`, or one written short, as `{ name: 'red' }`. */
export type Value = Term | {
    readonly name: string;
    readonly args?: readonly Value[];
    readonly negated?: boolean;
};
/** Stands behind `@name(…)`. An array gives one instance for each of its values. */
export type ExternalFunction = {
    call(...args: Term[]): Value | readonly Value[] | Promise<Value | readonly Value[]>;
}['call'];
/** Exact: a `bigint` where a `number` would not be. */
export type Integer = number | bigint;
/** A coefficient and the literals whose product it multiplies. */
export type WeightedLiterals = readonly [coefficient: Integer, literal: number, ...moreLiterals: number[]];
export interface LinearConstraint {
    readonly terms: readonly WeightedLiterals[];
    readonly relation: '>=' | '<=' | '=';
    readonly bound: Integer;
    /** Makes the constraint soft: what it costs to break it. */
    readonly weight?: Integer;
}
/** A SAT, MaxSAT or pseudo-Boolean problem. A literal is a variable's number, from 1, or its negative. */
export interface FormulaData {
    readonly clauses?: readonly (readonly number[])[];
    readonly softClauses?: readonly {
        readonly weight: Integer;
        readonly clause: readonly number[];
    }[];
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
    readonly stats: Statistics;
}
export interface Result extends Outcome {
    /** In the order found: when optimising, the last is the best. */
    readonly answers: Answer[];
}
