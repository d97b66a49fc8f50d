import type { Answer, FormulaData, GroundOptions, Outcome, Result, SolveOptions } from './types';
export { RegattaError } from './errors';
export type { Answer, FormulaData, GroundOptions, Outcome, Result, SolveOptions, Term, Value } from './types';
/**
 * Solves a logic program, the text of any other format that Regatta reads, or a formula given as data.
 * A limit ends it with what was found so far; a fault rejects with a `RegattaError`.
 */
export declare function solve(problem: string | FormulaData, options?: SolveOptions): Promise<Result>;
/** Yields answers as they are asked for, all of them unless `models` says otherwise, and returns the outcome. */
export declare function answers(problem: string | FormulaData, options?: SolveOptions): AsyncGenerator<Answer, Outcome, undefined>;
/** The ground program. A limit rejects with a `RegattaError`, as a fault does. */
export declare function ground(program: string, options?: GroundOptions): Promise<string>;
