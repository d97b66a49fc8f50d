import { solveJob } from '@regatta/api';
import { UNLIMITED } from '@regatta/base';

/** Solves a formula on one lane, in this process. Gives the status, and each model as its bits and its cost. */
export async function solveText(content, settings) {
  const result = { status: undefined, models: [] };
  const job = {
    inputs: [{ name: 'input', content }],
    expects: 'ground',
    settings,
    defaultThreads: 1,
    allowsIncludes: false,
  };
  const host = { context: UNLIMITED, blocking: (work) => work(), print() {}, report() {} };
  await solveJob(job, host, {
    wantsSolutions: true,
    wantsStatistics: false,
    onAnswer({ solution: { formula, model }, costs }) {
      result.models.push([model.subarray(1, formula.variableCount + 1).join(''), costs[0] ?? 0n]);
    },
    onEnd: ({ status }) => (result.status = status),
  });
  return result;
}
