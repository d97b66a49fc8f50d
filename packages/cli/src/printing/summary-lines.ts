/** The lines under the verdict: counts, times and statistics. */
import type { LaneStatistics, RunOutline, RunSummary, StageSeconds, StepSummary } from '@regatta/api';
import { formatTable } from './table';

const LABEL_WIDTH = 12;

export function labelled(label: string, value: string | number): string {
  return `${label.padEnd(LABEL_WIDTH)}: ${value}`;
}

function timeLines(total: number, seconds: StageSeconds): string[] {
  return [
    labelled('Time', total.toFixed(3)),
    labelled('  Prepare', (seconds.reading + seconds.grounding).toFixed(3)),
    labelled('  Prepro.', seconds.preprocessing.toFixed(3)),
    labelled('  Solving', seconds.solving.toFixed(3)),
  ];
}

function countLines(counts: Readonly<Record<string, number>>, indent = ''): string[] {
  return Object.entries(counts).map(([label, count]) => labelled(indent + label, count));
}

function laneTable(lanes: readonly LaneStatistics[]): string[] {
  const rows = lanes.map(({ name, tally, isWinner, fault }) => [
    name,
    tally?.conflicts ?? 0,
    tally?.exported ?? 0,
    tally?.imported ?? 0,
    tally?.usefulImports ?? 0,
    isWinner ? 'winner' : fault !== undefined ? 'failed' : tally ? '' : 'not started',
  ]);
  return formatTable(['Lane', 'Conflicts', 'Exported', 'Imported', 'Useful', ''], rows);
}

/** The counters of the given lanes, added up, under the names that are printed. */
export function searchCounts(lanes: readonly LaneStatistics[]): Record<string, number> {
  const totals: Record<string, number> = { Choices: 0, Conflicts: 0, Propagations: 0, Restarts: 0, Ticks: 0 };
  for (const { tally } of lanes) {
    if (!tally) continue;
    const { decisions, conflicts, propagations, restarts, ticks, details } = tally;
    const counts = {
      Choices: decisions,
      Conflicts: conflicts,
      Propagations: propagations,
      Restarts: restarts,
      Ticks: ticks,
    };
    for (const [name, count] of Object.entries({ ...details, ...counts }))
      totals[name] = (totals[name] ?? 0) + count;
  }
  return totals;
}

/** The first lane stands in where none has won. */
export function winnerOf(lanes: readonly LaneStatistics[]): number {
  return Math.max(
    lanes.findIndex(({ isWinner }) => isWinner),
    0,
  );
}

export function constraintCount(sizes: RunSummary['sizes']): number {
  return (sizes.Clauses ?? 0) + (sizes['Weight constraints'] ?? 0);
}

function statisticLines({ lanes, sizes }: RunSummary, level: number): string[] {
  const byLane =
    level < 2
      ? []
      : lanes.flatMap((lane) => ['', `[${lane.name}]`, ...countLines(searchCounts([lane]), '  ')]);
  return [
    '',
    ...countLines(searchCounts(lanes)),
    '',
    ...countLines(sizes),
    '',
    ...laneTable(lanes),
    ...byLane,
  ];
}

export function summaryLines(summary: RunSummary, outline: RunOutline, statistics: number): string[] {
  const { answers, optimalAnswers, isComplete, costs, lowerBound, status } = summary;
  const lines = [labelled('Models', `${answers}${isComplete ? '' : '+'}`)];
  if (costs) lines.push(labelled('  Optimum', status === 'OPTIMUM FOUND' ? 'yes' : 'unknown'));
  if (optimalAnswers) lines.push(labelled('  Optimal', optimalAnswers));
  if (lowerBound && !isComplete) lines.push(labelled('Lower bound', lowerBound.join(' ')));
  if (outline.isIncremental) lines.push(labelled('Total Steps', summary.steps));
  lines.push(...timeLines(process.uptime(), summary.seconds));
  return statistics > 0 ? [...lines, ...statisticLines(summary, statistics)] : lines;
}

export function stepLines({ step, status, answers, seconds, sizes, conflicts }: StepSummary): string[] {
  const total = Object.values(seconds).reduce((sum, part) => sum + part);
  return [
    labelled(`Step ${step}`, status.toLowerCase()),
    ...countLines({ Models: answers, Conflicts: conflicts, ...sizes }, '  '),
    labelled('  Time', `${total.toFixed(3)} (solving ${seconds.solving.toFixed(3)})`),
  ];
}
