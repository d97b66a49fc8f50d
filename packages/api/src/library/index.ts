/** The public library. */
import { constants } from 'node:buffer';
import { RegattaError } from '@regatta/base';
import { converse } from './conversation';
import type { PlainAnswer, Request } from './protocol';
import { groundRequest, solveRequest } from './request';
import { parseTerm } from './term-text';
import type { Answer, FormulaData, GroundOptions, Outcome, Result, SolveOptions, Term } from './types';

export { RegattaError } from '@regatta/base';
export type { Answer, FormulaData, GroundOptions, Outcome, Result, SolveOptions, Term, Value } from './types';

function answerOf({ atoms, cost, optimal }: PlainAnswer): Answer {
  let terms: Term[] | undefined;
  return {
    atoms,
    get terms() {
      return (terms ??= atoms.map(parseTerm));
    },
    ...(cost && { cost }),
    ...(optimal && { optimal }),
  };
}

async function* search(request: Request, options: SolveOptions): AsyncGenerator<Answer, Outcome, undefined> {
  const conversation = converse(request, options);
  try {
    for (;;) {
      const { done, value } = await conversation.next();
      if (done) return value as Outcome;
      if (value.type === 'answers') yield* value.answers.map(answerOf);
    }
  } finally {
    await conversation.return(undefined);
  }
}

/**
 * Solves a logic program, the text of any other format that Regatta reads, or a formula given as data.
 * A limit ends it with what was found so far; a fault rejects with a `RegattaError`.
 */
export async function solve(problem: string | FormulaData, options: SolveOptions = {}): Promise<Result> {
  const found: Answer[] = [];
  const searching = search(solveRequest(problem, options), options);
  for (;;) {
    const { done, value } = await searching.next();
    if (done) return { ...value, answers: found };
    found.push(value);
  }
}

/** Yields answers as they are asked for, all of them unless `models` says otherwise, and returns the outcome. */
export async function* answers(
  problem: string | FormulaData,
  options: SolveOptions = {},
): AsyncGenerator<Answer, Outcome, undefined> {
  const request = solveRequest(problem, options);
  return yield* search(
    { ...request, settings: { number: '0', ...request.settings }, isPaced: true },
    options,
  );
}

/** The ground program. A limit rejects with a `RegattaError`, as a fault does. */
export async function ground(program: string, options: GroundOptions = {}): Promise<string> {
  let text = '';
  for await (const notice of converse(groundRequest(program, options), options)) {
    if (notice.type !== 'text') continue;
    if (text.length + notice.text.length > constants.MAX_STRING_LENGTH) {
      throw new RegattaError('limit', 'the ground program is too long for a string; use `regatta gringo`');
    }
    text += notice.text;
  }
  return text;
}
