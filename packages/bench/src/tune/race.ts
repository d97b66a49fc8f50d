/**
 * One race, after irace's elitist racing with capping (López-Ibáñez and others; Pérez Cáceres and others). All run on
 * the same trials, and whoever is significantly worse than the leader drops out. The elites, who won the race before,
 * go first, and their times cap those of the challengers.
 */
import { isRejected } from '../score/judge';
import { estimateMean, intervalOf } from '../statistics';
import type { Arena, Candidate, Request, Trial } from './arena';
import type { Tuning } from './tuning';

/** Trials before the first test. */
export const FIRST_BLOCK = 4;
/** Two-sided, so each test is one-sided at 95%. */
const CONFIDENCE = 0.9;
const CAP_FACTOR = 3;
const CAP_SLACK_SECONDS = 0.1;

export interface Entrants {
  /** The best first. */
  readonly elites: readonly Candidate[];
  readonly challengers: readonly Candidate[];
  /** An endless supply. */
  readonly trials: Iterator<Trial, never>;
  /** An elite stays in until this many trials are done, which include all that made it one. */
  readonly protectedTrials: number;
  /** The race may end with so many left, or after so many runs. */
  readonly survivors: number;
  readonly runs: number;
}

export class Race {
  readonly done: Trial[] = [];

  private alive: Candidate[];

  constructor(
    private readonly entrants: Entrants,
    private readonly arena: Arena,
    private readonly tuning: Tuning,
    private readonly onFault: (candidate: Candidate, cause: string) => void,
  ) {
    this.alive = [...entrants.elites, ...entrants.challengers];
  }

  /** Returns the survivors, the best first. */
  async run(): Promise<Candidate[]> {
    const { arena, done } = this;
    const { elites, protectedTrials, survivors, runs } = this.entrants;
    const lastRun = arena.runs + runs;
    for (let block; (block = this.nextBlock()).length > 0;) {
      await this.runBlock(block);
      done.push(...block);
      this.dropFaulty();
      this.dropLosers();
      if (this.alive.every((candidate) => elites.includes(candidate)) && done.length < protectedTrials) break;
      if (done.length >= protectedTrials && (this.alive.length <= survivors || arena.runs >= lastRun)) break;
    }
    const ranked = arena.ranked(this.alive, done);
    if (done.length >= protectedTrials) return ranked.slice(0, survivors);
    // Cut short, the race knows less than the one before, which stands unless it is clearly overturned.
    const standing = elites.filter((elite) => this.alive.includes(elite));
    const victors = ranked.filter(
      (it) => !elites.includes(it) && standing.every((elite) => this.isWorse(elite, it)),
    );
    return [...victors, ...standing].slice(0, survivors);
  }

  /** Blocks grow, since each is a wait for its slowest run, or for Slurm. They never depend on the machine. */
  private nextBlock(): Trial[] {
    const wanted = this.done.length === 0 ? FIRST_BLOCK : Math.max(2, this.done.length >> 2);
    const affordable = Math.floor(this.arena.runsLeft / this.alive.length);
    return Array.from(
      { length: Math.min(wanted, Math.max(affordable, 0)) },
      () => this.entrants.trials.next().value,
    );
  }

  private async runBlock(block: readonly Trial[]): Promise<void> {
    const { timeLimit } = this.tuning.suite.plan;
    const requestsOf = (candidates: readonly Candidate[], limitOf: (trial: Trial) => number): Request[] =>
      block.flatMap((trial) => candidates.map((candidate) => ({ candidate, trial, limit: limitOf(trial) })));
    if (!this.tuning.objective.allowsCapping) return this.arena.run(requestsOf(this.alive, () => timeLimit));

    const elites = this.alive.filter((candidate) => this.entrants.elites.includes(candidate));
    const pacers = elites.length > 0 ? elites : this.alive.slice(0, 1);
    await this.arena.run(requestsOf(pacers, () => timeLimit));
    const capOf = (trial: Trial) => {
      const runs = pacers.map((pacer) => this.arena.runOf(pacer, trial));
      const times = runs
        .map((run) => (run.status === 'solved' ? run.seconds : timeLimit))
        .sort((a, b) => a - b);
      return Math.min(
        timeLimit,
        Number((CAP_FACTOR * times[times.length >> 1] + CAP_SLACK_SECONDS).toFixed(3)),
      );
    };
    await this.arena.run(
      requestsOf(
        this.alive.filter((candidate) => !pacers.includes(candidate)),
        capOf,
      ),
    );
  }

  /** A wrong answer, or a failure where another configuration has none, rules out all but the default. */
  private dropFaulty(): void {
    const { arena, alive } = this;
    const isRunnable = (trial: Trial) => alive.some((other) => arena.runOf(other, trial).status !== 'error');
    const runnable = this.done.filter(isRunnable);
    this.alive = alive.filter((candidate) => {
      const runs = runnable.map((trial) => arena.runOf(candidate, trial));
      const fault = runs.find((run) => run.status === 'error' || isRejected(run));
      if (!fault || candidate.words.length === 0) return true;
      this.onFault(candidate, `on ${fault.instance}: ${fault.complaint ?? fault.message}`);
      return false;
    });
  }

  private dropLosers(): void {
    const { elites, protectedTrials } = this.entrants;
    const ranked = this.arena.ranked(this.alive, this.done);
    const isProtected = (candidate: Candidate) =>
      this.done.length < protectedTrials && elites.includes(candidate);
    this.alive = ranked.filter((candidate) => isProtected(candidate) || !this.isWorse(candidate, ranked[0]));
  }

  /** By a paired t-test. */
  private isWorse(candidate: Candidate, leader: Candidate): boolean {
    if (this.done.length < FIRST_BLOCK) return false;
    const [own, best] = [candidate, leader].map((it) => this.arena.lossesOf(it, this.done));
    const difference = estimateMean(own.map((loss, trial) => loss - best[trial]));
    return (intervalOf(difference, CONFIDENCE)?.low ?? 0) > 0;
  }
}
