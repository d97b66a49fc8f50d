/**
 * Bounds the search by the linear relaxation, in which variables may be fractions (Devriendt, Gleixner and
 * Nordström). It sees what clause learning needs exponentially many steps for: that pigeons outnumber holes, or
 * that no filling of a knapsack is cheap enough. Its conflicts are learnt from like any other.
 */
import { copyOf, IntVector, Random } from '@regatta/base/assembly';
import { isNegative, negative, positive, Problem } from '@regatta/ir/assembly';
import { Assumptions } from '../assumptions';
import { Engine } from '../core/engine';
import { Slot } from '../core/propagator';
import { Heuristic } from '../decisions/heuristic';
import { Demands } from '../demands';
import { Objective } from '../goals/objective';
import { Method, Standing } from '../linear/turns';
import { Bounder, Finding } from './bounder';
import { Branching, INTEGRALITY_TOLERANCE, NO_LITERAL } from './branching';
import { takeBudgetRow } from './budget-row';
import { Columns, NO_COLUMN } from './columns';
import { Dives } from './dives';
import { Equations } from './equations';
import { Explanations } from './explanations';
import { LinearCosts } from './linear-costs';
import { linearise } from './linearise';

/** Each pivot visits all variables and rows, which does not pay for larger problems. */
const LARGEST_SIZE: f64 = 1_000_000;
/** The relaxation is made anew when this share of its columns have become facts. */
const STALE_SHARE = 0.3;
const SETUP_TICKS_PER_WORD: f64 = 10;
/** A lower bound is close if it is this share of the upper one. */
const CLOSE_SHARE = 0.8;
const NOT_SOLVED = -1;

export function isRelaxable(problem: Problem): bool {
  return problem.wordCount <= LARGEST_SIZE;
}

/** Whether it is largely sums, and those are fewer than its variables, as in an integer program. */
export function looksWide(problem: Problem): bool {
  return 2 * problem.sumTerms > problem.clauseWords && problem.sumCount < problem.variableCount;
}

export class Relaxation implements Method {
  private readonly explanations: Explanations = new Explanations(this.engine, this.objective.guard);
  private bounder: Bounder | null = null;
  private equations: Equations | null = null;
  private readonly branching: Branching = new Branching(this.heuristic, this.problem.variableCount);
  /** The vertex is optimal for so much of the trail, under `bound`. */
  private solvedSize: i32 = NOT_SOLVED;
  private bound: f64 = Infinity;
  /** Without an objective: the bound of the row that stands in for one. */
  private budget: f64 = Infinity;
  private factsWhenMade: i32 = 0;
  /** The best bound that it has proved for the whole search. */
  private leastCost: f64 = 0;
  private readonly dives: Dives = new Dives();
  private conflictsSeen: f64 = 0;
  private wasOn: bool = false;
  private conflictsFound: f64 = 0;
  private boundChanges: f64 = 0;

  constructor(
    private readonly engine: Engine,
    private readonly assumptions: Assumptions,
    private readonly heuristic: Heuristic,
    /** Decisions that go before its own. */
    private readonly agenda: IntVector,
    private readonly demands: Demands,
    private readonly random: Random,
    private readonly problem: Problem,
    private readonly objective: Objective,
    private readonly optimises: bool,
  ) {}

  /** As a `Brancher` does. Equations are tried whether it `isOn` or not. */
  step(isOn: bool): bool {
    const wasOn = this.wasOn;
    const mayRun = this.objective.isEnforced;
    this.wasOn = isOn;
    if (mayRun && this.equations && this.equations!.isDue()) return this.solveEquation(this.equations!);
    if (!this.wasOn || this.agenda.length > 0) return false;
    const bounder = this.currentBounder();
    const upper = this.objective.upper;
    const bound = upper.length > 0 ? upper[bounder.costs.level] : this.budget;
    const conflicts = this.engine.counters.conflicts;
    const changesCourse = !wasOn || this.dives.onConflicts(conflicts - this.conflictsSeen);
    this.conflictsSeen = conflicts;
    if (changesCourse || bound !== this.bound) {
      if (wasOn && bound !== this.bound) this.boundChanges++;
      this.bound = bound;
      this.solvedSize = NOT_SOLVED;
      this.branching.forgetChoice();
      // At the top, what follows from a new bound holds for the whole search.
      if (this.demands.allowsRestarts) this.engine.backtrack(this.assumptions.count);
    }
    return this.isStillSolved(bounder) ? this.decideBy(bounder) : this.examine(bounder);
  }

  prepare(): bool {
    return true;
  }

  finds(): f64 {
    return this.conflictsFound;
  }

  gains(): f64 {
    return this.boundChanges;
  }

  /** Where clauses are many, or all there is, cores often close a small gap sooner. */
  isLeading(): bool {
    const isWide = !this.bounder || this.bounder!.isWide;
    return this.standing() !== Standing.Plain && isWide && this.problem.sumCount > 0;
  }

  private solveEquation(equations: Equations): bool {
    if (this.demands.allowsRestarts) this.engine.backtrack(this.assumptions.count);
    if (!equations.solveNext(this.agenda)) this.explanations.refute();
    return true;
  }

  /** A problem with more rows than columns is mostly logic, and its relaxation has to earn its turns. */
  standing(): Standing {
    const bounder = this.bounder;
    const lower = this.objective.lower;
    if (!bounder) return looksWide(this.problem) ? Standing.Unsolved : Standing.Plain;
    if (bounder.isWide && !bounder.hasBeenSolved) return Standing.Unsolved;
    const hasBestBound = lower !== null && this.leastCost > 0 && this.leastCost >= lower[bounder.costs.level];
    const isClose = bounder.isWide || this.leastCost >= CLOSE_SHARE * this.bound;
    return hasBestBound && isClose ? Standing.Leading : Standing.Plain;
  }

  private isStillSolved(bounder: Bounder): bool {
    const trail = this.engine.trail;
    if (this.solvedSize === NOT_SOLVED || this.explanations.hasBacktracked) return false;
    for (; this.solvedSize < trail.size; this.solvedSize++) {
      const literal = trail.literals[this.solvedSize];
      const column = bounder.columns.of(literal);
      if (column === NO_COLUMN) continue;
      if (abs(bounder.simplex.vertex.values[column] - f64(!isNegative(literal))) > INTEGRALITY_TOLERANCE)
        return false;
    }
    return true;
  }

  private examine(bounder: Bounder): bool {
    const isAtTop = this.engine.trail.level === this.assumptions.count;
    if (this.explanations.hasBacktracked) this.branching.forgetChoice();
    this.explanations.hasBacktracked = false;
    this.solvedSize = NOT_SOLVED;
    const size = this.engine.trail.size;
    const finding = bounder.examine(this.bound, isAtTop);
    if (finding === Finding.Unfinished) return true;
    if (finding === Finding.Nothing) return false;
    this.branching.noteCost(bounder.simplex.cost);
    if (finding === Finding.Conflict) {
      this.engine.counters.tally('Relaxation conflicts');
      this.conflictsFound++;
      return true;
    }
    if (isAtTop) this.raiseLowerBound(bounder);
    if (finding === Finding.Cuts) return true;
    // At the top it is asked again, for cuts.
    if (!isAtTop || finding === Finding.Solution) this.solvedSize = size;
    return finding === Finding.Implications || this.decideBy(bounder);
  }

  private raiseLowerBound(bounder: Bounder): void {
    if (!this.optimises || this.objective.sums.count === 0 || !(bounder.leastCost > this.leastCost)) return;
    const proved = copyOf(this.objective.upper).fill(0, bounder.costs.level);
    proved[bounder.costs.level] = this.leastCost = bounder.leastCost;
    this.objective.raise(proved);
  }

  /** For the first level whose cost is not settled: those before it cannot be traded against it. */
  private currentBounder(): Bounder {
    const objective = this.objective;
    const trail = this.engine.trail;
    const level = max(0, min(objective.settledLevels(), objective.upper.length - 1));
    const last = this.bounder;
    const facts = trail.endOfLevel(0);
    if (last && last.costs.level === level && facts - this.factsWhenMade <= STALE_SHARE * last.columns.count)
      return last;
    if (!last || last.costs.level !== level) this.leastCost = 0;
    this.engine.install(Slot.Relaxation, this.explanations);
    const columns = new Columns(this.problem.variableCount, trail);
    const rows = linearise(this.problem, columns, trail);
    const budgetRow = objective.sums.count === 0 ? takeBudgetRow(rows, columns) : null;
    this.budget = budgetRow ? budgetRow.bound : Infinity;
    const costs = new LinearCosts(budgetRow ? budgetRow.costs : objective.sums, level, columns, trail);
    this.engine.counters.ticks += SETUP_TICKS_PER_WORD * this.problem.wordCount;
    this.factsWhenMade = facts;
    this.equations = new Equations(rows, columns, this.engine.counters);
    this.solvedSize = NOT_SOLVED;
    this.branching.forgetChoice();
    this.bounder = new Bounder(this.engine, this.explanations, columns, rows, costs, this.random);
    return this.bounder!;
  }

  /** Rounds a fraction or, if there is none, gives the heuristic's choice its value at the vertex. */
  private decideBy(bounder: Bounder): bool {
    const vertex = bounder.simplex.vertex;
    const isDiving = this.dives.isDiving || (this.optimises && this.bound === Infinity);
    let literal = this.branching.choose(vertex, bounder.columns, bounder.simplex.cost, isDiving);
    if (literal === NO_LITERAL) {
      const variable = this.heuristic.pick();
      const column = bounder.columns.of(positive(variable));
      if (column === NO_COLUMN) return false;
      literal = vertex.values[column] < 0.5 ? negative(variable) : positive(variable);
    }
    this.engine.counters.decisions++;
    this.engine.counters.spend(10 + (vertex.rowCount >> 2));
    this.engine.decide(literal);
    return true;
  }
}
