/**
 * Shared words beside the message ports. Threads that search never return to their event loops, so they poll
 * their ports between slices; when they have nothing to do they sleep on an event count here.
 */

const REFEREE_EVENTS = 0;
const HALTS = 1;
const LANES = 2;
const LANE_EVENTS = 0;
const UNREAD_REPORTS = 1;
const HAS_STARTED = 2;
const UNREAD_ORDERS = 3;
const WORDS_PER_LANE = 4;

/** A lane that is this far ahead of the reader waits, so that enumeration runs in bounded memory. */
const MOST_UNREAD_REPORTS = 8;

function placeOf(lane: number, word: number): number {
  return LANES + WORDS_PER_LANE * lane + word;
}

/** Lets a thread sleep without missing news (Reed and Kanodia). */
export class EventCount {
  constructor(
    private readonly words: Int32Array,
    private readonly index: number,
  ) {}

  /** Read this before looking for work, and pass it to `wait` after finding none. */
  read(): number {
    return Atomics.load(this.words, this.index);
  }

  advance(): void {
    Atomics.add(this.words, this.index, 1);
    Atomics.notify(this.words, this.index);
  }

  wait(seen: number, milliseconds = Infinity): void {
    Atomics.wait(this.words, this.index, seen, milliseconds);
  }
}

export class Signals {
  readonly refereeEvents: EventCount;

  constructor(readonly words: Int32Array) {
    this.refereeEvents = new EventCount(words, REFEREE_EVENTS);
  }

  static allocate(laneCount: number): Signals {
    const bytes = (LANES + WORDS_PER_LANE * laneCount) * Int32Array.BYTES_PER_ELEMENT;
    return new Signals(new Int32Array(new SharedArrayBuffer(bytes)));
  }

  laneEvents(lane: number): EventCount {
    return new EventCount(this.words, placeOf(lane, LANE_EVENTS));
  }

  /** Until each halt is lifted, lanes keep their state and still obey orders, but do not search. */
  halt(): void {
    Atomics.add(this.words, HALTS, 1);
  }

  liftHalt(): void {
    Atomics.sub(this.words, HALTS, 1);
    for (let lane = 0; placeOf(lane, LANE_EVENTS) < this.words.length; lane++)
      this.laneEvents(lane).advance();
  }

  noteStarted(lane: number): void {
    Atomics.store(this.words, placeOf(lane, HAS_STARTED), 1);
  }

  hasStarted(lane: number): boolean {
    return Atomics.load(this.words, placeOf(lane, HAS_STARTED)) === 1;
  }

  countUnread(lane: number, change: 1 | -1): void {
    const before = Atomics.add(this.words, placeOf(lane, UNREAD_REPORTS), change);
    if (change === 1) this.refereeEvents.advance();
    else if (before >= MOST_UNREAD_REPORTS) this.laneEvents(lane).advance();
  }

  unreadReports(lane: number): number {
    return Atomics.load(this.words, placeOf(lane, UNREAD_REPORTS));
  }

  /** With `takeOrder`, for a lane that cannot poll its port. */
  countOrder(lane: number): void {
    Atomics.add(this.words, placeOf(lane, UNREAD_ORDERS), 1);
    this.laneEvents(lane).advance();
  }

  takeOrder(lane: number): boolean {
    const place = placeOf(lane, UNREAD_ORDERS);
    return Atomics.load(this.words, place) > 0 && Atomics.sub(this.words, place, 1) > 0;
  }

  maySearch(lane: number): boolean {
    return this.unreadReports(lane) < MOST_UNREAD_REPORTS && Atomics.load(this.words, HALTS) === 0;
  }
}
