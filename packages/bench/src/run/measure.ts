import { checkFormulaAnswer } from '@regatta/api';
import { messageOf } from '@regatta/base';
import { hasSolution, isCheaper } from '../costs';
import type { Verdict } from '../plan';
import { RESULTS_VERSION, type Result } from '../result';
import { runLimited, type Ending } from './limited-process';
import { OutputReader } from './output-reader';
import type { Task } from './task';
import { describeMachine } from './versions';

/** Improvements are timed to this share of the time limit. */
const TIMING_RESOLUTION = 1 / 200;

const VERDICTS_BY_EXIT_CODE = new Map<number | null, Verdict>([
  [10, 'SAT'],
  [20, 'UNSAT'],
]);

const FORMULA_NAME = /\.(w?cnf|dimacs|opb|wbo)(\.(gz|bz2|xz))?$/i;

type Answer = Pick<Result, 'verdict' | 'cost' | 'model' | 'fault' | 'message'>;

/** Runs one solver on one instance and checks the model that it prints. */
export async function measure(task: Task, abort: AbortSignal): Promise<Result> {
  const output = new OutputReader(task.timeLimit * TIMING_RESOLUTION);
  const ending = await runLimited(task, (text, seconds) => output.push(text, seconds), abort);
  // A solver that was killed may have been cut off in the middle of a number.
  if (!ending.signal) output.endLine(ending.seconds);

  const answer = abort.aborted ? {} : answerOf(task, output, ending);
  const message = answer.message ?? (ending.exceeded ? undefined : failureOf(ending, answer));
  return {
    ...blankResult(task),
    outcome: ending.exceeded ?? (message ? 'error' : 'finished'),
    seconds: rounded(ending.seconds),
    cpuSeconds: ending.cpuSeconds && rounded(ending.cpuSeconds),
    megabytes: ending.megabytes && Math.round(ending.megabytes),
    ...answer,
    message,
    improvements: improvementsOf(output, answer, ending),
    counters: Object.keys(output.counters).length > 0 ? output.counters : undefined,
  };
}

/** The result of a run of which nothing is known. */
export function blankResult({ id, setup }: Task): Result {
  return { version: RESULTS_VERSION, ...id, setup, machine: describeMachine(), outcome: 'error', seconds: 0 };
}

function answerOf({ formula }: Task, output: OutputReader, ending: Ending): Answer {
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

/** Costs better than the one that was accepted in the end have nothing to show for them. */
function improvementsOf(output: OutputReader, { cost }: Answer, ending: Ending): Result['improvements'] {
  if (!cost) return undefined;
  const steps = output.improvements.filter((step) => !isCheaper(step.cost, cost));
  if (steps.every((step) => isCheaper(cost, step.cost))) steps.push({ seconds: ending.seconds, cost });
  return steps.map((step) => ({ ...step, seconds: rounded(step.seconds) }));
}

/** Giving up with UNKNOWN and exit code 0 is no failure, only no answer. */
function failureOf({ exitCode, signal, errors }: Ending, { verdict }: Answer): string | undefined {
  if (!signal && (verdict || exitCode === 0)) return undefined;
  const lines = errors.split('\n').filter((line) => line.trim() !== '');
  const cause = lines.find((line) => /error/i.test(line)) ?? lines.at(-1);
  const ending = signal ? `ended by ${signal}` : `exit code ${exitCode}`;
  return cause ? `${ending}: ${cause.trim().slice(0, 300)}` : ending;
}

function rounded(seconds: number): number {
  return Math.round(seconds * 1000) / 1000;
}
