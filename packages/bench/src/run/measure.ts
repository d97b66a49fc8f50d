import { answerOf, type Answer } from '../check/answer';
import { answerCountOf } from '../check/answer-count';
import { groundLinesOf } from '../check/ground-size';
import { isCheaper } from '../costs';
import { MeasureReader } from '../output/measure-reader';
import { OutputReader } from '../output/output-reader';
import { Transcript } from '../output/transcript';
import { RESULTS_VERSION, type Result } from '../result';
import { causeIn, runLimited, type Ending } from './limited-process';
import { describeMachine } from './machine';
import type { Task } from './task';

/** Improvements are timed to this share of the time limit. */
const TIMING_RESOLUTION = 1 / 200;

const UNCOUNTED =
  'the suite states the number of answers, but it did not count them all; ' +
  'give its command --models={models}, and --opt-mode=optN to optimise';

/** Runs one solver on one instance and checks the model that it prints. */
export async function measure(task: Task, abort: AbortSignal): Promise<Result> {
  const output = new OutputReader(task.timeLimit * TIMING_RESOLUTION);
  const measures = new MeasureReader(task.measures);
  const transcript = new Transcript();
  const onOutput = (text: string, seconds: number) => {
    output.push(text, seconds);
    transcript.output.push(text);
    if (task.measures) measures.output.push(text);
  };
  const ending = await runLimited(task, onOutput, abort, (text) => {
    transcript.errors.push(text);
    if (task.measures) measures.errors.push(text);
  });
  // A solver that was killed may have been cut off in the middle of a number.
  if (!ending.signal) {
    output.endLine(ending.seconds);
    measures.output.flush();
    measures.errors.flush();
  }

  const answer = abort.aborted ? {} : await answerOf({ task, output, ending }, abort);
  const answers = answerCountOf({ task, output, ending }, answer);
  const lacksCount = task.counts && answer.verdict && !answer.fault && answers === undefined;
  const failure = failureOf(ending, answer, output) ?? (lacksCount ? UNCOUNTED : undefined);
  const message = answer.message ?? (ending.exceeded ? undefined : failure);
  const isFinished = !ending.exceeded && !message && !abort.aborted;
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
    answers: answers || undefined,
    groundLines: isFinished ? await groundLinesOf(task, abort) : undefined,
    rules: output.rules,
    measures: measures.values,
    output: abort.aborted ? undefined : transcript.save(task.out),
  };
}

/** The result of a run of which nothing is known. */
export function blankResult({ id, setup }: Task): Result {
  return { version: RESULTS_VERSION, ...id, setup, machine: describeMachine(), outcome: 'error', seconds: 0 };
}

/** Costs better than the one that was accepted in the end have nothing to show for them. */
function improvementsOf(output: OutputReader, { cost }: Answer, ending: Ending): Result['improvements'] {
  if (!cost) return undefined;
  const steps = output.improvements.filter((step) => !isCheaper(step.cost, cost));
  if (steps.every((step) => isCheaper(cost, step.cost))) steps.push({ seconds: ending.seconds, cost });
  return steps.map((step) => ({ ...step, seconds: rounded(step.seconds) }));
}

/** Giving up with UNKNOWN and exit code 0 is no failure, only no answer. */
function failureOf(
  { exitCode, signal, errors }: Ending,
  { verdict }: Answer,
  output: OutputReader,
): string | undefined {
  if (!signal && (verdict || exitCode === 0)) return undefined;
  const cause = causeIn(errors) ?? causeIn(output.strayLine ?? '');
  const ending = signal ? `ended by ${signal}` : `exit code ${exitCode}`;
  return cause ? `${ending}: ${cause}` : ending;
}

function rounded(seconds: number): number {
  return Math.round(seconds * 1000) / 1000;
}
