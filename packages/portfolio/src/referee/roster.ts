/**
 * Who searches what. At first every lane has the whole space. Once it is divided for an enumeration, each
 * busy lane owns a part that no other has, and idle lanes are given parts split off the busy ones.
 */
import type { Order, Stint } from '../protocol';

export type Dispatch = (lane: number, order: Order) => void;

/** Stints are never numbered twice, since a lane's late report may outlive its race. */
let lastStint: Stint = 0;

export class Roster {
  isDivided = false;
  /** Whether some part of a divided space will never be searched. */
  hasGap = false;
  private readonly stints = new Map<number, Stint>();
  private readonly idle: number[] = [];
  private readonly askedToSplit = new Set<number>();
  private readonly spareParts: Int32Array[] = [];
  /** By lane: a part that has yielded nothing yet, so that another lane can take it over whole. */
  private readonly untouchedParts = new Map<number, Int32Array>();

  constructor(private readonly dispatch: Dispatch) {}

  get busyCount(): number {
    return this.stints.size;
  }

  get hasSpareParts(): boolean {
    return this.spareParts.length > 0;
  }

  isCurrent(lane: number, stint: Stint): boolean {
    return this.stints.get(lane) === stint;
  }

  enlist(lane: number, restsAfterModel: boolean): void {
    if (this.isDivided) this.release(lane);
    else this.dispatch(lane, { type: 'search', stint: this.assign(lane), restsAfterModel });
  }

  /** Leaves the whole space to `owner`, which has found the first model; the others then get parts of it. */
  divide(owner: number): void {
    this.isDivided = true;
    for (const lane of this.stints.keys()) {
      if (lane === owner) continue;
      this.stints.delete(lane);
      this.idle.push(lane);
      this.dispatch(lane, { type: 'rest' });
    }
    this.dispatch(owner, { type: 'search', stint: this.assign(owner), restsAfterModel: false });
    this.findWork();
  }

  noteYield(lane: number): void {
    this.untouchedParts.delete(lane);
  }

  receivePart(lane: number, path: Int32Array): void {
    this.noteYield(lane);
    this.askedToSplit.delete(lane);
    this.spareParts.push(path);
    // To the back of the queue, so that lanes take turns at giving.
    const stint = this.stints.get(lane);
    if (stint !== undefined && this.stints.delete(lane)) this.stints.set(lane, stint);
    this.findWork();
  }

  /** `lane` has finished its part and wants another. */
  release(lane: number): void {
    this.stints.delete(lane);
    this.askedToSplit.delete(lane);
    this.idle.push(lane);
    this.findWork();
  }

  /** `lane` will search no more in this race. */
  strikeOff(lane: number): void {
    const untouched = this.untouchedParts.get(lane);
    if (this.stints.delete(lane) && this.isDivided) {
      if (untouched) this.spareParts.push(untouched);
      else this.hasGap = true;
    }
    this.askedToSplit.delete(lane);
    if (this.idle.includes(lane)) this.idle.splice(this.idle.indexOf(lane), 1);
    this.findWork();
  }

  private assign(lane: number): Stint {
    this.stints.set(lane, ++lastStint);
    return lastStint;
  }

  private findWork(): void {
    while (this.idle.length > 0 && this.hasSpareParts) {
      const [lane] = this.idle.splice(0, 1);
      const [path] = this.spareParts.splice(0, 1);
      this.untouchedParts.set(lane, path);
      this.dispatch(lane, { type: 'adopt', stint: this.assign(lane), path });
    }
    for (const lane of this.stints.keys()) {
      if (this.askedToSplit.size >= this.idle.length) break;
      if (this.askedToSplit.has(lane)) continue;
      this.askedToSplit.add(lane);
      this.dispatch(lane, { type: 'split' });
    }
  }
}
