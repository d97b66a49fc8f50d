/** What a solver's output claims, once its model is checked. */
import { checkFormulaAnswer } from '@regatta/api';
import { messageOf } from '@regatta/base';
import { hasSolution } from '../costs';
import type { Verdict } from '../plan';
import type { Result } from '../result';
import type { Ending } from './limited-process';
import type { OutputReader } from './output-reader';
import type { Task } from './task';

const VERDICTS_BY_EXIT_CODE = new Map<number | null, Verdict>([
  [10, 'SAT'],
  [20, 'UNSAT'],
  // clasp's code for an answer and an exhausted search, with or without an objective.
  [30, 'SAT'],
]);

const FORMULA_NAME = /\.(w?cnf|dimacs|opb|wbo)(\.(gz|bz2|xz))?$/i;

export type Answer = Pick<Result, 'verdict' | 'cost' | 'model' | 'fault' | 'message'>;

export function answerOf({ formula }: Task, output: OutputReader, ending: Ending): Answer {
  const verdict = output.verdict ?? VERDICTS_BY_EXIT_CODE.get(ending.exitCode);
  if (verdict === 'UNSAT') return { verdict };
  const words = output.valueWords();
  if (formula && words) return checkedAnswer(formula, words, { verdict, cost: output.cost }, ending);
  const { cost } = output;
  const owesModel = output.promisesModel || FORMULA_NAME.test(formula ?? '');
  if (owesModel) return verdict && !ending.exceeded ? { verdict, cost, model: 'missing' } : {};
  return { verdict: verdict ?? (cost && 'SAT'), cost };
}

function checkedAnswer(formula: string, words: string[], claim: Answer, ending: Ending): Answer {
  let check;
  try {
    check = checkFormulaAnswer(formula, words);
  } catch (error) {
    return { message: `its model cannot be checked: ${messageOf(error)}` };
  }
  const wasCutOff = ending.signal !== null || !hasSolution(claim);
  if (check.fault) return wasCutOff ? {} : { ...claim, fault: `its model is wrong: ${check.fault}` };
  if (check.cost === undefined) return { verdict: 'SAT', model: 'checked' };

  const cost = [String(check.cost)];
  const isAsClaimed = !claim.cost || BigInt(claim.cost[0]) === check.cost;
  if (isAsClaimed) return { verdict: claim.verdict ?? 'SAT', cost, model: 'checked' };
  if (wasCutOff) return { verdict: 'SAT', cost, model: 'checked' };
  return { ...claim, fault: `it claims cost ${claim.cost?.join(' ')}, but its model costs ${check.cost}` };
}
