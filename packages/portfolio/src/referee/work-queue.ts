/**
 * Who searches what. At first every lane has the whole space. Once it is divided, as for an enumeration, each
 * busy lane owns a part that no other has, and idle lanes are given parts split off the busy ones.
 */
import type { Order, WorkId } from '../protocol';

export type Dispatch = (lane: number, order: Order) => void;

/** No id is given twice, since a lane's late report may outlive its race. */
let lastWorkId: WorkId = 0;

export class WorkQueue {
  isDivided = false;
  /** Whether some part of a divided space will never be searched. */
  hasGap = false;
  private readonly workIds = new Map<number, WorkId>();
  private readonly idle: number[] = [];
  private readonly askedToSplit = new Set<number>();
  private readonly spareParts: Int32Array[] = [];
  /** By lane: a part that has yielded nothing yet, so that another lane can take it over whole. */
  private readonly untouchedParts = new Map<number, Int32Array>();

  constructor(private readonly dispatch: Dispatch) {}

  get busyCount(): number {
    return this.workIds.size;
  }

  get hasSpareParts(): boolean {
    return this.spareParts.length > 0;
  }

  isCurrent(lane: number, workId: WorkId): boolean {
    return this.workIds.get(lane) === workId;
  }

  add(lane: number, restsAfterModel: boolean): void {
    if (this.isDivided) this.release(lane);
    else this.dispatch(lane, { type: 'search', workId: this.assign(lane), restsAfterModel });
  }

  /** Leaves the whole space to `owner`; the others then get parts of it. */
  divide(owner: number): void {
    this.isDivided = true;
    for (const lane of this.workIds.keys()) {
      if (lane === owner) continue;
      this.workIds.delete(lane);
      this.idle.push(lane);
      this.dispatch(lane, { type: 'rest' });
    }
    this.dispatch(owner, { type: 'search', workId: this.assign(owner), restsAfterModel: false });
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
    const workId = this.workIds.get(lane);
    if (workId !== undefined && this.workIds.delete(lane)) this.workIds.set(lane, workId);
    this.findWork();
  }

  /** `lane` has finished its part and wants another. */
  release(lane: number): void {
    this.workIds.delete(lane);
    this.askedToSplit.delete(lane);
    this.idle.push(lane);
    this.findWork();
  }

  /** `lane` will search no more in this race. */
  remove(lane: number): void {
    const untouched = this.untouchedParts.get(lane);
    if (this.workIds.delete(lane) && this.isDivided) {
      if (untouched) this.spareParts.push(untouched);
      else this.hasGap = true;
    }
    this.askedToSplit.delete(lane);
    if (this.idle.includes(lane)) this.idle.splice(this.idle.indexOf(lane), 1);
    this.findWork();
  }

  private assign(lane: number): WorkId {
    this.workIds.set(lane, ++lastWorkId);
    return lastWorkId;
  }

  private findWork(): void {
    while (this.idle.length > 0 && this.hasSpareParts) {
      const [lane] = this.idle.splice(0, 1);
      const [path] = this.spareParts.splice(0, 1);
      this.untouchedParts.set(lane, path);
      this.dispatch(lane, { type: 'adopt', workId: this.assign(lane), path });
    }
    for (const lane of this.workIds.keys()) {
      if (this.askedToSplit.size >= this.idle.length) break;
      if (this.askedToSplit.has(lane)) continue;
      this.askedToSplit.add(lane);
      this.dispatch(lane, { type: 'split' });
    }
  }
}
