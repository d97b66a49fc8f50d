/** The `#heuristic` statements of all steps so far, with `true` and `false` taken apart into a level and a sign. */
import { Ints, IntVector, zeros } from '@regatta/base/assembly';
import { FALSE_LITERAL, HeuristicModifier, negate, Problem, TRUE_LITERAL } from '@regatta/ir/assembly';

export class Hint {
  constructor(
    readonly literal: i32,
    readonly modifier: HeuristicModifier,
    readonly bias: f64,
    readonly priority: f64,
    readonly condition: i32,
  ) {}
}

export class Hints {
  /** The first is a placeholder that is never in force. */
  readonly all: Hint[] = [new Hint(TRUE_LITERAL, HeuristicModifier.Level, 0, -Infinity, FALSE_LITERAL)];

  read(problem: Problem): void {
    for (let index = 0, count = problem.hintCount(); index < count; index++) {
      const input = problem.hint(index);
      const bias = input.number('bias');
      const priority = input.number('priority');
      this.add(
        input.integer('literal'),
        input.integer('modifier'),
        bias,
        priority,
        input.integer('condition'),
      );
    }
  }

  add(literal: i32, modifier: HeuristicModifier, bias: f64, priority: f64, condition: i32): void {
    const hasSign = modifier === HeuristicModifier.True || modifier === HeuristicModifier.False;
    this.all.push(new Hint(literal, hasSign ? HeuristicModifier.Level : modifier, bias, priority, condition));
    if (!hasSign) return;
    const sign = modifier === HeuristicModifier.True ? 1 : -1;
    this.all.push(new Hint(literal, HeuristicModifier.Sign, sign, priority, condition));
  }

  /** For each atom that has a level above 0 and a sign, under no condition: its literal of that sign. */
  preferredLiterals(literalCount: i32): IntVector {
    const levels = this.strongest(HeuristicModifier.Level, literalCount);
    const signs = this.strongest(HeuristicModifier.Sign, literalCount);
    const isListed = zeros<u8>(literalCount);
    const preferred = new IntVector();
    for (let atom = 0; atom < literalCount; atom++) {
      const sign = this.all[signs[atom]].bias;
      const literal = sign > 0 ? atom : negate(atom);
      if (this.all[levels[atom]].bias <= 0 || sign === 0 || isListed[literal]) continue;
      isListed[literal] = 1;
      preferred.push(literal);
    }
    return preferred;
  }

  /** By literal: the place of the hint without a condition that has the highest priority, the last of equals. */
  private strongest(modifier: HeuristicModifier, literalCount: i32): Ints {
    const places = zeros<i32>(literalCount);
    for (let place = 0; place < this.all.length; place++) {
      const hint = this.all[place];
      if (hint.modifier !== modifier || hint.condition !== TRUE_LITERAL) continue;
      if (hint.priority >= this.all[places[hint.literal]].priority) places[hint.literal] = place;
    }
    return places;
  }
}
