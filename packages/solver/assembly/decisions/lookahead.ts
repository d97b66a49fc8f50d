/**
 * Failed-literal detection (Freeman): tries each value of each candidate variable before a decision. A value that
 * leads to a conflict is left for the search to learn from; the others show how much each variable propagates.
 */
import { Bytes, IntVector } from '@regatta/base/assembly';
import { negate, positive, Role, variableOf } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { Trail } from '../core/trail';
import { LookaheadScope, Options } from '../options';
import { Sign, signOf } from './heuristic';
import { InitialOrder } from './initial-order';
import { StaticOrder } from './static-order';

export class Lookahead {
  /** The stronger literal of the variable whose weaker one propagated most, in the last full round. */
  best: i32 = 0;
  private bestScore: f64 = 0;
  private readonly candidates: IntVector = new IntVector();
  private cursor: i32 = 0;
  /** The candidates tried since the assignment last changed. */
  private tried: i32 = 0;
  private triedAtStep: f64 = -1;

  constructor(
    private readonly engine: Engine,
    private readonly order: InitialOrder,
    private readonly options: Options,
  ) {}

  addCandidates(roles: Bytes, firstVariable: i32): void {
    const scope = this.options.lookahead;
    if (scope === LookaheadScope.None) return;
    const wanted =
      (scope === LookaheadScope.Bodies ? 0 : Role.Atom) | (scope === LookaheadScope.Atoms ? 0 : Role.Body);
    for (let place = firstVariable; place < roles.length; place++) {
      const variable = this.order.swapped(place, firstVariable, roles.length);
      if (roles[variable] & wanted) this.candidates.push(variable);
    }
  }

  isDue(): bool {
    const counters = this.engine.counters;
    if (this.candidates.length === 0 || counters.decisions > this.options.initialLookahead) return false;
    if (this.triedAtStep !== counters.decisions + counters.conflicts) {
      this.triedAtStep = counters.decisions + counters.conflicts;
      this.tried = this.best = 0;
      this.bestScore = 0;
    }
    return this.tried < this.candidates.length;
  }

  /** Tries the next unassigned candidate. */
  step(): void {
    const candidates = this.candidates;
    while (this.tried++ < candidates.length) {
      const literal = positive(candidates.data[this.cursor]);
      this.cursor = (this.cursor + 1) % candidates.length;
      if (this.engine.trail.values[literal] === 0) return this.tryBothValues(literal);
    }
  }

  private tryBothValues(literal: i32): void {
    const ifTrue = this.countImplied(literal);
    const ifFalse = ifTrue && this.countImplied(negate(literal));
    if (ifFalse === 0) return this.engine.counters.tally('Failed literals');
    const score = f64(min(ifTrue, ifFalse)) * this.engine.trail.variableCount + max(ifTrue, ifFalse);
    if (score <= this.bestScore) return;
    this.bestScore = score;
    this.best = ifTrue > ifFalse ? literal : negate(literal);
  }

  /** Gives 0, and leaves the conflict pending, if the literal fails. */
  private countImplied(literal: i32): i32 {
    const engine = this.engine;
    const size = engine.trail.size;
    engine.decide(literal);
    if (!engine.propagate()) return 0;
    const count = engine.trail.size - size;
    engine.retract(engine.trail.level - 1);
    return count;
  }
}

/** Picks what lookahead found to propagate most, as smodels does (Simons, Niemelä and Soininen). */
export class UnitHeuristic extends StaticOrder {
  constructor(
    trail: Trail,
    order: InitialOrder,
    private readonly lookahead: Lookahead,
  ) {
    super(trail, order);
  }

  override pick(): i32 {
    const best = this.lookahead.best;
    return this.trail.values[best] === 0 ? variableOf(best) : super.pick();
  }

  override sign(variable: i32, saved: Sign): Sign {
    const best = this.lookahead.best;
    return variableOf(best) === variable ? saved || signOf(best) : saved;
  }
}
