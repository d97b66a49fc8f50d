import { FloatVector, giveNumber } from '@regatta/base/assembly';

/** Totals are doubles, which are exact beyond any run, and compare with limits that are infinite. */
export class Counters {
  decisions: f64 = 0;
  conflicts: f64 = 0;
  propagations: f64 = 0;
  restarts: f64 = 0;
  /** A rough count of cache misses. Every budget is in ticks or conflicts, never in time. */
  ticks: f64 = 0;
  usefulImports: f64 = 0;
  learntLiterals: f64 = 0;
  /** The sum over all learnt clauses. */
  glue: f64 = 0;
  private readonly detailNames: string[] = [];
  private readonly details: FloatVector = new FloatVector();

  spend(ticks: i32): void {
    this.ticks += ticks;
  }

  /** Adds to the counter of a single technique, under the name that `--stats` prints. */
  tally(name: string, amount: i32 = 1): void {
    const index = this.detailNames.indexOf(name);
    if (index >= 0) this.details.data[index] += amount;
    else {
      this.detailNames.push(name);
      this.details.push(amount);
    }
  }

  giveToHost(): void {
    giveNumber('decisions', this.decisions);
    giveNumber('conflicts', this.conflicts);
    giveNumber('propagations', this.propagations);
    giveNumber('restarts', this.restarts);
    giveNumber('ticks', this.ticks);
    giveNumber('usefulImports', this.usefulImports);
    giveNumber('Learnt literals', this.learntLiterals);
    for (let index = 0; index < this.details.length; index++)
      giveNumber(this.detailNames[index], this.details.data[index]);
  }
}
