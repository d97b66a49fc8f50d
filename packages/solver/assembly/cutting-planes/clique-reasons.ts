/** "At most one" is often spelt out as binary clauses, which cannot count. Each stands for a clique that holds it. */
import { IntVector } from '@regatta/base/assembly';
import { Grouping, invert, Lists, Problem } from '@regatta/ir/assembly';
import { Counters } from '../core/counters';
import { Terms } from '../propagators/terms';
import { CliqueCover } from '../relaxation/cliques';

const LEAST_SIZE = 3;
/** The cliques of a literal that is in more are not searched to the end. */
const MOST_TRIES = 32;

export class CliqueReasons {
  /** The size of the largest clique. */
  largest: i32 = 0;
  private readonly starts: IntVector = IntVector.of(0);
  private readonly members: IntVector = new IntVector();
  /** By literal: its cliques, in rising order. */
  private cliquesOf: Lists = new Grouping(0).lists();

  constructor(problem: Problem, counters: Counters) {
    const pairs = new IntVector();
    for (const clauses = problem.clauses(); clauses.next();)
      if (clauses.end - clauses.start === 2) pairs.append(clauses.literals, clauses.start, clauses.end);
    const cover = new CliqueCover(pairs.toArray(), 2 * problem.variableCount);
    while (cover.next()) {
      if (cover.clique.length < LEAST_SIZE) continue;
      this.largest = max(this.largest, cover.clique.length);
      this.members.appendAll(cover.clique);
      this.starts.push(this.members.length);
    }
    counters.ticks += Math.ceil((cover.effort + problem.clauseWords) / 4);
    this.cliquesOf = invert(new Lists(this.starts.toArray(), this.members.data), 2 * problem.variableCount);
  }

  /** Gives "all but one of these" for a clique with both literals, if there is one. */
  find(first: i32, second: i32, out: Terms): bool {
    const lists = this.cliquesOf;
    if (max(first, second) >= lists.count) return false;
    let left = lists.starts[first];
    let right = lists.starts[second];
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      if (left === lists.starts[first + 1] || right === lists.starts[second + 1]) break;
      if (lists.items[left] < lists.items[right]) left++;
      else if (lists.items[left] > lists.items[right]) right++;
      else {
        this.copyTo(out, lists.items[left]);
        return true;
      }
    }
    return false;
  }

  private copyTo(out: Terms, clique: i32): void {
    out.start(1);
    for (let index = this.starts.data[clique]; index < this.starts.data[clique + 1]; index++)
      out.push(this.members.data[index], 1);
  }
}
