/** Restarts, and what is only done at one: changing mode, rephasing, shuffling and starting to inprocess. */
import { Random } from '@regatta/base/assembly';
import { Engine } from '../core/engine';
import { Decider } from '../decisions/decider';
import { Rephaser } from '../decisions/rephaser';
import { Demands } from '../demands';
import { Inprocessor } from '../inprocessing/inprocessor';
import { Options } from '../options';
import { Modes } from './modes';

export class Restarter {
  /** Of `--rand-prob`: the conflicts of a pass, the passes still to end, and the conflicts of the present one. */
  private readonly passLength: f64 = this.options.randProb[1];
  private randomPasses: f64 = this.passLength > 0 ? this.options.randProb[0] : 0;
  private passConflicts: f64 = 0;

  constructor(
    private readonly engine: Engine,
    private readonly modes: Modes,
    private readonly decider: Decider,
    private readonly rephaser: Rephaser,
    private readonly inprocessor: Inprocessor,
    private readonly demands: Demands,
    private readonly random: Random,
    private readonly options: Options,
  ) {
    this.setRandomShare();
  }

  onConflict(glue: i32): void {
    if (this.randomPasses > 0) this.passConflicts++;
    else this.modes.restarts.onConflict(glue, this.engine.trail.level);
  }

  onModel(): void {
    if (this.options.resetRestarts) this.modes.restarts.reset();
  }

  isDue(): bool {
    if (!this.demands.allowsRestarts) return false;
    if (this.randomPasses > 0) return this.passConflicts >= this.passLength;
    return this.modes.restarts.isDue() || (!this.options.restarts && this.modes.isSwitchDue());
  }

  /** Keeps the levels up to `floor`, unless something is due that needs the top level. */
  restart(floor: i32): void {
    const engine = this.engine;
    const modes = this.modes;
    engine.counters.restarts++;
    if (this.randomPasses > 0) return this.endRandomPass(floor);
    modes.restarts.onRestart();
    if (modes.isSwitchDue()) modes.switchMode();

    const rephases = modes.current.rephases && this.rephaser.isDue();
    const inprocesses = this.inprocessor.isDue();
    const shuffles = this.isShuffleDue();
    if (rephases || inprocesses || shuffles) engine.backtrack(0);
    else engine.backtrack(this.options.reuseTrail ? this.decider.reusableLevel(floor) : floor);

    if (shuffles) {
      engine.watches.shuffle(this.random);
      engine.counters.tally('Shuffles');
    }
    if (rephases) this.rephaser.rephase();
    if (inprocesses) this.inprocessor.start();
  }

  private endRandomPass(floor: i32): void {
    this.randomPasses--;
    this.passConflicts = 0;
    this.engine.counters.tally('Random passes');
    this.engine.backtrack(floor);
    this.setRandomShare();
  }

  private isShuffleDue(): bool {
    const first = this.options.shuffle[0];
    const period = this.options.shuffle[1];
    const since = this.engine.counters.restarts - first;
    return first > 0 && (since === 0 || (since > 0 && period > 0 && since % period === 0));
  }

  private setRandomShare(): void {
    this.decider.randomShare = this.randomPasses > 0 ? 1 : this.options.randFreq;
  }
}
