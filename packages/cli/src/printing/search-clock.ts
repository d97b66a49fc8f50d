import type { Times } from './outcome';

const now = (): number => performance.now() / 1000;

/** Takes the times that clasp reports, step by step. */
export class SearchClock {
  private sums: Times = { total: 0, solving: 0, firstAnswer: 0, proof: 0, cpu: 0 };
  private start: number | undefined;
  private firstAnswer: number | undefined;
  private lastAnswer: number | undefined;

  get isSearching(): boolean {
    return this.start !== undefined;
  }

  /** Of all steps that have ended. */
  get totals(): Times {
    return this.sums;
  }

  beginSearch(): void {
    this.start = now();
  }

  noteAnswer(): void {
    this.lastAnswer = now();
    this.firstAnswer ??= this.lastAnswer;
  }

  /** The times since the step before. */
  endStep(isComplete: boolean): Times {
    const end = now();
    const { sums, start = end, firstAnswer = start, lastAnswer = start } = this;
    const { user, system } = process.cpuUsage();
    const step = {
      total: end - sums.total,
      solving: end - start,
      firstAnswer: firstAnswer - start,
      proof: isComplete ? end - lastAnswer : 0,
      cpu: (user + system) / 1e6 - sums.cpu,
    };
    const sum = (key: keyof Times) => sums[key] + step[key];
    this.sums = {
      total: end,
      solving: sum('solving'),
      firstAnswer: sum('firstAnswer'),
      proof: sum('proof'),
      cpu: sum('cpu'),
    };
    this.start = this.firstAnswer = this.lastAnswer = undefined;
    return step;
  }
}
