/** Lets the heuristic hear of the nogoods that come from no conflict, as far as `--score-other` says. */
import { Ints } from '@regatta/base/assembly';
import { variableOf } from '@regatta/ir/assembly';
import { OtherScoring } from '../options';
import { Heuristic } from './heuristic';

export class OtherScores {
  constructor(
    private readonly heuristic: Heuristic,
    private readonly scoring: OtherScoring,
  ) {}

  onLoopNogood(literals: Ints, start: i32, end: i32): void {
    if (this.scoring !== OtherScoring.None) this.bump(literals, start, end);
  }

  /** A recorded model, or another lane's clause. */
  onOtherNogood(literals: Ints, start: i32, end: i32): void {
    if (this.scoring === OtherScoring.All) this.bump(literals, start, end);
  }

  private bump(literals: Ints, start: i32, end: i32): void {
    for (let index = start; index < end; index++) {
      const variable = variableOf(literals[index]);
      if (variable !== 0) this.heuristic.boost(variable, 1);
    }
  }
}
