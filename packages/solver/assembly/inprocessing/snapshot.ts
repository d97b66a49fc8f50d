/** The problem's clauses as the search has left them, for another round of preprocessing. */
import { Bytes, Ints, IntVector, zeros } from '@regatta/base/assembly';
import { Role, variableOf } from '@regatta/ir/assembly';
import { Clause, endOf, FIRST_CLAUSE, Flag } from '../core/arena';
import { Engine } from '../core/engine';

export class Snapshot {
  /** Each as its length and then its literals. */
  readonly clauses: IntVector = new IntVector();

  /** `roles` are those of the problem's variables; clauses with any other are left out. */
  constructor(
    private readonly engine: Engine,
    private readonly roles: Bytes,
  ) {
    this.addFacts();
    this.addBinaries();
    const words = engine.arena.data;
    for (let clause = FIRST_CLAUSE; clause < engine.arena.length; clause = endOf(words, clause)) {
      if (!(words[clause + Clause.Flags] & (Flag.Learnt | Flag.Garbage)))
        this.add(words, clause + Clause.Literals, endOf(words, clause));
    }
  }

  private addFacts(): void {
    const trail = this.engine.trail;
    for (let position = 1; position < trail.endOfLevel(0); position++) {
      if (!this.isOfProblem(trail.literals[position])) continue;
      this.clauses.push(1);
      this.clauses.push(trail.literals[position]);
    }
  }

  /** The learnt ones too, as in Kissat: they are what shows equivalences and new gates. */
  private addBinaries(): void {
    const watches = this.engine.watches;
    const pair = zeros<i32>(2);
    for (let literal = 0; literal < watches.literalCount; literal++) {
      for (let place = watches.binaryStart(literal); place < watches.binaryEnd(literal); place++) {
        pair[0] = literal;
        pair[1] = watches.pool[place];
        if (literal < pair[1]) this.add(pair, 0, 2);
      }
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
