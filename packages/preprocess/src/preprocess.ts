import { resolveOptions, type RunContext, type Settings } from '@regatta/base';
import type { Model, Problem } from '@regatta/ir';
import type { Needs } from './needs';
import { PREPROCESS_OPTIONS, type Effort } from './options';
import { Preprocessor } from './preprocessor';
import { breakSymmetries, graphSizeOf } from './symmetry/break-symmetries';
import { Budget } from './symmetry/budget';

export interface Preprocessed {
  /** Has the variables of the given problem under their old numbers, and maybe more. */
  readonly problem: Problem;
  /** Turns a model of `problem` into one of the given problem with the same cost, in place. */
  readonly restore: (model: Model) => void;
  /** By the name that `--stats` prints. Empty if nothing was tried. */
  readonly stats: Readonly<Record<string, number>>;
}

/** The automatic budget, in ticks: for each word of the clauses, for any problem, and at most. */
const TICKS_PER_WORD = 60;
const LEAST_TICKS = 3_000_000;
const MOST_TICKS = 40_000_000;

/** The budget for finding symmetries, and the largest graph that is searched unasked. */
const SYMMETRY_TICKS = 5_000_000;
const LARGEST_GRAPH = 300_000;
/** How many times that budget a search gets that was asked for. */
const ASKED_FACTOR = 40;

/** The budget for finding terms of sums that exclude each other. */
const EXCLUSION_TICKS = 5_000_000;

/** Simplifies a problem to which no further step will add. */
export function preprocess(
  given: Problem,
  settings: Settings,
  needs: Needs,
  context: RunContext,
): Preprocessed {
  const { satPrepro: effort, breakSymmetries: isAsked } = resolveOptions(PREPROCESS_OPTIONS, settings);
  const stats: Record<string, number> = {};
  let problem = given;
  const seeksSymmetries = isAsked ?? (effort.isBudgeted && graphSizeOf(given) <= LARGEST_GRAPH);
  if (seeksSymmetries && acceptsAnyModel(given, needs)) {
    const budget = new Budget(SYMMETRY_TICKS * (isAsked ? ASKED_FACTOR : 1), context);
    ({ problem, symmetries: stats.Symmetries } = breakSymmetries(given, budget, needs.proof));
  }
  if (isSpared(problem, effort)) return { problem, restore() {}, stats };

  const { variableCount } = problem;
  const preprocessor = new Preprocessor(effort, needs, context);
  if (effort.level === 0) problem = preprocessor.addLadders(problem, EXCLUSION_TICKS);
  if (effort.level === 0 && !needs.models) problem = preprocessor.addCounters(problem);
  if (problem.variableCount > variableCount)
    stats['Variables for sums'] = problem.variableCount - variableCount;
  const ticks = Math.min(LEAST_TICKS + TICKS_PER_WORD * problem.clauses.length, MOST_TICKS);
  const simplified = preprocessor.simplify(problem, effort.isBudgeted ? ticks : Infinity);
  return { ...simplified, stats: { ...stats, ...simplified.stats } };
}

function isSpared({ atoms, clauses }: Problem, { rounds, sparesPrograms, mostClauses }: Effort): boolean {
  if (rounds === 0 || (sparesPrograms && atoms !== undefined)) return true;
  if (clauses.length <= mostClauses) return false;
  let count = 0;
  for (let start = 0; start < clauses.length; start += clauses[start] + 1) count++;
  return count > mostClauses;
}

/** Hints ask for particular models, and a proof by symmetry ends in other variables than it began with. */
function acceptsAnyModel(
  { hints, assumptions }: Problem,
  { models, shown, projection, atoms, proof }: Needs,
): boolean {
  return (
    !models &&
    !shown &&
    !projection &&
    !atoms &&
    (!proof || proof.rename !== undefined) &&
    hints.length === 0 &&
    assumptions.length === 0
  );
}
