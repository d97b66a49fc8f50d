/**
 * A worker's steps of a proof on their way to the file: a ring in shared memory with one writer and one reader. No
 * step may be lost, so a writer that finds it full waits. A step is its literals, its kind, and the time on a clock
 * that all lanes share. Positions and times wrap at 2^32.
 */
import { IntVector } from '@regatta/base';
import type { ProofLog } from '@regatta/ir';
import type { EventCount } from '../signals';

const WRITTEN = 0;
/** On a cache line of its own. */
const READ = 16;
const HEADER_WORDS = 32;

/** Below every literal. */
const enum Kind {
  Add = -1,
  Remove = -2,
}

export interface StepMemory {
  readonly ring: Int32Array;
  /** One word. */
  readonly clock: Int32Array;
}

function sharedWords(count: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(count * Int32Array.BYTES_PER_ELEMENT));
}

/** `capacity` is in words, and a power of two. */
export function allocateSteps(laneCount: number, capacity: number): StepMemory[] {
  const clock = sharedWords(1);
  return Array.from({ length: laneCount }, () => ({ ring: sharedWords(HEADER_WORDS + capacity), clock }));
}

export class StepWriter implements ProofLog {
  private readonly capacity: number;
  private position = 0;
  /** How many words are known to be free. */
  private room = 0;

  constructor(
    private readonly memory: StepMemory,
    private readonly readerEvents: EventCount,
  ) {
    this.capacity = memory.ring.length - HEADER_WORDS;
  }

  add(literals: Int32Array, start: number, end: number): void {
    this.write(Kind.Add, literals, start, end);
  }

  remove(literals: Int32Array, start: number, end: number): void {
    this.write(Kind.Remove, literals, start, end);
  }

  private write(kind: Kind, literals: Int32Array, start: number, end: number): void {
    for (let index = start; index < end; index++) {
      if (this.room === 0) this.awaitRoom(1);
      this.push(literals[index]);
    }
    if (this.room < 2) this.awaitRoom(2);
    this.push(kind);
    this.push(Atomics.add(this.memory.clock, 0, 1));
    Atomics.store(this.memory.ring, WRITTEN, this.position);
  }

  private push(word: number): void {
    this.memory.ring[HEADER_WORDS + (this.position & (this.capacity - 1))] = word;
    this.position = (this.position + 1) | 0;
    this.room--;
  }

  /** Publishes the start of a step too, so that a clause may be longer than the ring. */
  private awaitRoom(words: number): void {
    const { ring } = this.memory;
    Atomics.store(ring, WRITTEN, this.position);
    for (;;) {
      const read = Atomics.load(ring, READ);
      this.room = this.capacity - ((this.position - read) | 0);
      if (this.room >= words) return;
      this.readerEvents.advance();
      Atomics.wait(ring, READ, read);
    }
  }
}

export class StepReader {
  /** That of the next step, once `hasStep` has said that there is one. */
  time = 0;
  private readonly literals = new IntVector();
  private kind: Kind | undefined;
  private position = 0;
  private end = 0;

  constructor(private readonly ring: Int32Array) {}

  /** Lets `hasStep` see what has been written up to now. */
  refresh(): void {
    this.end = Atomics.load(this.ring, WRITTEN);
  }

  hasStep(): boolean {
    while (this.kind === undefined && this.position !== this.end) {
      const word = this.take();
      if (word >= 0) this.literals.push(word);
      else [this.kind, this.time] = [word, this.take()];
    }
    return this.kind !== undefined;
  }

  passStep(proof: ProofLog): void {
    const { data, length } = this.literals;
    if (this.kind === Kind.Add) proof.add(data, 0, length);
    else proof.remove(data, 0, length);
    this.kind = undefined;
    this.literals.clear();
  }

  /** Gives the writer the room of what has been read. */
  release(): void {
    if (Atomics.exchange(this.ring, READ, this.position) !== this.position) Atomics.notify(this.ring, READ);
  }

  private take(): number {
    const word = this.ring[HEADER_WORDS + (this.position & (this.ring.length - HEADER_WORDS - 1))];
    this.position = (this.position + 1) | 0;
    return word;
  }
}
