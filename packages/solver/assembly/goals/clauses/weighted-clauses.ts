/**
 * A problem's clauses and objective as MaxSAT has them. A literal that only tells whether one clause fails is
 * taken out, and its weight goes to that clause; each other literal of the objective makes a clause of its own.
 */
import { Bytes, Floats, FloatSorter, FloatVector, Ints, IntVector, zeros } from '@regatta/base/assembly';
import {
  invert,
  Lists,
  negate,
  Problem,
  variableOf,
  WeightedLists,
  ClauseReader,
  Role,
} from '@regatta/ir/assembly';

export const HARD = Infinity;

export class WeightedClauses {
  readonly occurrences: Lists = invert(this.clauses, 2 * this.variables.length);

  constructor(
    /** Over variables of their own, which are numbered from 0. The lightest come first. */
    readonly clauses: Lists,
    readonly weights: Floats,
    /** For each of these variables, the problem's. */
    readonly variables: IntVector,
    /** The literals of the objective that were taken out. */
    readonly indicators: IntVector,
    /** Of the soft clauses. */
    readonly meanWeight: f64,
  ) {}
}

/** `objective` has one level. */
export function weightedClausesOf(
  problem: Problem,
  objective: WeightedLists,
  assumed: IntVector,
): WeightedClauses {
  const given = listClauses(problem, assumed);
  const occurrences = invert(given, 2 * problem.variableCount);
  const builder = new Builder(zeros<i32>(problem.variableCount));
  const isReplaced = zeros<u8>(given.count);
  const indicators = new IntVector();
  const terms = new FloatSorter().byFallingKey(objective.weights, 0, objective.items.length);
  while (terms.length > 0) {
    const term = terms.pop();
    const literal = objective.items[term];
    if (!builder.has(literal) && isIndicator(literal, given, occurrences, isReplaced)) {
      builder.addWithout(
        literal,
        given,
        occurrences.items[occurrences.starts[literal]],
        objective.weights[term],
      );
      markAll(occurrences, literal, isReplaced);
      markAll(occurrences, negate(literal), isReplaced);
      indicators.push(literal);
    } else builder.addUnit(negate(literal), objective.weights[term]);
  }
  for (let clause = 0; clause < given.count; clause++)
    if (!isReplaced[clause]) builder.addWithout(NO_LITERAL, given, clause, HARD);
  const clauses = new Lists(builder.starts.toArray(), builder.items.toArray());
  const meanWeight = objective.totalOf(0) / max(objective.items.length, 1);
  return new WeightedClauses(clauses, builder.weights.toArray(), builder.variables, indicators, meanWeight);
}

const NO_LITERAL = -1;

class Builder {
  readonly starts: IntVector = IntVector.of(0);
  readonly items: IntVector = new IntVector();
  readonly weights: FloatVector = new FloatVector();
  readonly variables: IntVector = new IntVector();

  /** `numbersFromOne` has a zero for each variable of the problem. */
  constructor(private readonly numbersFromOne: Ints) {}

  has(literal: i32): bool {
    return this.numbersFromOne[variableOf(literal)] > 0;
  }

  addUnit(literal: i32, weight: f64): void {
    this.push(literal);
    this.end(weight);
  }

  addWithout(leftOut: i32, clauses: Lists, clause: i32, weight: f64): void {
    for (let index = clauses.starts[clause]; index < clauses.starts[clause + 1]; index++)
      if (clauses.items[index] !== leftOut) this.push(clauses.items[index]);
    this.end(weight);
  }

  private push(literal: i32): void {
    const variable = variableOf(literal);
    if (!this.has(literal)) {
      this.variables.push(variable);
      this.numbersFromOne[variable] = this.variables.length;
    }
    this.items.push(2 * (this.numbersFromOne[variable] - 1) + (literal & 1));
  }

  private end(weight: f64): void {
    this.starts.push(this.items.length);
    this.weights.push(weight);
  }
}

function restatesSum(clause: ClauseReader, roles: Bytes): bool {
  for (let index = clause.start; index < clause.end; index++)
    if (roles[variableOf(clause.literals[index])] & Role.Counter) return true;
  return false;
}

/** With a unit for each assumed literal of the problem. */
function listClauses(problem: Problem, assumed: IntVector): Lists {
  const starts = IntVector.of(0);
  const items = new IntVector();
  const clauses = problem.clauses();
  const roles = problem.roles();
  while (clauses.next()) {
    if (restatesSum(clauses, roles)) continue;
    items.append(clauses.literals, clauses.start, clauses.end);
    starts.push(items.length);
  }
  for (let index = 0; index < assumed.length; index++) {
    const variable = variableOf(assumed.data[index]);
    if (variable === 0 || variable >= problem.variableCount) continue;
    items.push(assumed.data[index]);
    starts.push(items.length);
  }
  return new Lists(starts.toArray(), items.toArray());
}

/** Whether just one clause has the literal, and its negation only says that the others of that clause are false. */
function isIndicator(literal: i32, clauses: Lists, occurrences: Lists, isReplaced: Bytes): bool {
  if (occurrences.sizeOf(literal) !== 1) return false;
  const own = occurrences.items[occurrences.starts[literal]];
  if (isReplaced[own] || clauses.sizeOf(own) < 2) return false;
  const opposite = negate(literal);
  for (let index = occurrences.starts[opposite]; index < occurrences.starts[opposite + 1]; index++) {
    const clause = occurrences.items[index];
    if (clauses.sizeOf(clause) !== 2) return false;
    const other =
      clauses.items[clauses.starts[clause]] ^ clauses.items[clauses.starts[clause] + 1] ^ opposite;
    if (!contains(clauses, own, negate(other))) return false;
  }
  return true;
}

function contains(lists: Lists, list: i32, item: i32): bool {
  for (let index = lists.starts[list]; index < lists.starts[list + 1]; index++)
    if (lists.items[index] === item) return true;
  return false;
}

function markAll(lists: Lists, list: i32, marks: Bytes): void {
  for (let index = lists.starts[list]; index < lists.starts[list + 1]; index++) marks[lists.items[index]] = 1;
}
