/** Tells which variables are near each other, by the constraints that they share. */
import { Ints, IntVector, Random, swap, zeros } from '@regatta/base/assembly';
import { invert, Lists, Problem, variableOf } from '@regatta/ir/assembly';
import { Counters } from '../../core/counters';

/** A longer constraint says little about any two of its variables. */
const LONGEST_CONSTRAINT = 200;
/** A walk takes the next variable from so many of those that have waited longest. */
const FRONTIER = 8;

export class ConstraintGraph {
  /** Both ways between constraints and variables. */
  private readonly members: Lists = membersOf(this.problem);
  private readonly occurrences: Lists = invert(this.members, this.problem.variableCount);
  private readonly variableStamps: Ints = zeros<i32>(this.problem.variableCount);
  private readonly constraintStamps: Ints = zeros<i32>(this.members.count);
  private stamp: i32 = 0;
  private readonly reached: IntVector = new IntVector();

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
    private readonly counters: Counters,
  ) {
    counters.spend(2 * this.members.items.length);
  }

  /** About `count` variables if there are so many, roughly the nearest to `start` first. Valid until the next call. */
  around(start: i32, count: i32): IntVector {
    const reached = this.reached;
    const occurrences = this.occurrences;
    reached.clear();
    reached.push(start);
    this.variableStamps[start] = ++this.stamp;
    for (let head = 0; head < reached.length && reached.length < count; head++) {
      swap(reached.data, head, head + this.random.below(min(FRONTIER, reached.length - head)));
      const variable = reached.data[head];
      for (let index = occurrences.starts[variable]; index < occurrences.starts[variable + 1]; index++)
        this.visit(occurrences.items[index]);
    }
    return reached;
  }

  private visit(constraint: i32): void {
    if (this.constraintStamps[constraint] === this.stamp) return;
    this.constraintStamps[constraint] = this.stamp;
    const members = this.members;
    for (let index = members.starts[constraint]; index < members.starts[constraint + 1]; index++) {
      const variable = members.items[index];
      if (this.variableStamps[variable] !== this.stamp) this.reached.push(variable);
      this.variableStamps[variable] = this.stamp;
    }
    this.counters.spend(1 + (members.sizeOf(constraint) >> 1));
  }
}

function membersOf(problem: Problem): Lists {
  const starts = IntVector.of(0);
  const items = new IntVector();
  const clauses = problem.clauses();
  while (clauses.next()) {
    if (pushVariables(clauses.literals, clauses.start, clauses.end, items)) starts.push(items.length);
  }
  const constraints = problem.weightConstraints();
  const sums = constraints.sums;
  for (let sum = 0; sum < sums.count; sum++) {
    if (!pushVariables(sums.items, sums.starts[sum], sums.starts[sum + 1], items)) continue;
    const head = variableOf(constraints.heads[sum]);
    if (head > 0) items.push(head);
    starts.push(items.length);
  }
  return new Lists(starts.toArray(), items.toArray());
}

function pushVariables(literals: Ints, start: i32, end: i32, out: IntVector): bool {
  if (end - start > LONGEST_CONSTRAINT) return false;
  for (let index = start; index < end; index++) out.push(variableOf(literals[index]));
  return true;
}
