/** The problem's clauses as the search has left them, for another round of preprocessing. */
import { Bytes, Ints, IntVector } from '@regatta/base/assembly';
import { Role, variableOf } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { ProblemClauses } from '../core/problem-clauses';

export class Snapshot {
  /** Each as its length and then its literals. */
  readonly clauses: IntVector = new IntVector();

  /** `roles` are those of the problem's variables; clauses with any other are left out. */
  constructor(
    private readonly engine: Engine,
    private readonly roles: Bytes,
  ) {
    this.addFacts();
    // With the learnt binary ones, as in Kissat: they are what shows equivalences and new gates.
    const reader = new ProblemClauses(engine);
    while (reader.next()) this.add(reader.literals, reader.start, reader.end);
  }

  private addFacts(): void {
    const trail = this.engine.trail;
    for (let position = 1; position < trail.endOfLevel(0); position++) {
      if (!this.isOfProblem(trail.literals[position])) continue;
      this.clauses.push(1);
      this.clauses.push(trail.literals[position]);
    }
  }

  private add(literals: Ints, start: i32, end: i32): void {
    for (let index = start; index < end; index++) {
      if (!this.isOfProblem(literals[index]) || this.engine.trail.fixedValue(literals[index]) > 0) return;
    }
    this.clauses.push(end - start);
    this.clauses.append(literals, start, end);
  }

  private isOfProblem(literal: i32): bool {
    const variable = variableOf(literal);
    return variable < this.roles.length && !(this.roles[variable] & Role.Eliminated);
  }
}
