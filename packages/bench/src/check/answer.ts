/** What a solver's output claims, once its solution is checked. */
import { messageOf } from '@regatta/base';
import { hasSolution } from '../costs';
import type { OutputReader } from '../output/output-reader';
import type { Claim, Verdict } from '../plan';
import type { Result } from '../result';
import type { Ending } from '../run/limited-process';
import type { Task } from '../run/task';
import { checkAnswerSet } from './answer-set';
import { atomsOf } from './atoms';
import { checkFormulaModel } from './formula-model';
import { kindOf, type InputKind } from './input-format';
import { excerpt, Unreadable } from './unreadable';

const VERDICTS_BY_EXIT_CODE = new Map<number | null, Verdict>([
  [10, 'SAT'],
  [20, 'UNSAT'],
  // clasp's code for an answer and an exhausted search, with or without an objective.
  [30, 'SAT'],
]);

/** In a command: constants, further program files, and options under which answers mean something else. */
const CHANGES_PROGRAM = /^(-c ?\w+=|--const|--supp|--i(fixed|base))|\.(lp|asp)$/;

export type Answer = Pick<Result, 'verdict' | 'cost' | 'model' | 'fault' | 'unchecked' | 'message'>;

export interface Observation {
  readonly task: Task;
  readonly output: OutputReader;
  readonly ending: Ending;
}

export async function answerOf(run: Observation, abort: AbortSignal): Promise<Answer> {
  const { task, output, ending } = run;
  const verdict = output.verdict ?? VERDICTS_BY_EXIT_CODE.get(ending.exitCode);
  if (verdict === 'UNSAT') return { verdict };
  const claim = { verdict, cost: output.cost };
  const kind = kindOf(task.files);
  try {
    const lines = kind === 'formula' && task.checks && !output.showsConsequences && output.valueWords();
    if (lines && (verdict || !output.garbledLine)) return checkedModel(run, lines, claim);
    refuseUnreadable(run, claim);
    if (!task.checks) return { ...claim, verdict: verdict ?? (claim.cost && 'SAT') };
    if (kind !== 'formula' && !output.promisesModel) return await checkedAnswerSet(run, kind, claim, abort);
    return verdict && !ending.exceeded ? { ...claim, model: 'missing' } : {};
  } catch (error) {
    if (!(error instanceof Unreadable))
      return { message: `its model cannot be checked: ${messageOf(error)}` };
    return ending.signal ? {} : { message: `its output cannot be read: ${error.message}` };
  }
}

function refuseUnreadable({ output, ending }: Observation, { verdict, cost }: Claim): void {
  const { garbledLine, strayLine, hasConcluded } = output;
  if (garbledLine) throw new Unreadable(`${excerpt(garbledLine)} is no verdict or cost that is known`);
  if (strayLine && !verdict && !cost && !hasConcluded && ending.exitCode === 0 && !ending.exceeded) {
    throw new Unreadable(`it has no verdict, but lines such as ${excerpt(strayLine)}`);
  }
}

function checkedModel({ task, ending }: Observation, lines: string[][], claim: Claim): Answer {
  const check = checkFormulaModel(task.files[0], lines);
  const wasCutOff = ending.signal !== null || !hasSolution(claim);
  if (check.fault) return wasCutOff ? {} : { ...claim, fault: `its model is wrong: ${check.fault}` };
  if (check.cost === undefined) return { verdict: 'SAT', model: 'checked' };

  const cost = [String(check.cost)];
  const isAsClaimed = !claim.cost || BigInt(claim.cost[0]) === check.cost;
  if (isAsClaimed) return { verdict: claim.verdict ?? 'SAT', cost, model: 'checked' };
  // Until the optimum, a MaxSAT solver may pay for a soft clause that its model happens to satisfy.
  const isUpperBound = claim.verdict === 'SAT' && !!claim.cost && BigInt(claim.cost[0]) > check.cost;
  if (wasCutOff || isUpperBound) return { verdict: 'SAT', cost, model: 'checked' };
  return { ...claim, fault: `it claims cost ${claim.cost?.join(' ')}, but its model costs ${check.cost}` };
}

async function checkedAnswerSet(
  { task, output }: Observation,
  kind: InputKind,
  { verdict: stated, cost }: Claim,
  abort: AbortSignal,
): Promise<Answer> {
  const verdict = stated ?? (cost && 'SAT');
  const { witness } = output;
  if (!verdict) return {};
  const passing = (unchecked: string): Answer => ({ verdict, cost, unchecked });
  if (output.showsConsequences) return passing('it prints consequences');
  if (output.tookSteps) return passing('the program has several steps');
  if (!witness) return passing('it prints no answer set');
  if (changesProgram(task)) return passing('its command changes the program');

  // The last cost may be that of an answer set that was not printed.
  const isLast = witness.cost?.join() === cost?.join();
  const answer = { atoms: atomsOf(witness), cost: witness.cost, verdict: isLast ? verdict : undefined };
  const { fault, unchecked } = await checkAnswerSet(task, kind === 'ground', answer, abort);
  if (fault) return { verdict, cost, fault };
  if (unchecked || !isLast) return passing(unchecked ?? 'it does not print its best answer set');
  return { verdict, cost, model: 'checked' };
}

function changesProgram({ command, inputs }: Task): boolean {
  const own = command.slice(1).filter((word) => word === '-c' || !inputs.includes(word));
  return own.some((word, index) => CHANGES_PROGRAM.test(word === '-c' ? `-c ${own[index + 1]}` : word));
}
