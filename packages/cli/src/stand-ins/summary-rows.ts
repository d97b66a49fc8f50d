/** The lines under clasp 3's verdict. Of its statistics, those are printed that we count too. */
import type { LaneStatistics, RunOutline } from '@regatta/api';
import { interruptionOf, type Outcome, type RunOutcome, type Times } from '../printing/outcome';
import { constraintCount, searchCounts, winnerOf } from '../printing/summary-lines';

/** A line as it stands, or a label and its value. */
export type Row = string | readonly [label: string, value: string | number];

/** What the summary of a whole run adds to that of a step. */
export interface Totals {
  readonly calls: number;
  readonly lanes: readonly LaneStatistics[];
}

const COUNT_WIDTH = 8;

const counted = (count: number, remark = ''): string =>
  `${String(count).padEnd(COUNT_WIDTH)}${remark && ` (${remark})`}`;
const rowIf = (condition: unknown, row: () => Row): Row[] => (condition ? [row()] : []);

function timeRows({ total, solving, firstAnswer, proof, cpu }: Times): Row[] {
  const parts = `Solving: ${solving.toFixed(2)}s 1st Model: ${firstAnswer.toFixed(2)}s Unsat: ${proof.toFixed(2)}s`;
  return [
    ['Time', `${total.toFixed(3)}s (${parts})`],
    ['CPU Time', `${cpu.toFixed(3)}s`],
  ];
}

function answerRows(outcome: Outcome, outline: RunOutline, costSeparator: string): Row[] {
  const { status, answers, isComplete, optimalAnswers = 0, costs, lowerBound, consequences } = outcome;
  const more = isComplete ? '' : '+';
  const isOptimum = status === 'OPTIMUM FOUND';
  const rows: Row[] = [['Models', `${answers}${more}`]];
  if (consequences)
    rows.push([outline.consequences === 'brave' ? '  Brave' : '  Cautious', isComplete ? 'yes' : 'unknown']);
  if (outcome.hasCosts) rows.push(['  Optimum', isOptimum ? 'yes' : 'unknown']);
  if (optimalAnswers > 1) rows.push(['  Optimal', optimalAnswers]);
  if (costs) rows.push(['Optimization', costs.join(costSeparator)]);
  if (lowerBound && outcome.stop && !isOptimum)
    rows.push(['Bounds', lowerBound.map((least, level) => `[${least};${costs?.[level] ?? '*'}]`).join(' ')]);
  if (consequences) rows.push(['Consequences', `${consequences[0]}${more}`]);
  return rows;
}

export function summaryRows(
  outcome: Outcome,
  outline: RunOutline,
  costSeparator: string,
  { calls, lanes = [] }: Partial<Totals> = {},
): Row[] {
  const interruption = interruptionOf(outcome);
  return [
    '',
    ...rowIf(interruption, () => [String(interruption), 1]),
    ...answerRows(outcome, outline, costSeparator),
    ...rowIf(calls, () => ['Calls', String(calls)]),
    ...timeRows(outcome.times),
    ...rowIf(lanes.length > 1, () => ['Threads', counted(lanes.length, `Winner: ${winnerOf(lanes)}`)]),
  ];
}

function searchRows(lanes: readonly LaneStatistics[]): Row[] {
  const { Choices, Conflicts, Restarts } = searchCounts(lanes);
  return [
    ['Choices', counted(Choices)],
    ['Conflicts', counted(Conflicts)],
    ['Restarts', counted(Restarts)],
  ];
}

function problemRows(sizes: RunOutcome['sizes']): Row[] {
  const { Rules, Atoms, Variables = 0, 'Eliminated variables': eliminated = 0 } = sizes;
  const loops = `No       (SCCs: ${sizes['Loop components']} Nodes: ${sizes['Loop atoms']})`;
  const program: Row[] = [
    ['Rules', counted(Rules)],
    ['Atoms', counted(Atoms)],
    ['Tight', sizes['Loop atoms'] === 0 ? 'Yes' : loops],
  ];
  return [
    ...('Rules' in sizes ? program : []),
    ['Variables', counted(Variables, `Eliminated: ${String(eliminated).padStart(4)}`)],
    ['Constraints', counted(constraintCount(sizes))],
  ];
}

export function statisticRows({ lanes, sizes }: RunOutcome, level: number): Row[] {
  if (level === 0 || lanes.length === 0) return [];
  const byLane =
    level < 2 || lanes.length < 2
      ? []
      : lanes.flatMap((lane, index) => [`[Thread ${index}]`, '', ...searchRows([lane]), '']);
  return ['', ...searchRows(lanes), '', ...problemRows(sizes), '', ...byLane];
}

/** The bounds of the most significant cost that is still open, after the costs that are settled. */
export function progressionRow(lower: readonly bigint[], upper: readonly bigint[] | undefined): string {
  const firstOpen = upper ? lower.findIndex((cost, level) => cost !== upper[level]) : 0;
  const level = firstOpen < 0 ? lower.length - 1 : firstOpen;
  const least = lower[level];
  const error = upper && least !== 0n ? Math.abs(Number(upper[level] - least) / Number(least)) : undefined;
  const bounds = `[${least};${upper?.[level] ?? 'inf'}]${error === undefined ? '' : ` (Error: ${Number(error.toPrecision(6))})`}`;
  return `Progression : ${[...lower.slice(0, level), bounds].join(' ')}`;
}
