import { listCount, type Problem } from '@regatta/ir';
import type { LaneConfig } from './lane-pool';
import type { LaneStatistics, Racing } from './portfolio';
import type { RaceRequest, RaceResult } from './referee/request';

/**
 * Stands in for the portfolio until there is something to decide. Grounding leaves nothing of a stratified program,
 * and starting a lane would be a good part of such a run.
 */
export class Walkover implements Racing {
  readonly conflicts = 0;
  private costs: number[] = [];
  private winner: number | undefined;
  private pause: Promise<void> | undefined;

  constructor(private readonly lanes: readonly LaneConfig[]) {}

  /** Whether the empty assignment is a model, and the only one. */
  static suits({ variableCount, clauses, loops, arcs, assumptions }: Problem): boolean {
    return (
      variableCount === 1 &&
      [clauses, loops.atomLiterals, arcs.literals, assumptions].every(({ length }) => length === 0)
    );
  }

  async load({ objective }: Problem): Promise<void> {
    this.costs = new Array<number>(listCount(objective)).fill(0);
  }

  forget(): void {}

  /** Only for a task without assumptions, consequences or a cost bound of the user's. */
  async race(request: RaceRequest): Promise<RaceResult> {
    request.onAnswer({ model: request.wantsModels ? Uint8Array.of(1) : undefined, costs: this.costs });
    this.winner = 0;
    await this.pause;
    return { answers: 1, isComplete: true };
  }

  pauseUntil(end: Promise<void>): void {
    this.pause = end;
  }

  async statistics(): Promise<LaneStatistics[]> {
    return this.lanes.map(({ name }, lane) => ({ name, isWinner: lane === this.winner }));
  }

  async close(): Promise<void> {}
}
