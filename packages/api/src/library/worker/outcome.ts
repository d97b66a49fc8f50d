import type { RunSummary } from '../../run/events';
import type { Integer, Outcome } from '../types';

export function costOf(costs: readonly bigint[] | undefined): Integer[] | undefined {
  if (!costs?.length) return undefined;
  return costs.map((cost) => (Number.isSafeInteger(Number(cost)) ? Number(cost) : cost));
}

export function outcomeOf({
  status,
  costs,
  isComplete,
  stop,
  answers,
  steps,
  seconds,
  lanes,
}: RunSummary): Outcome {
  const total = (counter: 'conflicts' | 'decisions'): number =>
    lanes.reduce((sum, { tally }) => sum + (tally?.[counter] ?? 0), 0);
  return {
    status,
    cost: costOf(costs),
    complete: isComplete,
    stopped: stop?.message,
    stats: {
      models: answers,
      steps,
      conflicts: total('conflicts'),
      decisions: total('decisions'),
      seconds: Object.values(seconds).reduce((sum, part) => sum + part),
      lanes: lanes.map(({ name, tally, isWinner }) => ({
        name,
        conflicts: tally?.conflicts ?? 0,
        exported: tally?.exported ?? 0,
        imported: tally?.imported ?? 0,
        winner: isWinner,
      })),
    },
  };
}
