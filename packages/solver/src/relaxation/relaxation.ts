/**
 * Bounds the search by the linear relaxation, in which variables may be fractions (Devriendt, Gleixner and
 * Nordström). It sees what clause learning needs exponentially many steps for: that pigeons outnumber holes, or
 * that no filling of a knapsack is cheap enough. Its conflicts are learnt from like any other.
 */
import { listCount, negative, positive } from '@regatta/ir';
import { Slot } from '../core/propagator';
import type { Objective } from '../goals/objective';
import type { Guide } from '../search';
import type { Solver } from '../solver';
import { Bounder, Finding } from './bounder';
import { Explanations } from './explanations';
import { LinearCosts } from './linear-costs';
import { type LinearParts, linearise } from './linearise';
import type { Matrix } from './matrix';
import type { Simplex } from './simplex';
import { Turns } from './turns';

/** Each pivot visits all variables and rows, which does not pay for larger problems. */
const LARGEST_SIZE = 300_000;
/** Easy problems are over before the first turn. */
const FIRST_PAUSE_TICKS = 200_000;
const PAUSE_TICKS_PER_WORD = 100;
/** The plain search's share while the relaxation is useful; when optimising, cores have turns of their own. */
const USEFUL_PAUSE = 1;
const USEFUL_PAUSE_WITH_COSTS = 0.25;
const INTEGRALITY_TOLERANCE = 1e-5;

/** What the relaxation needs to know of the task. */
export interface Aim {
  readonly objective: Objective;
  readonly guard: number;
  readonly optimises: boolean;
}

/** Gives nothing for a problem that is too large, or has nothing to count. */
export function relaxationFor(solver: Solver, problem: LinearParts, aim: Aim): Guide | undefined {
  const { variableCount, clauses, weightConstraints } = problem;
  const mode = solver.options.relaxation;
  const size = variableCount + clauses.length + weightConstraints.items.length;
  const hasSums = listCount(weightConstraints) > 0 || aim.objective.sums.items.length > 0;
  if (mode === 'no' || !hasSums || size > LARGEST_SIZE) return undefined;
  const firstPause = FIRST_PAUSE_TICKS + PAUSE_TICKS_PER_WORD * size;
  const usefulPause = aim.optimises ? USEFUL_PAUSE_WITH_COSTS : USEFUL_PAUSE;
  const turns = mode === 'auto' ? new Turns(solver.engine.counters, firstPause, usefulPause) : undefined;
  return new Relaxation(solver, problem, aim, turns);
}

class Relaxation implements Guide {
  private readonly explanations: Explanations;
  private matrix: Matrix | undefined = undefined;
  private bounder: Bounder | undefined = undefined;
  private hasGivenUp = false;
  private wasOn = false;

  constructor(
    private readonly solver: Solver,
    private readonly problem: LinearParts,
    private readonly aim: Aim,
    private readonly turns: Turns | undefined,
  ) {
    this.explanations = new Explanations(solver.engine, aim.guard);
  }

  step(): boolean {
    const { turns, wasOn } = this;
    // Core-guided search switches the cost bound off, and is then left alone.
    const mayRun = this.aim.objective.isEnforced && !this.hasGivenUp;
    this.wasOn = turns?.isDue(mayRun) ?? mayRun;
    if (!this.wasOn) return false;
    const { engine, search, parts } = this.solver;
    // A turn starts from the top, where the bound is one on the whole search.
    if (!wasOn && parts.restarter.isEnabled) engine.backtrack(search.assumptions.length);
    return this.examine();
  }

  private examine(): boolean {
    const { engine, search } = this.solver;
    const bounder = this.currentBounder();
    const finding = bounder.examine(this.aim.objective.upper[bounder.costs.level] ?? Infinity);
    if (finding === Finding.Solution) {
      if (engine.trail.level === search.assumptions.length) this.raiseLowerBound(bounder);
      return this.decideBy(bounder.simplex);
    }
    if (finding === Finding.TooLarge) this.hasGivenUp = true;
    if (finding !== Finding.Conflict) return finding === Finding.Progress;
    engine.counters.tally('Relaxation conflicts');
    if (this.turns) this.turns.found++;
    return true;
  }

  private raiseLowerBound({ leastCost, costs }: Bounder): void {
    const { objective, optimises } = this.aim;
    if (!optimises || !(leastCost > 0)) return;
    objective.raise(objective.upper.slice().fill(0, costs.level).with(costs.level, leastCost));
  }

  /** For the first level whose cost is not settled: those before it cannot be traded against it. */
  private currentBounder(): Bounder {
    const { engine, random } = this.solver.parts;
    const { problem, explanations } = this;
    const { upper, lower, sums } = this.aim.objective;
    let level = 0;
    while (level + 1 < upper.length && upper[level] === lower?.[level]) level++;
    if (this.bounder?.costs.level === level) return this.bounder;
    engine.install(Slot.Relaxation, explanations);
    this.matrix ??= linearise(problem, engine.trail);
    const costs = new LinearCosts(sums, level, problem.variableCount);
    return (this.bounder = new Bounder(engine, explanations, costs, this.matrix, random));
  }

  /** Rounds the fractional variable that the heuristic ranks highest or, if there is none, its own choice. */
  private decideBy({ point, kernel }: Simplex): boolean {
    const { engine, decider } = this.solver.parts;
    const { heuristic } = decider;
    let chosen = 0;
    for (let place = 0; place < kernel.size; place++) {
      const variable = kernel.basicAt[place];
      const isFractional = Math.abs(point[variable] - 0.5) < 0.5 - INTEGRALITY_TOLERANCE;
      if (!isFractional || engine.trail.values[positive(variable)] !== 0) continue;
      if (chosen === 0 || heuristic.rank(variable) > heuristic.rank(chosen)) chosen = variable;
    }
    chosen ||= heuristic.pick();
    if (chosen >= point.length) return false;
    engine.counters.decisions++;
    engine.decide(point[chosen] < 0.5 ? negative(chosen) : positive(chosen));
    return true;
  }
}
