/**
 * Makes a core smaller by leaving out each of its assumptions in turn, with a little search for each. A smaller
 * core needs a smaller counter, and leaves more literals to other cores.
 */
import { IntVector } from '@regatta/base';
import { Status } from '../search';
import type { Solver } from '../solver';

const TRIAL_TICKS = 50_000;

export class CoreMinimiser {
  private untried: number[];
  private needed: number[] = [];
  /** The assumption that is left out now. */
  private candidate: number | undefined = undefined;
  private trialEnd = 0;

  /** `base` is the number of assumptions that belong to the task. */
  constructor(
    private readonly solver: Solver,
    private readonly base: number,
    core: Iterable<number>,
  ) {
    this.untried = [...core];
  }

  /** The smallest set so far of assumptions that cannot all hold. */
  core(): number[] {
    return this.untried.concat(this.needed, this.candidate ?? []);
  }

  isDone(): boolean {
    return (
      this.candidate === undefined &&
      (this.untried.length === 0 || this.untried.length + this.needed.length < 2)
    );
  }

  /** Works on one trial. `Status.Paused` stands for all that leaves nothing for the caller to see to. */
  run(deadline: number): Status {
    const { search, engine } = this.solver;
    const candidate = (this.candidate ??= this.startTrial());
    const status = search.run(Math.min(deadline, this.trialEnd));
    if (status === Status.Refuted && engine.trail.level >= this.base) {
      const smaller = new Set(
        Array.from(failedAssumptions(this.solver, this.base), (index) => search.assumptions.data[index]),
      );
      this.untried = this.untried.filter((literal) => smaller.has(literal));
      this.needed = this.needed.filter((literal) => smaller.has(literal));
      this.candidate = undefined;
      return Status.Paused;
    }
    if (status === Status.Model || engine.counters.ticks >= this.trialEnd) {
      this.needed.push(candidate);
      this.candidate = undefined;
    }
    return status;
  }

  private startTrial(): number {
    const { search, engine } = this.solver;
    const [candidate] = this.untried.splice(-1);
    const others = this.untried.concat(this.needed);
    others.forEach((literal, index) => search.assumeAt(this.base + index, literal));
    search.dropAssumptionsFrom(this.base + others.length);
    engine.counters.ticks += 10 * others.length;
    this.trialEnd = engine.counters.ticks + TRIAL_TICKS;
    return candidate;
  }
}

/** After `Status.Refuted`: the indices, from `base` on and in order, of assumptions that cannot all hold. */
export function failedAssumptions({ search, engine, parts }: Solver, base: number): Int32Array {
  const { trail } = engine;
  const indices = new IntVector();
  parts.causes.ofLiteral(search.assumptions.data[trail.level], indices);
  for (let place = 0; place < indices.length; place++)
    indices.data[place] = trail.levelOf(indices.data[place]) - 1;
  indices.push(trail.level);
  return indices
    .view()
    .filter((index) => index >= base)
    .sort();
}
