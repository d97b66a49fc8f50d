/**
 * Glucose's restarts (Audemard and Simon): when the glue of the latest conflicts is well above that of all. Where
 * glue is so high that it tells little, the levels of the conflicts take its place (Nabeshima et al.). On some
 * problems glue hardly varies, so the factor is raised while restarts are rare.
 */
import { Input, Ints, zeros } from '@regatta/base/assembly';
import { RestartPolicy } from './policies';

const PERIOD_CONFLICTS = 16_000;
const FACTOR_STEP = 0.05;
/** Restarts in a period. */
const FEW_RESTARTS = 4;
const MANY_RESTARTS = 16;

export class DynamicOptions {
  readonly window: i32 = this.input.integer('window');
  readonly factor: f64 = this.input.number('factor');
  readonly glueLimit: f64 = this.input.number('glueLimit', Infinity);

  constructor(private readonly input: Input) {}
}

/** The mean of all values, and that of a window of the latest. */
class Means {
  private readonly latest: Ints = zeros<i32>(this.window);
  private next: i32 = 0;
  private latestSum: f64 = 0;
  private sum: f64 = 0;
  private count: f64 = 0;

  constructor(private readonly window: i32) {}

  get overall(): f64 {
    return this.sum / this.count;
  }

  get recent(): f64 {
    return this.latestSum / this.window;
  }

  add(value: i32): void {
    this.latestSum += value - this.latest[this.next];
    this.latest[this.next] = value;
    this.next = (this.next + 1) % this.window;
    this.sum += value;
    this.count++;
  }
}

export class DynamicRestarts implements RestartPolicy {
  private glues: Means = new Means(this.options.window);
  private levels: Means = new Means(this.options.window);
  /** Since the last restart. */
  private conflicts: f64 = 0;
  private factor: f64 = this.options.factor;
  private periodConflicts: i32 = 0;
  private periodRestarts: i32 = 0;

  constructor(private readonly options: DynamicOptions) {}

  onConflict(glue: i32, conflictLevel: i32, _level: i32): void {
    this.conflicts++;
    this.glues.add(glue);
    this.levels.add(conflictLevel);
    if (++this.periodConflicts === PERIOD_CONFLICTS) this.adaptFactor();
  }

  isDue(): bool {
    if (this.conflicts < this.options.window) return false;
    if (this.conflicts >= PERIOD_CONFLICTS) return true;
    const means = this.glues.overall > this.options.glueLimit ? this.levels : this.glues;
    return means.recent * this.factor > means.overall;
  }

  onRestart(): void {
    this.conflicts = 0;
    this.periodRestarts++;
  }

  reset(): void {
    this.glues = new Means(this.options.window);
    this.levels = new Means(this.options.window);
    this.factor = this.options.factor;
    this.conflicts = this.periodConflicts = this.periodRestarts = 0;
  }

  private adaptFactor(): void {
    const restarts = this.periodRestarts;
    if (restarts <= FEW_RESTARTS) this.factor += FACTOR_STEP;
    if (restarts > MANY_RESTARTS) this.factor = max(this.factor - FACTOR_STEP, this.options.factor);
    this.periodConflicts = this.periodRestarts = 0;
  }
}
