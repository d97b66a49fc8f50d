/** Looks for models that each settle a further shown literal, trying all unsettled ones first so that few are needed. */
import { Bytes, Ints, zeros } from '@regatta/base/assembly';
import { negate, TRUE_LITERAL } from '@regatta/ir/assembly';
import { Assumptions } from '../assumptions';
import { Engine } from '../core/engine';
import { Slot } from '../core/propagator';
import { Decider } from '../decisions/decider';
import { Phases } from '../decisions/phases';
import { Novelty } from '../propagators/novelty';
import { Search } from '../search';
import { Goal, Outcome, outcomeOf } from './goal';

export class Consequences implements Goal {
  private readonly novelty: Novelty = new Novelty(this.engine);
  /** By literal: 1 while the task wants a model that makes it true. */
  private readonly isWanted: Bytes = zeros<u8>(2 * this.engine.trail.variableCount);
  private hasNews: bool = false;

  /** `sought` has the literal to make true for each shown one. */
  constructor(
    private readonly engine: Engine,
    private readonly search: Search,
    private readonly assumptions: Assumptions,
    private readonly phases: Phases,
    private readonly decider: Decider,
    private readonly sought: Ints,
    guard: i32,
    private readonly restartsOnModel: bool,
  ) {
    for (let index = 0; index < sought.length; index++) this.want(sought[index]);
    if (guard !== TRUE_LITERAL) this.want(negate(guard));
    engine.install(Slot.Consequences, this.novelty);
  }

  run(deadline: f64): Outcome {
    if (this.hasNews) this.takeNews();
    return outcomeOf(this.search.run(deadline));
  }

  passModel(): void {
    const wanted = this.novelty.wanted;
    for (let index = 0; index < wanted.length; index++) {
      if (this.engine.trail.values[wanted.data[index]] > 0) this.isWanted[wanted.data[index]] = 0;
    }
    this.hasNews = true;
    // Starting over lets the preferred phases settle many literals at once.
    if (this.restartsOnModel) this.engine.backtrack(this.assumptions.count);
  }

  settle(index: i32): void {
    this.isWanted[this.sought[index]] = 0;
    this.hasNews = true;
  }

  private want(literal: i32): void {
    if (!this.isWanted[literal]) this.novelty.wanted.push(literal);
    this.isWanted[literal] = 1;
  }

  private takeNews(): void {
    const wanted = this.novelty.wanted;
    this.hasNews = false;
    this.novelty.keepOnly(this.isWanted);
    for (let index = 0; index < wanted.length; index++) this.phases.prefer(wanted.data[index]);
    // Left to itself, the heuristic would walk back into the last model, and learn a long clause from that.
    this.decider.agenda.clear();
    this.decider.agenda.appendAll(wanted);
  }
}
