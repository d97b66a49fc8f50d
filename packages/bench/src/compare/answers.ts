import { counted } from '../collections';
import { contradicts, describeClaim } from '../costs';
import { isRejected, type Judged } from '../score/judge';
import type { Findings } from './findings';
import type { Pair } from './pairing';

/** A run that took more than this share of the time limit may miss the limit by bad luck. */
const SAFE_SHARE_OF_LIMIT = 0.5;

export function allSolved(runs: readonly Judged[]): boolean {
  return runs.length > 0 && runs.every((run) => run.status === 'solved');
}

export function judgeAnswers(
  { instance, seed, before, after }: Pair,
  timeLimit: number,
  findings: Findings,
): void {
  const race = `${instance} (seed ${seed})`;
  const [old] = before.filter((run) => !isRejected(run));
  const answers = after.filter((run) => !isRejected(run));
  const changed = answers.find((run) => old && contradicts(old, run));
  if (changed)
    findings.regression(`${race} gave ${describeClaim(old)} and now gives ${describeClaim(changed)}`);
  const recounted = answers.find((run) => (run.answers ?? old?.answers) !== (old?.answers ?? run.answers));
  if (recounted && !changed) {
    findings.regression(
      `${race} had ${counted(old.answers ?? 0, 'answer')} and now has ${recounted.answers}`,
    );
  }

  const crash = answers.find((run) => run.status === 'error');
  const lost = answers.find((run) => run.status !== 'solved');
  if (crash && before.every((run) => run.status !== 'error')) {
    findings.regression(`${race} now fails: ${crash.message}`);
  } else if (lost && allSolved(before)) {
    const text = `${race} was solved in ${old.seconds} s and is now ${lost.status}`;
    const wasClose = before.some((run) => run.seconds > SAFE_SHARE_OF_LIMIT * timeLimit);
    if (wasClose && lost.outcome === 'timeout')
      findings.note(`${text}, which is too near the limit to judge`);
    else findings.regression(text);
  }
}
