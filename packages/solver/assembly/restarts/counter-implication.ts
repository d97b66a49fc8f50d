/**
 * Counter-implication restarts (Sonobe and Inaba): now and then, bumps the variables that many literals of earlier
 * levels imply. Deciding those first turns the order of implications round, and takes the search elsewhere.
 */
import { FloatVector, Input, IntVector } from '@regatta/base/assembly';
import { variableOf } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { Reason } from '../core/trail';
import { Heuristic } from '../decisions/heuristic';

export class CounterImplicationOptions {
  /** In restarts; 0 for never. */
  readonly period: f64 = this.input.number('period');
  readonly bump: f64 = this.input.number('bump');

  constructor(private readonly input: Input) {}
}

export class CounterImplication {
  private readonly variables: IntVector = new IntVector();
  private readonly degrees: FloatVector = new FloatVector();

  constructor(
    private readonly engine: Engine,
    private readonly heuristic: Heuristic,
    private readonly options: CounterImplicationOptions,
  ) {}

  isDue(): bool {
    return this.options.period > 0 && this.engine.counters.restarts % this.options.period === 0;
  }

  /** Before the restart backtracks. */
  bump(): void {
    const trail = this.engine.trail;
    this.variables.clear();
    this.degrees.clear();
    for (let position = trail.endOfLevel(0); position < trail.size; position++) {
      const degree = this.inDegreeOf(trail.literals[position]);
      if (degree === 0) continue;
      this.variables.push(variableOf(trail.literals[position]));
      this.degrees.push(degree);
    }
    this.heuristic.favour(this.variables, this.degrees, this.options.bump);
    this.engine.counters.tally('Counter-implication restarts');
  }

  private inDegreeOf(literal: i32): i32 {
    const trail = this.engine.trail;
    const reason = trail.reasonOf(literal);
    if (reason === Reason.None || reason === Reason.Binary) return 0;
    const antecedent = this.engine.reasons.of(literal, 0);
    let degree = 0;
    for (let index = antecedent.start; index < antecedent.end; index++)
      degree += i32(trail.levelOf(antecedent.literals[index]) !== trail.levelOf(literal));
    this.engine.counters.spend(3);
    return degree;
  }
}
