/**
 * Chooses which fraction to round. A dive, which looks for models, rounds what is nearly 1. Otherwise the choice is
 * what has raised the cost most on both sides before (pseudo-costs, Bénichou et al.), or been in recent conflicts.
 */
import { Floats, zeros } from '@regatta/base/assembly';
import { isNegative, negative, positive } from '@regatta/ir/assembly';
import { Heuristic } from '../decisions/heuristic';
import { Columns } from './columns';
import { Vertex } from './lp/vertex';

export const NO_LITERAL = -1;
export const INTEGRALITY_TOLERANCE = 1e-5;
const LEAST_GAIN = 1e-6;

export class Branching {
  /** By literal: the sum of the gains for a unit of rounding, and their number. */
  private readonly gains: Floats;
  private readonly trials: Floats;
  private allGains: f64 = 0;
  private allTrials: f64 = 0;
  /** The last choice, until its outcome is known. */
  private pending: i32 = NO_LITERAL;
  private pendingDistance: f64 = 0;
  private pendingCost: f64 = 0;

  constructor(
    private readonly heuristic: Heuristic,
    variableCount: i32,
  ) {
    this.gains = zeros<f64>(2 * variableCount);
    this.trials = zeros<f64>(2 * variableCount);
  }

  /** Gives `NO_LITERAL` if nothing is fractional. */
  choose(vertex: Vertex, columns: Columns, cost: f64, isDiving: bool): i32 {
    let chosen = NO_LITERAL;
    let bestScore = -Infinity;
    for (let place = 0; place < vertex.rowCount; place++) {
      const column = vertex.basis.variableAt[place];
      const value = vertex.values[column];
      if (column >= vertex.columnCount || !isFractional(value)) continue;
      if (vertex.lowers[column] === vertex.uppers[column]) continue;
      const variable = columns.variables[column];
      const score = isDiving ? value : this.scoreOf(variable, value);
      if (!(score > bestScore)) continue;
      bestScore = score;
      chosen = isDiving || value >= 0.5 ? positive(variable) : negative(variable);
      this.pendingDistance = isNegative(chosen) ? value : 1 - value;
    }
    this.pending = chosen;
    this.pendingCost = cost;
    return chosen;
  }

  /** The relaxation costs this much under the last choice. */
  noteCost(cost: f64): void {
    if (this.pending === NO_LITERAL) return;
    const gain = max(0, cost - this.pendingCost) / this.pendingDistance;
    this.gains[this.pending] += gain;
    this.trials[this.pending]++;
    this.allGains += gain;
    this.allTrials++;
    this.pending = NO_LITERAL;
  }

  forgetChoice(): void {
    this.pending = NO_LITERAL;
  }

  private scoreOf(variable: i32, value: f64): f64 {
    if (this.allGains <= LEAST_GAIN * this.allTrials) return this.heuristic.rank(variable);
    return this.gainOf(positive(variable), 1 - value) * this.gainOf(negative(variable), value);
  }

  private gainOf(literal: i32, distance: f64): f64 {
    const mean = (this.gains[literal] + this.allGains / this.allTrials) / (this.trials[literal] + 1);
    return max(LEAST_GAIN, distance * mean);
  }
}

export function isFractional(value: f64): bool {
  return abs(value - 0.5) < 0.5 - INTEGRALITY_TOLERANCE;
}
