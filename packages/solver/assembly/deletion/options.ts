import { Input } from '@regatta/base/assembly';
import { ScheduleOptions } from '../restarts/schedules';

export const enum Algorithm {
  Tiers,
  /** Ranks as tiers do, but under a limit, and spares no tier. */
  Guide,
  /** Has no rounds but those at restarts. */
  None,
  Basic,
  Sort,
}

export const enum Score {
  Activity,
  Glue,
  Mixed,
}

export const enum Estimate {
  Dynamic,
  Complexity,
  Constraints,
  Variables,
}

/** As `../../src/options/deletion.ts` completes them. */
export class DeletionOptions {
  readonly algorithm: Algorithm = this.input.choice('algorithm', 'tiers guide no basic sort');
  readonly score: Score = this.input.choice('score', 'activity lbd mixed');
  readonly share: f64 = this.input.number('percent') / 100;
  readonly keptGlue: i32 = this.input.integer('keptGlue');
  readonly countsKept: bool = this.input.flag('countsKept');

  readonly hasSizeLimit: bool = this.input.flag('hasSizeLimit');
  readonly estimate: Estimate = this.input.choice('estimate', 'dynamic complexity constraints variables');
  readonly divisor: f64 = this.input.number('divisor');
  readonly least: f64 = this.input.number('least');
  readonly span: f64 = this.input.number('span');
  readonly growth: f64 = this.input.number('growth');
  readonly ceiling: f64 = this.input.number('ceiling');
  /** When the size limit grows; if never, it does at restarts. */
  readonly growthSchedule: ScheduleOptions = new ScheduleOptions(this.input.part('schedule'));
  readonly rounds: ScheduleOptions = new ScheduleOptions(this.input.part('rounds'));
  readonly mostClauses: f64 = this.input.number('mostClauses');
  readonly mostMegabytes: f64 = this.input.number('mostMegabytes');

  readonly reducesOnRestart: bool = this.input.flag('reducesOnRestart');
  readonly restartShare: f64 = this.input.number('restartPercent') / 100;

  constructor(private readonly input: Input) {}
}
