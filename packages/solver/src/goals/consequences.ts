/** Looks for models that each settle a further shown literal, trying all unsettled ones first so that few are needed. */
import { TRUE_LITERAL } from '@regatta/ir';
import { Slot } from '../core/propagator';
import type { Outcome } from '../lane-contract';
import { Novelty } from '../propagators/novelty';
import type { Solver } from '../solver';
import { outcomeOf } from './goal';
import type { Goal } from './goal';

export class Consequences implements Goal {
  private readonly novelty: Novelty;
  /** By literal: 1 while the task wants a model that makes it true. */
  private readonly isWanted: Uint8Array;
  private hasNews = false;

  /** `flip` is 0 to look for true shown literals, and 1 for false ones. */
  constructor(
    private readonly solver: Solver,
    guard: number,
    private readonly shown: Int32Array,
    private readonly flip: number,
  ) {
    const { engine } = solver;
    this.novelty = new Novelty(engine);
    this.isWanted = new Uint8Array(2 * engine.trail.variableCount);
    for (const literal of shown) this.want(literal ^ flip);
    if (guard !== TRUE_LITERAL) this.want(guard ^ 1);
    engine.install(Slot.Consequences, this.novelty);
  }

  run(deadline: number): Outcome {
    if (this.hasNews) this.takeNews();
    return outcomeOf(this.solver.search.run(deadline));
  }

  passModel(): void {
    const { engine, options, search } = this.solver;
    for (const literal of this.novelty.wanted.view()) {
      if (engine.trail.values[literal] > 0) this.isWanted[literal] = 0;
    }
    this.hasNews = true;
    // Starting over lets the preferred phases settle many literals at once.
    if (!options.noLookback) engine.backtrack(search.assumptions.length);
  }

  settle(index: number): void {
    this.isWanted[this.shown[index] ^ this.flip] = 0;
    this.hasNews = true;
  }

  private want(literal: number): void {
    if (!this.isWanted[literal]) this.novelty.wanted.push(literal);
    this.isWanted[literal] = 1;
  }

  private takeNews(): void {
    this.hasNews = false;
    this.novelty.drop((literal) => !this.isWanted[literal]);
    for (const literal of this.novelty.wanted.view()) this.solver.parts.decider.phases.prefer(literal);
  }
}
