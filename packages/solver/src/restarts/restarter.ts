/** Restarts, and what is only done at one: changing mode, rephasing, shuffling and starting to inprocess. */
import type { Random } from '@regatta/base';
import type { Engine } from '../core/engine';
import type { Decider } from '../decisions/decider';
import type { Rephaser } from '../decisions/rephaser';
import type { Inprocessor } from '../inprocessing/inprocessor';
import type { Configuration } from '../options/configuration';
import type { Modes } from './modes';

export class Restarter {
  /** Backtracking enumeration may switch restarts off. */
  isEnabled = true;
  /** The passes of `--rand-prob` still to end, and the conflicts of the present one. */
  private randomPasses: number;
  private passConflicts = 0;

  constructor(
    private readonly engine: Engine,
    private readonly modes: Modes,
    private readonly decider: Decider,
    private readonly rephaser: Rephaser,
    private readonly inprocessor: Inprocessor,
    private readonly random: Random,
    private readonly options: Configuration,
  ) {
    this.randomPasses = options.randProb[1] > 0 ? options.randProb[0] : 0;
    this.setRandomShare();
  }

  onConflict(glue: number): void {
    if (this.randomPasses > 0) this.passConflicts++;
    else this.modes.current.restarts.onConflict(glue, this.engine.trail.level);
  }

  onModel(): void {
    if (this.options.resetRestarts) this.modes.current.restarts.reset();
  }

  isDue(): boolean {
    if (!this.isEnabled) return false;
    if (this.randomPasses > 0) return this.passConflicts >= this.options.randProb[1];
    return this.modes.current.restarts.isDue() || (!this.options.restarts && this.modes.isSwitchDue());
  }

  /** Keeps the levels up to `floor`, unless something is due that needs the top level. */
  restart(floor: number): void {
    const { engine, modes, options } = this;
    engine.counters.restarts++;
    if (this.randomPasses > 0) return this.endRandomPass(floor);
    modes.current.restarts.onRestart();
    if (modes.isSwitchDue()) modes.switch();

    const rephases = modes.current.rephases && this.rephaser.isDue();
    const inprocesses = this.inprocessor.isDue();
    const shuffles = this.isShuffleDue();
    if (rephases || inprocesses || shuffles) engine.backtrack(0);
    else engine.backtrack(options.reuseTrail ? this.decider.reusableLevel(floor) : floor);

    if (shuffles) {
      engine.watches.shuffle(this.random);
      engine.counters.tally('Shuffles');
    }
    if (rephases) this.rephaser.rephase();
    if (inprocesses) this.inprocessor.start();
  }

  private endRandomPass(floor: number): void {
    this.randomPasses--;
    this.passConflicts = 0;
    this.engine.counters.tally('Random passes');
    this.engine.backtrack(floor);
    this.setRandomShare();
  }

  private isShuffleDue(): boolean {
    const first = this.options.shuffle[0];
    const period = this.options.shuffle[1];
    const since = this.engine.counters.restarts - first;
    return first > 0 && (since === 0 || (since > 0 && period > 0 && since % period === 0));
  }

  private setRandomShare(): void {
    this.decider.randomShare = this.randomPasses > 0 ? 1 : this.options.randFreq;
  }
}
