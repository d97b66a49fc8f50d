/** The public library. */
import { RegattaError } from '@regatta/base';
import { eachAnswer, withAnswers } from './conversation';
import { groundCall, solveCall } from './request';
import { singleCall } from './single-call';
import type {
  Answer,
  Explanation,
  GivenFormula,
  FullSolveOptions,
  FunctionTerm,
  GroundOptions,
  Outcome,
  Result,
  Term,
} from './types';

export { MisuseError, RegattaError } from '@regatta/base';
export type {
  Answer,
  Explanation,
  FormulaData,
  FullSolveOptions,
  FunctionTerm,
  GroundOptions,
  Outcome,
  Reason,
  Result,
  SolveOptions,
  Term,
  Value,
} from './types';
export { Control } from './control';
export type { Assumptions, AtomInfo, ControlOptions, ControlResult, QueryOptions } from './control-types';

/** No engine has longer strings than V8. */
const LONGEST_STRING = 2 ** 29 - 24;

/** Whether a term has the form of an atom, and so a `name` and `args`: `terms.filter(isAtom)`. */
export function isAtom(term: Term): term is FunctionTerm {
  return typeof term === 'object' && term.type === 'function' && term.name !== '';
}

/**
 * Solves a logic program, the text of any other format that Regatta reads, or a formula given as data.
 * A limit ends it with what was found so far; a fault rejects with a `RegattaError`.
 */
export async function solve(problem: string | GivenFormula, options: FullSolveOptions = {}): Promise<Result> {
  const { command, setup } = solveCall(problem, options);
  return withAnswers(singleCall(command, setup, options));
}

/** Yields answers as they are asked for, all of them unless `models` says otherwise, and returns the outcome. */
export async function* answers(
  problem: string | GivenFormula,
  options: FullSolveOptions = {},
): AsyncGenerator<Answer, Outcome, undefined> {
  const { command, setup } = solveCall(problem, options);
  const settings = { number: '0', ...setup.settings };
  return yield* eachAnswer(singleCall(command, { ...setup, settings }, options, true));
}

/** Why a problem has no answer: a minimal set of its constraints, choice bounds or clauses that cannot hold together. */
export async function explain(
  problem: string | GivenFormula,
  options: FullSolveOptions = {},
): Promise<Explanation> {
  const { command, setup } = solveCall(problem, options);
  const settings = { number: '1', ...setup.settings, explain: 'yes' };
  const call = singleCall(command, { ...setup, settings }, options);
  for (;;) {
    const { done, value } = await call.next();
    if (done) return { reasons: [], minimal: false, warnings: [], ...value };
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
