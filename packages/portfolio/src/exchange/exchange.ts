/** One lane's end of the clause exchange: which clauses leave, and reading those of the others. */
import { allocateRing, CLAUSE_OVERHEAD, RingReader, RingWriter, type ClauseConsumer } from './clause-ring';
import { allocateUnitLog, UnitReader, UnitWriter } from './unit-log';

const RING_WORDS = 1 << 16;

/** A lane that was quiet may save up the allowance of this many slices. */
const SAVED_SLICES = 20;

export interface ShareLimits {
  readonly glue: number;
  readonly size: number;
  /** How many literals a lane may export for each slice of its search. */
  readonly budget: number;
}

/** The shared memory of one step, by lane. */
export interface ExchangeMemory {
  readonly limits: ShareLimits;
  readonly rings: readonly Int32Array[];
  readonly unitLogs: readonly Int32Array[];
}

/** How far a lane had written when a round ended. */
export interface Mark {
  readonly ring: number;
  readonly units: number;
}

export const NOTHING_WRITTEN: Mark = { ring: 0, units: 0 };

export function allocateExchange(
  laneCount: number,
  variableCount: number,
  limits: ShareLimits,
): ExchangeMemory {
  return {
    limits,
    rings: Array.from({ length: laneCount }, () => allocateRing(RING_WORDS)),
    unitLogs: Array.from({ length: laneCount }, () => allocateUnitLog(variableCount)),
  };
}

export class Exchange {
  private readonly limits: ShareLimits;
  private readonly clauses: RingWriter;
  private readonly units: UnitWriter;
  private readonly peers: { lane: number; clauses: RingReader; units: UnitReader }[];
  private allowance = 0;
  /** Words that may still be written before the next import. */
  private room = 0;

  constructor(
    memory: ExchangeMemory,
    ownLane: number,
    private readonly importClause: ClauseConsumer,
  ) {
    this.limits = memory.limits;
    this.clauses = new RingWriter(memory.rings[ownLane]);
    this.units = new UnitWriter(memory.unitLogs[ownLane]);
    const scratch = new Int32Array(this.clauses.capacity);
    this.peers = memory.rings
      .map((ring, lane) => ({
        lane,
        clauses: new RingReader(ring, scratch),
        units: new UnitReader(memory.unitLogs[lane]),
      }))
      .filter(({ lane }) => lane !== ownLane);
  }

  /** Returns whether the clause was exported. */
  offer(literals: Int32Array, start: number, end: number, glue: number): boolean {
    const size = end - start;
    if (size === 1) return this.units.write(literals[start]);
    const isGood = size === 2 || (size > 2 && size <= this.limits.size && glue <= this.limits.glue);
    if (!isGood || size > this.allowance || CLAUSE_OVERHEAD + size > this.room) return false;
    this.allowance -= size;
    this.room -= CLAUSE_OVERHEAD + size;
    this.clauses.write(literals, start, end, glue);
    return true;
  }

  grantSlice(): void {
    this.allowance = Math.min(this.allowance + this.limits.budget, SAVED_SLICES * this.limits.budget);
  }

  /**
   * Imports what the others have published: all of it or, in a deterministic race, what lies before `marks`.
   * A round writes and reads half a ring at most, so there no timing decides whether a reader is lapped.
   */
  importNews(marks?: readonly Mark[]): void {
    const halfRing = this.clauses.capacity / 2;
    this.room = halfRing;
    for (const { lane, clauses, units } of this.peers) {
      units.read(marks?.[lane].units ?? units.published(), this.importUnit);
      clauses.read(marks?.[lane].ring ?? clauses.published(), halfRing, this.importClause);
    }
  }

  mark(): Mark {
    return { ring: this.clauses.position, units: this.units.count };
  }

  private readonly importUnit: ClauseConsumer = (literals, start, end, glue) => {
    if (this.units.note(literals[start])) this.importClause(literals, start, end, glue);
  };
}
