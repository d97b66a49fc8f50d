/**
 * Bounds the search by the linear relaxation, in which variables may be fractions (Devriendt, Gleixner and
 * Nordström). It sees what clause learning needs exponentially many steps for: that pigeons outnumber holes, or
 * that no filling of a knapsack is cheap enough. Its conflicts are learnt from like any other.
 */
import { copyOf, Random } from '@regatta/base/assembly';
import { negative, positive, Problem } from '@regatta/ir/assembly';
import { Assumptions } from '../assumptions';
import { Engine } from '../core/engine';
import { Slot } from '../core/propagator';
import { Heuristic } from '../decisions/heuristic';
import { Demands } from '../demands';
import { Objective } from '../goals/objective';
import { RelaxationUse } from '../options';
import { Brancher } from '../search';
import { Bounder, Finding } from './bounder';
import { Explanations } from './explanations';
import { LinearCosts } from './linear-costs';
import { linearise } from './linearise';
import { Simplex } from './simplex';
import { Turns } from './turns';

/** Each pivot visits all variables and rows, which does not pay for larger problems. */
const LARGEST_SIZE: f64 = 300_000;
/** Easy problems are over before the first turn. */
const FIRST_PAUSE_TICKS: f64 = 200_000;
const PAUSE_TICKS_PER_WORD: f64 = 100;
/** The plain search's share while the relaxation is useful; when optimising, cores have turns of their own. */
const USEFUL_PAUSE = 1.0;
const USEFUL_PAUSE_WITH_COSTS = 0.25;
const INTEGRALITY_TOLERANCE = 1e-5;

/** Not if the problem is too large, or has nothing to count. */
export function isRelaxable(problem: Problem, objective: Objective, use: RelaxationUse): bool {
  const hasSums = problem.sumCount > 0 || objective.sums.items.length > 0;
  return use !== RelaxationUse.Never && hasSums && sizeOf(problem) <= LARGEST_SIZE;
}

function sizeOf(problem: Problem): f64 {
  return f64(problem.variableCount) + problem.clauseWords + problem.sumTerms;
}

export class Relaxation implements Brancher {
  private readonly explanations: Explanations = new Explanations(this.engine, this.objective.guard);
  private readonly turns: Turns | null;
  private bounder: Bounder | null = null;
  private hasGivenUp: bool = false;
  private wasOn: bool = false;

  constructor(
    private readonly engine: Engine,
    private readonly assumptions: Assumptions,
    private readonly heuristic: Heuristic,
    private readonly demands: Demands,
    private readonly random: Random,
    private readonly problem: Problem,
    private readonly objective: Objective,
    private readonly optimises: bool,
    use: RelaxationUse,
  ) {
    const firstPause = FIRST_PAUSE_TICKS + PAUSE_TICKS_PER_WORD * sizeOf(problem);
    const usefulPause = optimises ? USEFUL_PAUSE_WITH_COSTS : USEFUL_PAUSE;
    this.turns = use === RelaxationUse.InTurns ? new Turns(engine.counters, firstPause, usefulPause) : null;
  }

  step(): bool {
    const turns = this.turns;
    const wasOn = this.wasOn;
    // Core-guided search switches the cost bound off, and is then left alone.
    const mayRun = this.objective.isEnforced && !this.hasGivenUp;
    this.wasOn = turns ? turns.isDue(mayRun) : mayRun;
    if (!this.wasOn) return false;
    // A turn starts from the top, where the bound is one on the whole search.
    if (!wasOn && this.demands.allowsRestarts) this.engine.backtrack(this.assumptions.count);
    return this.examine(this.currentBounder());
  }

  private examine(bounder: Bounder): bool {
    const upper = this.objective.upper;
    const finding = bounder.examine(upper.length > 0 ? upper[bounder.costs.level] : Infinity);
    if (finding === Finding.Solution) {
      if (this.engine.trail.level === this.assumptions.count) this.raiseLowerBound(bounder);
      return this.decideBy(bounder.simplex);
    }
    if (finding === Finding.TooLarge) this.hasGivenUp = true;
    if (finding !== Finding.Conflict) return finding === Finding.Progress;
    this.engine.counters.tally('Relaxation conflicts');
    if (this.turns) this.turns!.found++;
    return true;
  }

  private raiseLowerBound(bounder: Bounder): void {
    if (!this.optimises || !(bounder.leastCost > 0)) return;
    const proved = copyOf(this.objective.upper).fill(0, bounder.costs.level);
    proved[bounder.costs.level] = bounder.leastCost;
    this.objective.raise(proved);
  }

  /** For the first level whose cost is not settled: those before it cannot be traded against it. */
  private currentBounder(): Bounder {
    const objective = this.objective;
    const level = max(0, min(objective.settledLevels(), objective.upper.length - 1));
    const last = this.bounder;
    if (last && last.costs.level === level) return last;
    this.engine.install(Slot.Relaxation, this.explanations);
    const matrix = last ? last.simplex.matrix : linearise(this.problem, this.engine.trail);
    const costs = new LinearCosts(objective.sums, level, this.problem.variableCount);
    const bounder = new Bounder(this.engine, this.explanations, costs, matrix, this.random);
    this.bounder = bounder;
    return bounder;
  }

  /** Rounds the fractional variable that the heuristic ranks highest or, if there is none, its own choice. */
  private decideBy(simplex: Simplex): bool {
    const heuristic = this.heuristic;
    const point = simplex.point;
    let chosen = 0;
    for (let place = 0; place < simplex.kernel.size; place++) {
      const variable = simplex.kernel.basicAt[place];
      const isFractional = abs(point[variable] - 0.5) < 0.5 - INTEGRALITY_TOLERANCE;
      if (!isFractional || this.engine.trail.values[positive(variable)] !== 0) continue;
      if (chosen === 0 || heuristic.rank(variable) > heuristic.rank(chosen)) chosen = variable;
    }
    if (chosen === 0) chosen = heuristic.pick();
    if (chosen >= point.length) return false;
    this.engine.counters.decisions++;
    this.engine.decide(point[chosen] < 0.5 ? negative(chosen) : positive(chosen));
    return true;
  }
}
