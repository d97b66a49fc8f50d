import { resolveOptions, type RunContext, type Settings } from '@regatta/base';
import type { Model, Problem } from '@regatta/ir';
import { Budget } from './budget';
import { ClauseSet } from './clauses/clause-set';
import { mergeCongruentGates } from './techniques/congruence';
import { Elimination } from './techniques/elimination';
import { GateFinder } from './techniques/gate-finder';
import { solveParities } from './techniques/gauss';
import { substituteCycles } from './techniques/implications';
import { PREPROCESS_OPTIONS, type Effort } from './options';
import { probe } from './techniques/probing';
import { rebuild } from './clauses/rebuild';
import { Reconstruction } from './clauses/reconstruction';
import { Substitution } from './techniques/substitution';
import { Subsumption } from './techniques/subsumption';
import { breakSymmetries, graphSizeOf } from './symmetry/break-symmetries';
import { Variables, type Needs } from './clauses/variables';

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
const LEAST_TICKS = 500_000;
const MOST_TICKS = 40_000_000;
/** Beyond this, taking the clauses in and giving them out again leaves nothing for the work itself. */
const MOST_WORDS = MOST_TICKS / 4;
/** A trial search gets about a tenth of the time that preprocessing takes. */
const TRIAL_TICKS_PER_WORD = 4;
const LEAST_TRIAL_TICKS = 500_000;
/** A budgeted run ends with a round that removes no greater share of the variables. */
const NEGLIGIBLE_SHARE = 0.01;

/** The budget for finding symmetries, and the largest graph that is searched unasked. */
const SYMMETRY_TICKS = 5_000_000;
const LARGEST_GRAPH = 300_000;

/** Simplifies a problem to which no further step will add. */
export function preprocess(
  given: Problem,
  settings: Settings,
  needs: Needs,
  context: RunContext,
): Preprocessed {
  const { satPrepro: effort, breakSymmetries: isAsked } = resolveOptions(PREPROCESS_OPTIONS, settings);
  if (effort.isBudgeted && !isAsked && !isWorthWhile(given, needs)) return untouched(given);
  const size = graphSizeOf(given);
  if (!acceptsAnyModel(given, needs) || !(isAsked ?? (effort.isBudgeted && size <= LARGEST_GRAPH))) {
    return simplifyClauses(given, effort, needs, context);
  }
  const budget = new Budget(isAsked ? 20 * SYMMETRY_TICKS + 100 * size : SYMMETRY_TICKS, Infinity, context);
  const { problem, symmetries } = breakSymmetries(given, budget);
  const simplified = simplifyClauses(problem, effort, needs, context);
  return { ...simplified, stats: { Symmetries: symmetries, ...simplified.stats } };
}

function untouched(problem: Problem): Preprocessed {
  return { problem, restore() {}, stats: {} };
}

/** Most problems are easy, and their search takes a fraction of the time that preprocessing would. */
function isWorthWhile({ clauses: { length: words } }: Problem, { isEasy }: Needs): boolean {
  return words <= MOST_WORDS && !isEasy?.(LEAST_TRIAL_TICKS + TRIAL_TICKS_PER_WORD * words);
}

/** Hints ask for particular models, and a proof has no short steps for an argument by symmetry. */
function acceptsAnyModel(
  { hints, assumptions }: Problem,
  { models, shown, projection, proof }: Needs,
): boolean {
  return !models && !shown && !projection && !proof && hints.length === 0 && assumptions.length === 0;
}

function simplifyClauses(problem: Problem, effort: Effort, needs: Needs, context: RunContext): Preprocessed {
  if (effort.rounds === 0) return untouched(problem);
  const ticks = effort.isBudgeted
    ? Math.min(LEAST_TICKS + TICKS_PER_WORD * problem.clauses.length, MOST_TICKS)
    : Infinity;
  const budget = new Budget(ticks, effort.seconds, context);
  const set = new ClauseSet(problem.clauses, new Variables(problem, needs), budget, needs.proof);
  const reconstruction = new Reconstruction();
  const stats = new Simplifier(set, reconstruction, effort, needs).run();
  if (set.isContradictory) set.prove();
  return { problem: rebuild(problem, set), restore: reconstruction.restore.bind(reconstruction), stats };
}

class Simplifier {
  private readonly finder: GateFinder;
  private readonly substitution: Substitution;
  private readonly subsumption: Subsumption;
  private readonly elimination: Elimination;
  private failedLiterals = 0;
  private parities = 0;
  private binariesSearched = 0;

  constructor(
    private readonly set: ClauseSet,
    reconstruction: Reconstruction,
    private readonly effort: Effort,
    private readonly needs: Needs,
  ) {
    this.finder = new GateFinder(set);
    this.substitution = new Substitution(set, reconstruction);
    this.subsumption = new Subsumption(set);
    this.elimination = new Elimination(set, this.finder, reconstruction, {
      cutoff: effort.cutoff,
      keepsModels: needs.models,
    });
  }

  run(): Preprocessed['stats'] {
    const { set, effort } = this;
    const negligible = effort.isBudgeted ? set.variables.count * NEGLIGIBLE_SHARE : 0;
    for (let round = 0; round < effort.rounds && this.mayUse(1); round++) {
      const before = this.removedVariables();
      this.runRound(round === 0);
      if (this.removedVariables() - before <= negligible) break;
    }
    return {
      'Fixed variables': set.units.length,
      'Failed literals': this.failedLiterals,
      'Parity constraints': this.parities,
      'Equivalent variables': this.substitution.count,
      'Eliminated variables': this.elimination.count,
      'Subsumed clauses': this.subsumption.subsumed,
      'Strengthened clauses': this.subsumption.strengthened,
      'Remaining clauses': set.remaining().length,
    };
  }

  private runRound(isFirst: boolean): void {
    const { set, substitution } = this;
    if (set.binariesSeen > this.binariesSearched && this.mayUse(1)) {
      this.binariesSearched = set.binariesSeen;
      substituteCycles(set, substitution);
    }
    if (isFirst && this.mayUse(0.3)) mergeCongruentGates(set, this.finder, substitution);
    if (isFirst && !this.needs.proof && this.mayUse(0.3, MOST_TICKS))
      this.parities = solveParities(set, substitution);
    // Probing can take quadratic time, so it has a limit even where all else runs to its end.
    if (isFirst && this.mayUse(0.15, MOST_TICKS)) this.failedLiterals += probe(set);
    if (this.mayUse(0.3)) this.subsumption.run();
    if (this.mayUse(0.7)) this.elimination.run();
  }

  /** Allows the next technique a share of the remaining budget, and says whether it should run. */
  private mayUse(share: number, most = Infinity): boolean {
    this.set.budget.allow(share, most);
    return !this.set.isContradictory && this.set.budget.lasts();
  }

  private removedVariables(): number {
    return this.set.units.length + this.substitution.count + this.elimination.count;
  }
}
