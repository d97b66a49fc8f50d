/**
 * Preprocessing in rounds, each of which waits longer and may take longer. Those after the first work on the clauses
 * as the search has left them: its facts, binary clauses and shortened clauses open new ways to simplify.
 */
import { resolveOptions, type RunContext, type Settings } from '@regatta/base';
import { listCount, Role, type Problem } from '@regatta/ir';
import type { Needs } from './needs';
import { PREPROCESS_OPTIONS, type Effort } from './options';
import { preprocess, type Preprocessed } from './preprocess';
import { Preprocessor } from './preprocessor';

/** Most problems take less time to solve than to preprocess, so the first round waits: for any, and for each word. */
const FORMULA_WAIT = { least: 1_000_000, perWord: 4 };
/** Translation has simplified a program already, so that waits about as long as preprocessing will take. */
const PROGRAM_WAIT = { least: 4_000_000, perWord: 60 };
/** Beyond this, taking the clauses in and giving them out again uses up the whole budget. */
const MOST_WORDS = 10_000_000;

/** The search so far is this many times as long at each round. */
const WAIT_GROWTH = 3;
const LEAST_WAIT = 50_000_000;
/** Taking the clauses in and out and reloading the lanes must be a small part of the run. */
const WAIT_PER_WORD = 200;
/** A round's budget, as a share of the search so far. */
const EFFORT = 0.03;
/** Signals wait for a round, and the first lane does. */
const MOST_TICKS = 80_000_000;
/** After the first round, the elimination of a variable may add so many clauses. */
const GROWTH = 4;
/** The lanes lose some learnt clauses when they switch, so a round must take this share off the problem. */
const LEAST_GAIN = 0.02;

/** The statistics that describe a round's result, not its work. */
const TOTALS = ['Fixed variables', 'Parity constraints', 'Remaining clauses'];

export class Rounds {
  /** After how many ticks of search the next round is due: 0 for before it, and `Infinity` for never. */
  dueTicks: number;
  private readonly effort: Effort;
  /** Over all rounds whose result was given. */
  private readonly stats: Record<string, number> = {};
  private count = 0;

  constructor(
    problem: Problem,
    private readonly settings: Settings,
    private readonly needs: Needs,
    isProgram: boolean,
    private readonly context: RunContext,
  ) {
    const { satPrepro, breakSymmetries } = resolveOptions(PREPROCESS_OPTIONS, settings);
    this.effort = satPrepro;
    const wait = satPrepro.isBudgeted && !breakSymmetries ? firstWait(problem, isProgram) : 0;
    // A proof follows one set of clauses, which preprocessing must have to itself.
    this.dueTicks = needs.proof && wait < Infinity ? 0 : wait;
  }

  /** Gives nothing if a later round gains too little. */
  run(problem: Problem, snapshot?: () => Int32Array | undefined): Preprocessed | undefined {
    const result =
      this.count++ === 0
        ? preprocess(problem, this.settings, this.needs, this.context)
        : this.runAgain(problem, snapshot?.());
    this.dueTicks = this.nextDue(result?.problem ?? problem);
    if (!result) return undefined;
    for (const [name, value] of Object.entries(result.stats))
      this.stats[name] = value + (TOTALS.includes(name) ? 0 : (this.stats[name] ?? 0));
    return {
      ...result,
      stats: { ...this.stats, ...(this.count > 1 && { 'Preprocessing rounds': this.count }) },
    };
  }

  private nextDue({ objective, clauses }: Problem): number {
    // An optimisation would lose its cores and cuts.
    if (!this.effort.repeats || this.needs.proof || listCount(objective) > 0) return Infinity;
    return Math.max(WAIT_GROWTH * this.dueTicks, LEAST_WAIT + WAIT_PER_WORD * clauses.length);
  }

  private runAgain(given: Problem, clauses: Int32Array | undefined): Preprocessed | undefined {
    if (!clauses) return undefined;
    const effort = { ...this.effort, growth: GROWTH };
    const preprocessor = new Preprocessor(effort, this.needs, this.context);
    const result = preprocessor.simplify({ ...given, clauses }, Math.min(EFFORT * this.dueTicks, MOST_TICKS));
    const { problem } = result;
    const gain = Math.max(
      1 - activeVariables(problem) / activeVariables(given),
      1 - problem.clauses.length / clauses.length,
    );
    return gain >= LEAST_GAIN ? result : undefined;
  }
}

function firstWait({ clauses }: Problem, isProgram: boolean): number {
  const { least, perWord } = isProgram ? PROGRAM_WAIT : FORMULA_WAIT;
  return clauses.length > MOST_WORDS ? Infinity : least + perWord * clauses.length;
}

function activeVariables({ roles }: Problem): number {
  return roles.reduce((count, role) => count + (role & Role.Eliminated ? 0 : 1), 0);
}
