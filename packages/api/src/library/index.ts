/** The public library. */
import { RegattaError } from '@regatta/base';
import { eachAnswer, withAnswers } from './conversation';
import { groundCall, solveCall } from './request';
import { singleCall } from './single-call';
import type {
  Answer,
  Explanation,
  FormulaData,
  GroundOptions,
  Outcome,
  Result,
  ShownTerm,
  SolveOptions,
} from './types';

export { RegattaError } from '@regatta/base';
export type {
  Answer,
  Explanation,
  FormulaData,
  FunctionTerm,
  GroundOptions,
  Outcome,
  Reason,
  Result,
  ShownTerm,
  SolveOptions,
  Term,
  Value,
} from './types';
export { Control } from './control';
export type { Assumptions, AtomInfo, ControlOptions, ControlResult, QueryOptions } from './control-types';

/** No engine has longer strings than V8. */
const LONGEST_STRING = 2 ** 29 - 24;

/**
 * Solves a logic program, the text of any other format that Regatta reads, or a formula given as data.
 * A limit ends it with what was found so far; a fault rejects with a `RegattaError`.
 */
export function solve(problem: string, options?: SolveOptions): Promise<Result<ShownTerm>>;
export function solve(problem: FormulaData, options?: SolveOptions): Promise<Result<number>>;
export function solve(problem: string | FormulaData, options?: SolveOptions): Promise<Result>;
export async function solve(problem: string | FormulaData, options: SolveOptions = {}): Promise<Result> {
  const { command, setup } = solveCall(problem, options);
  return withAnswers(singleCall(command, setup, options));
}

/** Yields answers as they are asked for, all of them unless `models` says otherwise, and returns the outcome. */
export function answers(
  problem: string,
  options?: SolveOptions,
): AsyncGenerator<Answer<ShownTerm>, Outcome, undefined>;
export function answers(
  problem: FormulaData,
  options?: SolveOptions,
): AsyncGenerator<Answer<number>, Outcome, undefined>;
export function answers(
  problem: string | FormulaData,
  options?: SolveOptions,
): AsyncGenerator<Answer, Outcome, undefined>;
export async function* answers(
  problem: string | FormulaData,
  options: SolveOptions = {},
): AsyncGenerator<Answer, Outcome, undefined> {
  const { command, setup } = solveCall(problem, options);
  const settings = { number: '0', ...setup.settings };
  return yield* eachAnswer(singleCall(command, { ...setup, settings }, options, true));
}

/** Why a problem has no answer: a minimal set of its constraints, choice bounds or clauses that cannot hold together. */
export async function explain(
  problem: string | FormulaData,
  options: SolveOptions = {},
): Promise<Explanation> {
  const { command, setup } = solveCall(problem, options);
  const settings = { number: '1', ...setup.settings, explain: 'yes' };
  const call = singleCall(command, { ...setup, settings }, options);
  for (;;) {
    const { done, value } = await call.next();
    if (done) return { reasons: [], minimal: false, ...value };
  }
}

/** The ground program. A limit rejects with a `RegattaError`, as a fault does. */
export async function ground(program: string, options: GroundOptions = {}): Promise<string> {
  const { command, setup } = groundCall(program, options);
  let text = '';
  for await (const piece of singleCall(command, setup, options)) {
    if (text.length + piece.length > LONGEST_STRING) {
      throw new RegattaError('limit', 'the ground program is too long for a string; use `regatta gringo`');
    }
    text += piece;
  }
  return text;
}
