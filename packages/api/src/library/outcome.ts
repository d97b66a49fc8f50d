import type { RunSummary } from '../run/events';
import type { Explanation, Integer, Outcome } from './types';

export function costOf(costs: readonly bigint[] | undefined): Integer[] | undefined {
  if (!costs?.length) return undefined;
  return costs.map((cost) => (Number.isSafeInteger(Number(cost)) ? Number(cost) : cost));
}

export function reasonsOf({ explanation }: RunSummary): Partial<Pick<Explanation, 'reasons' | 'minimal'>> {
  if (!explanation) return {};
  const reasons = explanation.reasons.map(({ variables, ...reason }) => ({
    ...reason,
    values: Object.fromEntries(variables.map(({ name, value }) => [name, value])),
  }));
  return { reasons, minimal: explanation.isMinimal };
}

/** What a control's summary has gained over an earlier one. */
export function since(summary: RunSummary, before: RunSummary | undefined): RunSummary {
  if (!before) return summary;
  const lanes = summary.lanes.map((lane, index) => {
    const [now, then] = [lane.tally, before.lanes[index].tally];
    if (!now || !then) return lane;
    const tally = { ...now };
    for (const key of ['conflicts', 'decisions', 'exported', 'imported'] as const) tally[key] -= then[key];
    return { ...lane, tally };
  });
  return { ...summary, answers: summary.answers - before.answers, lanes };
}

/** A call that was stopped before it began has next to no summary. */
export function outcomeOf(summary: Partial<RunSummary>, seconds?: number): Omit<Outcome, 'warnings'> {
  const { status = 'UNKNOWN', costs, isComplete = false, stop, answers = 0, steps = 0, lanes = [] } = summary;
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
      seconds:
        seconds ?? Object.values(summary.seconds ?? {}).reduce((sum: number, part) => sum + Number(part), 0),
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
