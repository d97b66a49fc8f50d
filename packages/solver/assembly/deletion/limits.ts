/** Calls for deletion by the number of learnt clauses, under a limit that grows (Eén and Sörensson), or by conflicts. */
import { Bytes } from '@regatta/base/assembly';
import { Role, WeightedLists } from '@regatta/ir/assembly';
import { ClauseStore } from '../core/clause-store';
import { Engine } from '../core/engine';
import { Schedule } from '../restarts/schedules';
import { DeletionOptions, Estimate } from './options';

/** Keeps a tiny problem from deleting after every conflict. */
const LEAST_LIMIT: f64 = 10;
/** What a round cannot delete must grow by this factor before the next. */
const LEAST_GROWTH = 1.1;
const WORDS_PER_MEGABYTE = 1 << 18;
/** Beyond this ratio between variables and constraints, the greater number is the size of a program. */
const LOPSIDED = 10;

export class Limits {
  private variables: f64 = 0;
  private constraints: f64 = 0;
  /** The number of clauses that the constraints stand for, roughly. */
  private complexity: f64 = 0;
  private hasOnlyClauses: bool = true;

  private readonly growthSchedule: Schedule = this.options.growthSchedule.create();
  private readonly roundSchedule: Schedule = this.options.rounds.create();
  private nextGrowth: f64 = this.growthSchedule.next();
  private nextRound: f64 = this.roundSchedule.next();
  private growths: f64 = 0;
  private mostClauses: f64 = Infinity;

  /** Of what the last round left: the clauses that do not count, and all clauses and their words. */
  private uncounted: i32 = 0;
  private leftClauses: i32 = 0;
  private leftWords: i32 = 0;

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly options: DeletionOptions,
  ) {}

  onLoad(roles: Bytes, clauses: i32, sums: WeightedLists): void {
    this.variables = roles.length - 1;
    this.constraints += clauses + sums.count;
    this.complexity += clauses + sums.items.length;
    if (sums.count > 0 || roles.some((role: u8) => (role & Role.Body) !== 0)) this.hasOnlyClauses = false;
    this.setLimit();
  }

  onClear(): void {
    this.constraints = this.complexity = 0;
    this.uncounted = this.leftClauses = this.leftWords = 0;
  }

  onRestart(): void {
    if (this.options.growthSchedule.isNever) this.grow();
  }

  isDue(): bool {
    const conflicts = this.engine.counters.conflicts;
    while (conflicts >= this.nextGrowth) {
      this.nextGrowth += this.growthSchedule.next();
      this.grow();
    }
    const clauses = this.store.learntCount;
    const words = this.learntWords();
    return (
      conflicts >= this.nextRound ||
      (clauses > this.mostClauses + this.uncounted && clauses > LEAST_GROWTH * this.leftClauses) ||
      (words > this.options.mostMegabytes * WORDS_PER_MEGABYTE && words > LEAST_GROWTH * this.leftWords)
    );
  }

  /** `locked` clauses stayed as they were reasons, and `kept` ones for their glue. */
  onRound(locked: i32, kept: i32): void {
    const conflicts = this.engine.counters.conflicts;
    this.uncounted = locked + (this.options.countsKept ? 0 : kept);
    this.leftClauses = this.store.learntCount;
    this.leftWords = this.learntWords();
    if (conflicts >= this.nextRound) this.nextRound = conflicts + this.roundSchedule.next();
  }

  private learntWords(): i32 {
    return this.engine.arena.length - this.store.firstLearnt;
  }

  private grow(): void {
    this.growths++;
    this.setLimit();
  }

  private setLimit(): void {
    const options = this.options;
    const size = max(this.problemSize(), 1);
    const first = min(max(size / options.divisor, options.least), options.least + options.span);
    const ceiling = max(size * options.ceiling, options.least);
    const grown = max(min(first * Math.pow(options.growth, this.growths), ceiling), LEAST_LIMIT);
    this.mostClauses = min(options.hasSizeLimit ? grown : Infinity, options.mostClauses);
  }

  private problemSize(): f64 {
    const estimate = this.options.estimate;
    if (estimate === Estimate.Complexity) return this.complexity;
    if (estimate === Estimate.Variables) return this.variables;
    if (estimate === Estimate.Constraints || this.hasOnlyClauses) return this.constraints;
    const lesser = min(this.variables, this.constraints);
    const greater = max(this.variables, this.constraints);
    return greater > LOPSIDED * lesser ? greater : lesser;
  }
}
