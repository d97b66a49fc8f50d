import { RegattaError } from '@regatta/base';
import { counted, groupBy } from '../collections';
import { describeRun, describeTrouble } from '../report/tables';
import { COUNTERS } from '../result';
import { isRejected } from '../score/judge';
import type { Scoreboard } from '../score/scoreboard';
import { allSolved, judgeAnswers } from './answers';
import type { Findings } from './findings';
import { instanceChanges, meanChange, type Change } from './growth-test';
import {
  counterMeasure,
  describeGrowth,
  growthOf,
  isMeasured,
  MEMORY,
  noiseOf,
  ownMeasure,
  percent,
  SIZES,
  TIME,
  type Measure,
} from './measures';
import { changedInstances, matchupsOf, type Matchup, type Pair } from './pairing';

export interface Gate {
  /** Counters, and measures that the suite names. */
  readonly counters: readonly string[];
  /** By how many percent a counter or the ground program may grow. */
  readonly threshold: number;
  /** By how many percent peak memory may grow. Without it: the usual, or `threshold` if that is more. */
  readonly memoryThreshold?: number;
  /** By how many percent times may grow even if noise does not explain it. */
  readonly timeThreshold: number;
  readonly times: boolean;
}

export const DEFAULT_GATE: Gate = {
  counters: ['choices', 'conflicts', 'propagations', 'ticks'],
  threshold: 10,
  timeThreshold: 20,
  times: true,
};

export const USUAL_MEMORY_THRESHOLD = 25;

export interface SolverComparison {
  readonly name: string;
  /** The races solved before and after, over which the changes are taken. */
  readonly common: readonly Pair[];
  /** Of the mean, and of single instances that grew by more than they may. */
  readonly changes: readonly Change[];
}

export interface Comparison {
  readonly solvers: SolverComparison[];
  /** The gate fails if there are any. */
  readonly regressions: string[];
  /** Chiefly what was not judged, and why. */
  readonly notes: string[];
  /** Whether less work may come from having other answers than before. */
  readonly mayHaveOtherAnswers: boolean;
}

export function compare(base: Scoreboard, next: Scoreboard, gate: Gate = DEFAULT_GATE): Comparison {
  const measures = measuresOf(gate, Object.keys({ ...base.plan.measures, ...next.plan.measures }));
  const regressions = [...new Set(next.runs.filter(isRejected).map(describeTrouble))];
  const notes: string[] = [];
  const changed = changedInstances(base, next);
  const uncounted = changed.filter(
    ({ answers, expected }) => answers === undefined && expected?.verdict !== 'UNSAT',
  );
  if (changed.length > 0) {
    notes.push(
      `The content of ${counted(changed.length, 'instance')} has changed, such as ${changed[0].name}`,
    );
  }
  if (uncounted.length > 0) {
    notes.push(
      `A lost constraint could pass unseen: the suite does not state the 'answers' of ${uncounted[0].name}`,
    );
  }
  const solvers = matchupsOf(base, next).map((matchup): SolverComparison => {
    const name = matchup.after?.name ?? matchup.before.name;
    const findings: Findings = {
      regression: (text) => regressions.push(`${name}: ${text}`),
      note: (text) => notes.push(`${name}: ${text}`),
    };
    const missing = matchup.pairs.filter(({ after }) => after.length === 0);
    if (missing.length > 0) {
      const example = describeRun(missing[0].before[0]);
      findings.regression(
        `the new results lack ${counted(missing.length, 'run')} of the base, such as ${example}`,
      );
    }
    for (const pair of matchup.pairs) judgeAnswers(pair, next.plan.timeLimit, findings);

    const common = matchup.pairs.filter(({ before, after }) => allSolved(before) && allSolved(after));
    if (common.length === 0)
      findings.note('no instance is solved in both results, so there is nothing to measure');
    const changes =
      common.length > 0 ? changesOf({ ...matchup, pairs: common }, measures, gate, findings) : [];
    tellOf(changes, findings);
    return { name, common, changes };
  });
  const mayHaveOtherAnswers = uncounted.length > 0 || (changed.length > 0 && regressions.length > 0);
  return { solvers, regressions, notes, mayHaveOtherAnswers };
}

function measuresOf({ counters }: Gate, own: readonly string[]): Measure[] {
  const judged = counters.map((name) => {
    if (own.includes(name)) return ownMeasure(name, 'search');
    const counter = COUNTERS.find((known) => known === name.toLowerCase());
    if (counter) return counterMeasure(counter);
    throw new RegattaError(
      'option',
      `--counters must be some of ${[...COUNTERS, ...own].join()}, not '${name}'`,
    );
  });
  const shown = own.filter((name) => !counters.includes(name)).map((name) => ownMeasure(name, 'other'));
  return [...SIZES, ...judged, ...shown, MEMORY, TIME];
}

function changesOf(matchup: Matchup, measures: readonly Measure[], gate: Gate, findings: Findings): Change[] {
  const { before, after, pairs } = matchup;
  const isDeterministic = before.deterministic && after?.deterministic;
  if (!isDeterministic) findings.note('counters are not judged, as it is not deterministic');
  const allowances: Record<Measure['kind'], number | undefined> = {
    size: 1 + gate.threshold / 100,
    search: isDeterministic ? 1 + gate.threshold / 100 : undefined,
    memory: 1 + (gate.memoryThreshold ?? Math.max(USUAL_MEMORY_THRESHOLD, gate.threshold)) / 100,
    time: allowedTime(pairs, gate, findings),
    other: undefined,
  };
  const changes = measures.flatMap((measure) => {
    const allowed = allowances[measure.kind];
    const known = pairs.filter((pair) => isMeasured(pair.before, measure));
    const both = known.filter((pair) => isMeasured(pair.after, measure));
    if (both.length < known.length && allowed) {
      if (measure.kind === 'search') findings.regression(`it no longer prints ${measure.name}`);
      if (measure.kind === 'size') findings.note(`some of the new results lack the count of ${measure.name}`);
    }
    if (
      measure.kind === 'size' &&
      known.length === 0 &&
      pairs.some((pair) => isMeasured(pair.after, measure))
    ) {
      findings.note(`${measure.name} are not judged, as the base has no count of them`);
    }
    if (both.length === 0) return [];
    const singles = allowed && measure.kind !== 'time' ? instanceChanges(both, measure, allowed) : [];
    return [meanChange(both, measure, allowed), ...singles];
  });
  const searches = changes.filter(({ measure, instance }) => measure.kind === 'search' && !instance);
  if (isDeterministic && searches.length === 0) findings.note('it prints none of the counters');
  if (isDeterministic)
    noteUnknownLuck(
      pairs,
      searches.map(({ measure }) => measure),
      findings,
    );
  return changes;
}

function noteUnknownLuck(pairs: readonly Pair[], measures: readonly Measure[], findings: Findings): void {
  const instances = [...groupBy(pairs, (pair) => pair.instance).values()];
  const unknown = instances.filter((seeds) => {
    const growths = measures.map((measure) => growthOf(seeds, measure));
    return (
      growths.some(({ dampedRatio }) => dampedRatio !== 1) &&
      growths.every(({ estimate }) => estimate.freedom === 0)
    );
  });
  if (unknown.length === 0) return;
  findings.note(
    unknown.every((seeds) => seeds.length === 1)
      ? `with one seed, luck cannot be excluded; give the suite 'seeds: 5'`
      : `the seeds do not change its search on ${counted(unknown.length, 'instance')}, so luck cannot be excluded there`,
  );
}

function tellOf(changes: readonly Change[], findings: Findings): void {
  for (const { measure, instance, interval, allowed = 1, judgement, ...growth } of changes) {
    if (judgement !== 'WORSE') continue;
    const subject = instance ? `${measure.name} of ${instance}` : measure.name;
    const doubt = measure.kind === 'search' && !interval ? '; luck cannot be excluded' : '';
    findings.regression(`${subject} ${describeGrowth(growth)}, where ${percent(allowed)} is allowed${doubt}`);
  }
  if (changes.some(({ judgement }) => judgement === 'unconfirmed')) {
    findings.note('growth that is unconfirmed may be luck; more seeds would tell');
  }
}

function allowedTime(pairs: readonly Pair[], gate: Gate, findings: Findings): number | undefined {
  if (!gate.times) return undefined;
  const machines = new Set(
    pairs.flatMap(({ before, after }) => [...before, ...after].map((run) => run.machine)),
  );
  const noise = noiseOf(pairs);
  if (machines.size > 1) findings.note('times are not judged, as they come from different machines');
  else if (!noise)
    findings.note(`times are not judged, as their noise is unknown; give the suite 'repeats: 3'`);
  else return Math.max(noise, 1 + gate.timeThreshold / 100);
  return undefined;
}
