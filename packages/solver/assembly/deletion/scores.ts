/** Deletes by a clause's recent uses (Goldberg and Novikov), by its glue (Audemard and Simon), or by both. */
import { IntVector, KeySorter } from '@regatta/base/assembly';
import { Clause, glueOf, usesOf } from '../core/arena';
import { Algorithm, DeletionOptions, Score } from './options';
import { DeletionPolicy } from './policy';

/** Any higher glue scores as this does. */
const WORST_GLUE = 127;
/** `basic` keeps what scores this many times the mean. */
const HIGH_SCORE = 1.5;
/** More than any score that breaks a tie. */
const TIE_SPAN = 256;

export class Scores implements DeletionPolicy {
  private readonly sorter: KeySorter = new KeySorter();

  constructor(
    private readonly arena: IntVector,
    private readonly options: DeletionOptions,
  ) {}

  usualShare(): f64 {
    return this.options.share;
  }

  spares(_flags: i32): bool {
    return false;
  }

  choose(candidates: IntVector, share: f64, learntCount: i32): void {
    if (this.options.algorithm === Algorithm.Sort) this.putLowestFirst(candidates);
    else this.dropHighScores(candidates);
    candidates.length = min(candidates.length, i32(Math.ceil(share * learntCount)));
  }

  private putLowestFirst(clauses: IntVector): void {
    const tieBreaker = this.options.score === Score.Glue ? Score.Activity : Score.Glue;
    this.sorter.start(clauses.length);
    for (let index = 0; index < clauses.length; index++) {
      const clause = clauses.data[index];
      const key = TIE_SPAN * this.scoreOf(clause, this.options.score) + this.scoreOf(clause, tieBreaker);
      this.sorter.add(key, clause);
    }
    this.sorter.sortInto(clauses.data, 0);
  }

  private dropHighScores(clauses: IntVector): void {
    const score = this.options.score;
    const count = clauses.length;
    let sum: f64 = 0;
    for (let index = 0; index < count; index++) sum += this.scoreOf(clauses.data[index], score);
    const mean = sum / count;
    // No glue can score half as much again as a middling one.
    const high = score === Score.Glue ? min(HIGH_SCORE * mean, (mean + WORST_GLUE) / 2) : HIGH_SCORE * mean;
    clauses.clear();
    for (let index = 0; index < count; index++) {
      if (this.scoreOf(clauses.data[index], score) <= high) clauses.push(clauses.data[index]);
    }
  }

  private scoreOf(clause: i32, score: Score): i32 {
    const flags = this.arena.data[clause + Clause.Flags];
    const byGlue = WORST_GLUE + 1 - min(glueOf(flags), WORST_GLUE);
    if (score === Score.Mixed) return (usesOf(flags) + 1) * byGlue;
    return score === Score.Glue ? byGlue : usesOf(flags);
  }
}
