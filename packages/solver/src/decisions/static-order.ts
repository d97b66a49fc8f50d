import type { Trail } from '../core/trail';
import type { Heuristic, Sign } from './heuristic';

/** Picks the first unassigned variable. */
export class StaticOrder implements Heuristic {
  /** All variables before this one are assigned. */
  private cursor = 1;

  constructor(protected readonly trail: Trail) {}

  resize(): void {
    this.reset();
  }

  reset(): void {
    this.cursor = 1;
  }

  onConflict(): void {}

  onBacktrack(size: number): void {
    for (let position = size; position < this.trail.size; position++) {
      this.cursor = Math.min(this.cursor, this.trail.literals[position] >> 1);
    }
  }

  pick(): number {
    while (this.trail.values[this.cursor << 1] !== 0) this.cursor++;
    return this.cursor;
  }

  rank(variable: number): number {
    return -variable;
  }

  sign(_variable: number, saved: Sign): Sign {
    return saved;
  }
}
