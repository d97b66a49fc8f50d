/**
 * Local search (probSAT, by Balint and Schöning): flips a variable of a false clause, the fewer clauses that
 * breaks the likelier.
 */
import { Floats, FloatVector, Ints, IntVector, Random, Signs, zeros } from '@regatta/base/assembly';
import { invert, Lists, negate, variableOf } from '@regatta/ir/assembly';
import { signOf } from './heuristic';

const MAX_BREAKS = 31;

export class Walk {
  private readonly occurrences: Lists = invert(this.clauses, 2 * this.variableCount);
  private readonly trueCounts: Ints = zeros<i32>(this.clauses.count);
  private readonly broken: IntVector = new IntVector(this.clauses.count);
  /** By false clause: its place in `broken`. */
  private readonly places: Ints = zeros<i32>(this.clauses.count);
  /** By number of clauses that a flip breaks. */
  private readonly odds: Floats = zeros<f64>(MAX_BREAKS + 1);
  private readonly summedOdds: FloatVector = new FloatVector();
  private ticks: i32 = 0;

  constructor(
    private readonly clauses: Lists,
    private readonly signs: Signs,
    private readonly variableCount: i32,
    private readonly random: Random,
  ) {
    for (let clause = 0; clause < clauses.count; clause++) {
      for (let index = clauses.starts[clause]; index < clauses.starts[clause + 1]; index++) {
        const literal = clauses.items[index];
        if (signs[variableOf(literal)] === signOf(literal)) this.trueCounts[clause]++;
      }
      if (this.trueCounts[clause] === 0) this.noteBroken(clause);
    }
    // Longer clauses call for greedier flips.
    const meanSize = f64(clauses.items.length) / max(clauses.count, 1);
    const base = Math.max(2, 2.5 + 0.6 * (meanSize - 3));
    for (let breaks = 0; breaks <= MAX_BREAKS; breaks++) this.odds[breaks] = Math.pow(base, -breaks);
  }

  /** Leaves the best assignment in `signs`, and returns the work done. */
  run(budget: f64): i32 {
    const broken = this.broken;
    const flipsSinceBest = new IntVector();
    let fewest = broken.length;
    while (broken.length > 0 && this.ticks < budget) {
      const literal = this.pickLiteral(broken.data[this.random.below(broken.length)]);
      this.makeTrue(literal);
      flipsSinceBest.push(variableOf(literal));
      if (broken.length >= fewest) continue;
      fewest = broken.length;
      flipsSinceBest.clear();
    }
    for (let index = 0; index < flipsSinceBest.length; index++) this.signs[flipsSinceBest.data[index]] *= -1;
    return this.ticks;
  }

  private pickLiteral(clause: i32): i32 {
    const literals = this.clauses.items;
    const summedOdds = this.summedOdds;
    const start = this.clauses.starts[clause];
    const size = this.clauses.sizeOf(clause);
    let total: f64 = 0;
    summedOdds.clear();
    for (let index = start; index < start + size; index++) {
      total += this.odds[min(this.countBreaks(literals[index]), MAX_BREAKS)];
      summedOdds.push(total);
    }
    const drawn = total * this.random.next();
    let chosen = 0;
    while (chosen < size - 1 && summedOdds.data[chosen] <= drawn) chosen++;
    return literals[start + chosen];
  }

  private countBreaks(literal: i32): i32 {
    const clauses = this.occurrences.items;
    const trueCounts = this.trueCounts;
    const start = this.occurrences.starts[negate(literal)];
    const end = this.occurrences.starts[negate(literal) + 1];
    let breaks = 0;
    for (let index = start; index < end; index++) breaks += i32(trueCounts[clauses[index]] === 1);
    this.ticks += 3 + ((end - start) >> 1);
    return breaks;
  }

  private makeTrue(literal: i32): void {
    const occurrences = this.occurrences;
    const starts = occurrences.starts;
    const trueCounts = this.trueCounts;
    this.signs[variableOf(literal)] *= -1;
    for (let index = starts[literal], end = starts[literal + 1]; index < end; index++) {
      const clause = occurrences.items[index];
      if (trueCounts[clause]++ > 0) continue;
      const last = this.broken.pop();
      this.broken.data[(this.places[last] = this.places[clause])] = last;
    }
    for (let index = starts[negate(literal)], end = starts[negate(literal) + 1]; index < end; index++) {
      const clause = occurrences.items[index];
      if (--trueCounts[clause] === 0) this.noteBroken(clause);
    }
    this.ticks += 3 + ((occurrences.sizeOf(literal) + occurrences.sizeOf(negate(literal))) >> 1);
  }

  private noteBroken(clause: i32): void {
    this.places[clause] = this.broken.length;
    this.broken.push(clause);
  }
}
