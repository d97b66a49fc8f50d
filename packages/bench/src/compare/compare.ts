import { counted } from '../collections';
import { contradicts, describeClaim } from '../costs';
import { describeRun, describeTrouble } from '../report/tables';
import type { Counter } from '../result';
import { isRejected, type Judged } from '../score/judge';
import type { Scoreboard } from '../score/scoreboard';
import { counterChange, hasCounter, noiseOf, timeChange, type Change } from './measures';
import { changedInstances, matchupsOf, type Matchup, type Pair } from './pairing';

export interface Gate {
  readonly counters: readonly Counter[];
  /** By how many percent a counter may grow. */
  readonly threshold: number;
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

/** A run that took more than this share of the time limit may miss the limit by bad luck. */
const SAFE_SHARE_OF_LIMIT = 0.5;

export interface SolverComparison {
  readonly name: string;
  /** The races solved before and after, over which the changes are taken. */
  readonly common: readonly Pair[];
  readonly changes: readonly Change[];
}

export interface Comparison {
  readonly solvers: SolverComparison[];
  /** The gate fails if there are any. */
  readonly regressions: string[];
  /** Chiefly what was not judged, and why. */
  readonly notes: string[];
}

export function compare(base: Scoreboard, next: Scoreboard, gate: Gate = DEFAULT_GATE): Comparison {
  const regressions = [...new Set(next.runs.filter(isRejected).map(describeTrouble))];
  const comparison: Comparison = { solvers: [], regressions, notes: [] };
  const changed = changedInstances(base, next);
  if (changed.length > 0) {
    comparison.notes.push(
      `The content of ${counted(changed.length, 'instance')} has changed, such as ${changed[0]}`,
    );
  }
  for (const matchup of matchupsOf(base, next)) {
    const name = matchup.after?.name ?? matchup.before.name;
    const findings: Findings = {
      regression: (text) => regressions.push(`${name}: ${text}`),
      note: (text) => comparison.notes.push(`${name}: ${text}`),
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
    const changes = common.length > 0 ? changesOf({ ...matchup, pairs: common }, gate, findings) : [];
    if (common.length === 0)
      findings.note('no instance is solved in both results, so there is nothing to measure');
    for (const { measure, ratio, allowed = Infinity } of changes) {
      if (ratio > allowed)
        findings.regression(`${measure} ${percent(ratio)}, where ${percent(allowed)} is allowed`);
    }
    comparison.solvers.push({ name, common, changes });
  }
  return comparison;
}

/** 1.25 gives `+25.0%`. */
export function percent(ratio: number): string {
  return `${ratio < 1 ? '' : '+'}${((ratio - 1) * 100).toFixed(1)}%`;
}

interface Findings {
  regression(text: string): void;
  note(text: string): void;
}

function allSolved(runs: readonly Judged[]): boolean {
  return runs.length > 0 && runs.every((run) => run.status === 'solved');
}

function judgeAnswers({ instance, seed, before, after }: Pair, timeLimit: number, findings: Findings): void {
  const race = `${instance} (seed ${seed})`;
  const [old] = before.filter((run) => !isRejected(run));
  const answers = after.filter((run) => !isRejected(run));
  const changed = answers.find((run) => old && contradicts(old, run));
  if (changed)
    findings.regression(`${race} gave ${describeClaim(old)} and now gives ${describeClaim(changed)}`);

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

function changesOf(matchup: Matchup, gate: Gate, findings: Findings): Change[] {
  const { before, after, pairs } = matchup;
  const isDeterministic = before.deterministic && after?.deterministic;
  if (!isDeterministic) findings.note('counters are not judged, as it is not deterministic');

  const changes: Change[] = [];
  for (const counter of gate.counters) {
    const known = pairs.filter((pair) => hasCounter(pair.before, counter));
    const both = known.filter((pair) => hasCounter(pair.after, counter));
    if (isDeterministic && both.length < known.length) findings.regression(`it no longer prints ${counter}`);
    if (both.length === 0) continue;
    changes.push({
      ...counterChange(both, counter),
      allowed: isDeterministic ? 1 + gate.threshold / 100 : undefined,
    });
  }
  if (isDeterministic && changes.length === 0) findings.note('it prints none of the counters');
  return [...changes, { ...timeChange(pairs), allowed: allowedTime(pairs, gate, findings) }];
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
