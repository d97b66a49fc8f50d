/**
 * Failed-literal detection (Freeman): tries each value of each candidate variable before a decision. A value that
 * leads to a conflict is left for the search to learn from; the others show how much each variable propagates.
 */
import { IntVector } from '@regatta/base';
import { Role } from '@regatta/ir';
import type { Engine } from '../core/engine';
import type { Trail } from '../core/trail';
import type { Configuration } from '../options/configuration';
import type { Sign } from './heuristic';
import { StaticOrder } from './static-order';

const ROLES = { atom: Role.Atom, body: Role.Body, hybrid: Role.Atom | Role.Body, no: 0 };

export class Lookahead {
  /** The stronger literal of the variable whose weaker one propagated most, in the last full round. */
  best = 0;
  private bestScore = 0;
  private readonly candidates = new IntVector();
  private cursor = 0;
  /** The candidates tried since the assignment last changed. */
  private tried = 0;
  private triedAtStep = -1;

  constructor(
    private readonly engine: Engine,
    private readonly options: Pick<Configuration, 'lookahead' | 'initialLookahead'>,
  ) {}

  addCandidates(roles: Uint8Array, firstVariable: number): void {
    for (let variable = firstVariable; variable < roles.length; variable++) {
      if (roles[variable] & ROLES[this.options.lookahead]) this.candidates.push(variable);
    }
  }

  isDue(): boolean {
    const { decisions, conflicts } = this.engine.counters;
    if (decisions > (this.options.initialLookahead ?? Infinity)) return false;
    if (this.triedAtStep !== decisions + conflicts) {
      this.triedAtStep = decisions + conflicts;
      this.tried = this.best = this.bestScore = 0;
    }
    return this.tried < this.candidates.length;
  }

  /** Tries the next unassigned candidate. */
  step(): void {
    const { candidates } = this;
    const { values } = this.engine.trail;
    while (this.tried++ < candidates.length) {
      const literal = candidates.data[this.cursor] << 1;
      this.cursor = (this.cursor + 1) % candidates.length;
      if (values[literal] === 0) return this.tryBothValues(literal);
    }
  }

  private tryBothValues(literal: number): void {
    const ifTrue = this.countImplied(literal);
    const ifFalse = ifTrue && this.countImplied(literal ^ 1);
    if (ifFalse === 0) return this.engine.counters.tally('Failed literals');
    const score = Math.min(ifTrue, ifFalse) * this.engine.trail.variableCount + Math.max(ifTrue, ifFalse);
    if (score <= this.bestScore) return;
    this.bestScore = score;
    this.best = ifTrue > ifFalse ? literal : literal ^ 1;
  }

  /** Gives 0, and leaves the conflict pending, if the literal fails. */
  private countImplied(literal: number): number {
    const { engine } = this;
    const { size, level } = engine.trail;
    engine.decide(literal);
    if (!engine.propagate()) return 0;
    const count = engine.trail.size - size;
    engine.retract(level);
    return count;
  }
}

/** Picks what lookahead found to propagate most, as smodels does (Simons, Niemelä and Soininen). */
export class UnitHeuristic extends StaticOrder {
  constructor(
    trail: Trail,
    private readonly lookahead: Lookahead,
  ) {
    super(trail);
  }

  override pick(): number {
    const { best } = this.lookahead;
    return this.trail.values[best] === 0 ? best >> 1 : super.pick();
  }

  override sign(variable: number, saved: Sign): Sign {
    const { best } = this.lookahead;
    if (best >> 1 !== variable) return saved;
    return saved || (best & 1 ? -1 : 1);
  }
}
