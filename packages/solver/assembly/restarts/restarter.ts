/** Restarts, and what is only done at one: changing mode, rephasing, shuffling and starting to inprocess. */
import { Random } from '@regatta/base/assembly';
import { Engine } from '../core/engine';
import { Decider } from '../decisions/decider';
import { Rephaser } from '../decisions/rephaser';
import { Demands } from '../demands';
import { Inprocessor } from '../inprocessing/inprocessor';
import { Options, RestartsAfterModel } from '../options';
import { Blocking } from './blocking';
import { CounterImplication } from './counter-implication';
import { Modes } from './modes';
import { Thrift } from './thrift';

export class Restarter {
  /** Of `--rand-prob`: the conflicts of a pass, the passes still to end, and the conflicts of the present one. */
  private readonly passLength: f64 = this.options.randProb[1];
  private randomPasses: f64 = this.passLength > 0 ? this.options.randProb[0] : 0;
  private passConflicts: f64 = 0;
  private readonly blocking: Blocking | null =
    this.options.blocking.window > 0 ? new Blocking(this.engine.counters, this.options.blocking) : null;
  private readonly thrift: Thrift = new Thrift(this.engine.counters);
  private isDisabled: bool = false;

  constructor(
    private readonly engine: Engine,
    private readonly modes: Modes,
    private readonly decider: Decider,
    private readonly rephaser: Rephaser,
    private readonly counterImplication: CounterImplication,
    private readonly inprocessor: Inprocessor,
    private readonly demands: Demands,
    private readonly random: Random,
    private readonly options: Options,
  ) {
    this.setRandomShare();
  }

  /** After the backjump from a conflict at `level`, with `size` literals on the trail. */
  onConflict(glue: i32, level: i32, size: i32): void {
    this.thrift.onConflict();
    if (this.blocking) this.blocking!.onConflict(size);
    if (this.randomPasses > 0) this.passConflicts++;
    else this.modes.restarts.onConflict(glue, level, this.engine.trail.level);
  }

  onModel(): void {
    if (this.options.afterModel === RestartsAfterModel.Repeat) this.modes.restarts.reset();
    this.isDisabled = this.options.afterModel === RestartsAfterModel.Disable;
  }

  onTaskEnd(): void {
    this.isDisabled = false;
  }

  isDue(): bool {
    if (!this.demands.allowsRestarts) return false;
    if (this.randomPasses > 0) return this.passConflicts >= this.passLength;
    return this.isWanted() && !this.isDisabled && !(this.blocking && this.blocking!.isBlocked);
  }

  /** Keeps the levels up to `floor`, unless something is due that needs the top level. */
  restart(floor: i32): void {
    const engine = this.engine;
    const modes = this.modes;
    engine.counters.restarts++;
    if (this.randomPasses > 0) return this.endRandomPass(floor);
    modes.restarts.onRestart();
    this.thrift.onRestart();
    if (modes.isSwitchDue()) {
      modes.switchMode();
      this.decider.followMode();
    }
    if (this.counterImplication.isDue()) this.counterImplication.bump();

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

  private isWanted(): bool {
    const modes = this.modes;
    if (this.options.hasGivenRestarts) return modes.restarts.isDue();
    if (modes.isSwitchDue()) return true;
    return modes.restarts.isDue() && (!modes.current.followsTargets || this.thrift.allowsRestart());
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
