/**
 * Gives variables their first scores by their occurrences in the shortest clauses (Freeman), so that the first
 * decisions propagate much either way. The scores are below that of one conflict.
 */
import { FloatVector, IntVector } from '@regatta/base/assembly';
import { negative, positive } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { Heuristic } from './heuristic';

/** Occurring with both signs counts this much more than the occurrences themselves. */
const BALANCE_WEIGHT = 1024;

export class Moms {
  /** The variables before this one have their scores. */
  private firstUnscored: i32 = 1;

  constructor(
    private readonly engine: Engine,
    private readonly heuristic: Heuristic,
  ) {}

  /** The heuristic has forgotten all scores. */
  reset(): void {
    this.firstUnscored = 1;
  }

  /** At the top level, when a problem is loaded. */
  scoreNewVariables(): void {
    const trail = this.engine.trail;
    const hasBinaries = this.hasBinaries();
    const variables = new IntVector();
    const scores = new FloatVector();
    for (let variable = this.firstUnscored; variable < trail.variableCount; variable++) {
      const ifTrue = this.occurrences(negative(variable), hasBinaries);
      const ifFalse = this.occurrences(positive(variable), hasBinaries);
      if (ifTrue + ifFalse === 0 || trail.values[positive(variable)] !== 0) continue;
      variables.push(variable);
      scores.push(BALANCE_WEIGHT * ifTrue * ifFalse + ifTrue + ifFalse);
    }
    this.firstUnscored = trail.variableCount;
    this.heuristic.favour(variables, scores, 1);
  }

  private occurrences(literal: i32, hasBinaries: bool): f64 {
    const watches = this.engine.watches;
    return hasBinaries ? watches.binaryCount(literal) : watches.stretchOf(literal).usedWords();
  }

  private hasBinaries(): bool {
    const watches = this.engine.watches;
    for (let literal = 0; literal < watches.literalCount; literal++) {
      if (watches.binaryCount(literal) > 0) return true;
    }
    return false;
  }
}
