/** Puts restarts off when far more is assigned than usual, since a model may be near (Audemard and Simon). */
import { Input } from '@regatta/base/assembly';
import { Counters } from '../core/counters';
import { MovingAverage } from './moving-average';

const DELAY_CONFLICTS = 50;

export class BlockingOptions {
  /** 0 for no blocking. */
  readonly window: i32 = this.input.integer('window');
  readonly factor: f64 = this.input.number('factor');
  readonly firstConflict: f64 = this.input.number('first');

  constructor(private readonly input: Input) {}
}

export class Blocking {
  private readonly usualSize: MovingAverage = new MovingAverage(this.options.window);
  private blockedUntil: f64 = 0;

  constructor(
    private readonly counters: Counters,
    private readonly options: BlockingOptions,
  ) {}

  get isBlocked(): bool {
    return this.counters.conflicts < this.blockedUntil;
  }

  /** `size` is the number of literals on the trail. */
  onConflict(size: i32): void {
    const conflicts = this.counters.conflicts;
    this.usualSize.add(size);
    if (conflicts <= this.options.firstConflict || this.isBlocked) return;
    if (size <= this.options.factor * this.usualSize.value) return;
    this.blockedUntil = conflicts + DELAY_CONFLICTS;
    this.counters.tally('Blocked restarts');
  }
}
