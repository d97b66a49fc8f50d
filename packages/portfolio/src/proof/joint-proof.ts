/**
 * Weaves the steps of all lanes into one proof. A lemma that follows by unit propagation still does among more
 * clauses, so any order is right in which each comes after those that it rests on. A lane logs a lemma before it
 * exports it, and so the order of the clock is one. The first lane, on this thread, logs here directly.
 */
import type { ProofLog } from '@regatta/ir';
import { allocateSteps, StepReader, type StepMemory } from './step-queue';

const RING_WORDS = 1 << 18;

export class JointProof implements ProofLog {
  /** By lane, from the second on. */
  readonly memories: readonly StepMemory[];
  private readonly readers: readonly StepReader[];
  private isRefuted = false;
  /** A fault in the first lane's call costs only that lane, but the proof has a gap from then on. */
  private failure: { error: unknown } | undefined;

  /** In a deterministic race a lane imports only from earlier rounds, so the order of the lanes will do. */
  constructor(
    private readonly proof: ProofLog,
    laneCount: number,
    private readonly isDeterministic: boolean,
    ringWords = RING_WORDS,
  ) {
    this.memories = allocateSteps(laneCount - 1, ringWords);
    this.readers = this.memories.map(({ ring }) => new StepReader(ring));
  }

  add(literals: Int32Array, start: number, end: number): void {
    this.collect(0);
    this.output.add(literals, start, end);
  }

  remove(literals: Int32Array, start: number, end: number): void {
    this.output.remove(literals, start, end);
  }

  /** Writes the steps that `lane` has logged, and all that they may rest on. */
  collect(lane: number): void {
    if (this.failure) throw this.failure.error;
    if (!this.isDeterministic) this.merge(this.readers);
    else if (lane > 0) this.merge([this.readers[lane - 1]]);
  }

  /** What a step from before `now` rests on was in its ring by then, and so is seen. */
  private merge(readers: readonly StepReader[]): void {
    const now = Atomics.load(this.memories[0].clock, 0);
    for (const reader of readers) reader.refresh();
    for (let next; (next = earliest(readers, now));) next.passStep(this.output);
    for (const reader of readers) reader.release();
  }

  private readonly output: ProofLog = {
    add: (literals, start, end) => {
      this.write('add', literals, start, end);
      this.isRefuted ||= start === end;
    },
    remove: (literals, start, end) => this.write('remove', literals, start, end),
  };

  private write(step: 'add' | 'remove', literals: Int32Array, start: number, end: number): void {
    try {
      if (!this.isRefuted) this.proof[step](literals, start, end);
    } catch (error) {
      this.failure = { error };
      throw error;
    }
  }
}

function earliest(readers: readonly StepReader[], before: number): StepReader | undefined {
  let first: StepReader | undefined;
  for (const reader of readers)
    if (reader.hasStep() && ((reader.time - (first?.time ?? before)) | 0) < 0) first = reader;
  return first;
}
