/**
 * Branch and bound that settles one level of the objective after the other (Gebser et al.). It aims at a cost some
 * steps below the best so far, under an assumption of its own. If that fails, the lower bound rises past the aim.
 */
import { copyOf, Floats, zeros } from '@regatta/base/assembly';
import { negate, TRUE_LITERAL } from '@regatta/ir/assembly';
import { Assumptions } from '../assumptions';
import { ClauseStore } from '../core/clause-store';
import { Engine } from '../core/engine';
import { Search, Status } from '../search';
import { Variables } from '../variables';
import { Outcome, outcomeOf } from './goal';
import { isLess, Objective } from './objective';
import { Steps } from './options';

export class Descent {
  /** The number of assumptions that belong to the task. */
  private readonly base: i32 = this.assumptions.count;
  /** The bound aimed at, which holds while `guard` does. */
  private aim: Floats | null = null;
  private guard: i32 = TRUE_LITERAL;
  /** The first level whose bounds differ. */
  private level: i32 = 0;
  /** Of growing steps. */
  private step: f64 = 1;

  constructor(
    private readonly engine: Engine,
    private readonly search: Search,
    private readonly assumptions: Assumptions,
    private readonly variables: Variables,
    private readonly store: ClauseStore,
    private readonly objective: Objective,
    private readonly steps: Steps,
  ) {}

  run(deadline: f64): Outcome {
    // Other lanes may have moved either bound.
    this.aimAt(this.nextAim());
    const status = this.search.run(deadline);
    if (status === Status.Model && this.objective.upper[0] < Infinity) this.step *= 2;
    if (status !== Status.Refuted || this.engine.trail.level < this.base) return outcomeOf(status);
    const proved = copyOf(this.aim!).fill(0, this.level + 1);
    proved[this.level]++;
    this.objective.raise(proved);
    this.engine.counters.tally('Missed aims');
    this.step = 1;
    return Outcome.Again;
  }

  /** Null where the upper bound asks for as much, or there is none yet. */
  private nextAim(): Floats | null {
    const upper = this.objective.upper;
    const lower = this.lowerBound();
    let level = 0;
    while (level < upper.length && lower[level] === upper[level]) level++;
    if (level === upper.length || upper[level] === Infinity) return null;
    if (level !== this.level) this.step = 1;
    this.level = level;

    // The upper bound is inclusive, and so one below the best model on its last level.
    const best = upper[level] + f64(level === upper.length - 1);
    const aim = copyOf(upper).fill(Infinity, level + 1);
    aim[level] = max(lower[level], best - this.stepAcross(best - lower[level]));
    return isLess(aim, upper) ? aim : null;
  }

  private stepAcross(gap: f64): f64 {
    if (this.steps === Steps.Halving) return Math.ceil(gap / 2);
    return this.steps === Steps.Growing ? this.step : 1;
  }

  /** No cost is negative, so a negative bound says nothing of its level, or of those after it. */
  private lowerBound(): Floats {
    const proved = this.objective.lower;
    const lower = zeros<f64>(this.objective.upper.length);
    for (let level = 0; proved && level < lower.length && proved[level] >= 0; level++)
      lower[level] = Math.ceil(proved[level]);
    return lower;
  }

  /** What was learnt under an aim also holds under any lower one, but not under a higher. */
  private aimAt(aim: Floats | null): void {
    const last = this.aim;
    if (last && (!aim || isLess(last, aim))) this.dropGuard();
    if (aim && this.guard === TRUE_LITERAL) {
      this.guard = this.variables.addPrivate();
      this.assumptions.literals.push(this.guard);
    }
    this.aim = aim;
    this.objective.aimAt(aim, this.guard);
  }

  private dropGuard(): void {
    this.assumptions.dropFrom(this.base);
    this.engine.backtrack(0);
    this.store.requireIf(TRUE_LITERAL, negate(this.guard));
    this.guard = TRUE_LITERAL;
  }
}
