/** Races in a row, each with challengers drawn nearer to the winners of the last, as irace does. */
import { Random, RegattaError } from '@regatta/base';
import { counted, shuffled } from '../collections';
import type { Arena, Candidate, Trial } from './arena';
import { FIRST_BLOCK, Race } from './race';
import { DEFAULT_CONFIGURATION, sample, wordsOf, type Configuration } from './space';
import type { Tuning } from './tuning';

const NARROWING = 0.6;
/** Draws that give nothing new before the search looks anywhere, and before it takes the space for exhausted. */
const NEAR_DRAWS = 50;
const MOST_DRAWS = 500;
const MOST_TOLD_FAULTS = 5;

export interface SearchEvents {
  onNote?(message: string): void;
  onWarning?(message: string): void;
}

export class Search {
  /** By their options. */
  readonly tried = new Map<string, Candidate>();
  faults = 0;

  private readonly random: Random;
  private readonly fallback: Candidate;
  private readonly seen: Trial[] = [];
  private readonly unseen: Iterator<Trial, never>;
  /** Both how many races are planned and how many survive each. */
  private readonly depth: number;

  constructor(
    private readonly tuning: Tuning,
    private readonly arena: Arena,
    seed: number,
    private readonly events: SearchEvents,
  ) {
    this.random = new Random(seed);
    this.fallback = this.candidateOf(DEFAULT_CONFIGURATION);
    this.unseen = this.freshTrials();
    this.depth = Math.floor(2 + Math.log2(tuning.space.length));
  }

  /** Returns the winner. */
  async run(): Promise<Candidate> {
    const { arena, tuning } = this;
    await this.tryDefault();
    let elites = [this.fallback];
    for (let round = 0; ; round++) {
      const runs = Math.floor(arena.runsLeft / Math.max(1, this.depth - round));
      // Later races are longer, as challengers must catch up with the elites.
      const wanted = Math.max(2, Math.floor(runs / (FIRST_BLOCK + 2 + Math.min(round, 5))) - elites.length);
      const affordable = Math.floor(arena.runsLeft / FIRST_BLOCK) - elites.length;
      const challengers = this.draw(Math.min(wanted, affordable), elites, round);
      if (challengers.length === 0) return elites[0];

      const trials = this.trialsOfRace();
      const entrants = {
        elites,
        challengers,
        trials,
        protectedTrials: this.seen.length + 1,
        survivors: this.depth,
        runs,
      };
      const race = new Race(entrants, arena, tuning, (candidate, cause) => this.noteFault(candidate, cause));
      const survivors = await race.run();
      elites = survivors.length > 0 ? survivors : [this.fallback];
      const spent = tuning.budget.unit === 'runs' ? arena.runs : Math.round(arena.seconds);
      this.events.onNote?.(
        `Race ${round + 1}: ${counted(challengers.length, 'challenger')}, ${counted(race.done.length, 'trial')}; ` +
          `${spent} of ${tuning.budget.amount} ${tuning.budget.unit} spent. Leading: ${elites[0].solver.name}`,
      );
    }
  }

  /** Shows what a run costs, and that the solver works at all. */
  private async tryDefault(): Promise<void> {
    const candidate = this.fallback;
    const trials = Array.from({ length: FIRST_BLOCK }, () => this.unseen.next().value);
    await this.arena.run(
      trials.map((trial) => ({ candidate, trial, limit: this.tuning.suite.plan.timeLimit })),
    );
    const runs = trials.map((trial) => this.arena.runOf(candidate, trial));
    if (runs.every((run) => run.status === 'error')) {
      throw new RegattaError('input', `every run of the default configuration failed: ${runs[0].message}`);
    }
    // Throws if the objective is not printed.
    this.arena.lossesOf(candidate, trials);
  }

  /** Every training instance with seed 1, then with seed 2, and so on. */
  private *freshTrials(): Generator<Trial, never> {
    for (let seed = 1; ; seed++) {
      for (const instance of shuffled(this.tuning.training, this.random)) {
        const trial = { instance, seed };
        this.seen.push(trial);
        yield trial;
      }
    }
  }

  /** A new one first, so that elites do not live on the trials that they were picked for. */
  private *trialsOfRace(): Generator<Trial, never> {
    const old = shuffled(this.seen, this.random);
    yield this.unseen.next().value;
    yield* old;
    for (;;) yield this.unseen.next().value;
  }

  private draw(count: number, elites: readonly Candidate[], round: number): Candidate[] {
    const { space } = this.tuning;
    const spread = Math.max(NARROWING ** (round + 1), 1 / (space.length + 4));
    // Better elites have more children.
    const parents = elites.flatMap((elite, rank) => Array<Candidate>(elites.length - rank).fill(elite));
    const drawn: Candidate[] = [];
    for (let failures = 0; drawn.length < count && failures < MOST_DRAWS;) {
      // The first race looks both near the default and anywhere.
      const isFree = failures >= NEAR_DRAWS || (round === 0 && drawn.length % 2 === 0);
      const parent = isFree ? undefined : this.random.pick(parents).configuration;
      const known = this.tried.size;
      const candidate = this.candidateOf(sample(space, this.random, parent, spread));
      failures = this.tried.size > known ? 0 : failures + 1;
      if (failures === 0) drawn.push(candidate);
    }
    return drawn;
  }

  private candidateOf(configuration: Configuration): Candidate {
    const words = wordsOf(this.tuning.space, configuration);
    const name = words.join(' ') || 'default';
    const candidate = this.tried.get(name) ?? {
      configuration,
      words,
      solver: this.tuning.configure(name, words),
    };
    this.tried.set(name, candidate);
    return candidate;
  }

  private noteFault({ solver }: Candidate, cause: string): void {
    if (++this.faults <= MOST_TOLD_FAULTS) this.events.onWarning?.(`${solver.name} is dropped ${cause}`);
  }
}
