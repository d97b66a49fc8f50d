import { FloatVector, IntVector } from '@regatta/base';
import { LinearSum } from './linear-sum';
import { WeightedListsBuilder } from './lists-builder';
import { FALSE_LITERAL, TRUE_LITERAL, negate, positive, variableOf } from './literals';
import { noArcs, noLoops, type HeuristicHint, type Loops, type Problem } from './problem';

/** The role of a variable that only helps to encode something, and that the atoms determine. */
export const AUXILIARY = 0;

/** What one step has been given so far. */
class StepParts {
  readonly clauses = new IntVector();
  readonly constraints = new WeightedListsBuilder();
  readonly heads = new IntVector();
  readonly bounds = new FloatVector();
  readonly objective = new WeightedListsBuilder();
  readonly hints: HeuristicHint[] = [];
  readonly assumptions = new IntVector();
  readonly shown = new IntVector();
  readonly projection = new IntVector();
}

/**
 * Makes a `Problem` of constraints in any shape: constants, repeated variables and negative weights are
 * welcome everywhere. After `build` it goes on with the next step, which keeps only the variables.
 */
export class ProblemBuilder {
  /** All variables so far, variable 0 included. */
  variableCount = 1;
  /** Clauses kept so far, in all steps. */
  clauseCount = 0;
  private roles = new Uint8Array(64);
  /** By literal: 1 while it is in the clause that is being added. */
  private isInClause = new Uint8Array(128);
  private step = new StepParts();
  private readonly sum = new LinearSum();
  private readonly shortClause = new Int32Array(3);
  private readonly longClause = new IntVector();

  /** Adds a variable with these `Role` bits, and returns its number. */
  newVariable(role: number): number {
    if (this.variableCount === this.roles.length) this.reserveVariables(1);
    this.roles[this.variableCount] = role;
    return this.variableCount++;
  }

  /** Adds `count` consecutive variables, and returns the first. */
  newVariables(count: number, role: number): number {
    const first = this.variableCount;
    if (first + count > this.roles.length) this.reserveVariables(count);
    this.variableCount += count;
    this.roles.fill(role, first, this.variableCount);
    return first;
  }

  /** Adds a variable for each entry of `roles`. */
  addVariables(roles: Uint8Array): void {
    const first = this.newVariables(roles.length, AUXILIARY);
    this.roles.set(roles, first);
  }

  /** Makes room for clauses with `words` literals and lengths in all, to spare the copies of growing. */
  reserveClauses(words: number): void {
    this.step.clauses.reserve(words);
  }

  /** Likewise for weight constraints with so many terms in all. */
  reserveSums(terms: number): void {
    this.step.constraints.items.reserve(terms);
    this.step.constraints.weights.reserve(terms);
  }

  addRole(variable: number, role: number): void {
    if (variable > 0) this.roles[variable] |= role;
  }

  /** Adds the clause of `literals[start]` up to, but without, `literals[end]`. */
  addClause(literals: Int32Array, start = 0, end = literals.length): void {
    const clauses = this.step.clauses;
    clauses.reserve(end - start + 1);
    const data = clauses.data;
    const isInClause = this.isInClause;
    const first = clauses.length + 1;
    let next = first;
    let isSatisfied = false;
    for (let index = start; index < end && !isSatisfied; index++) {
      const literal = literals[index];
      if (literal === TRUE_LITERAL || isInClause[negate(literal)] === 1) {
        isSatisfied = true;
      } else if (literal !== FALSE_LITERAL && isInClause[literal] === 0) {
        isInClause[literal] = 1;
        data[next++] = literal;
      }
    }
    for (let index = first; index < next; index++) isInClause[data[index]] = 0;
    if (isSatisfied) return;
    data[first - 1] = next - first;
    clauses.length = next;
    this.clauseCount++;
  }

  /** Adds `count` clauses, each a length and then its literals, that have no constant and no variable twice. */
  addPlainClauses(words: Int32Array, count: number): void {
    const { clauses } = this.step;
    clauses.reserve(words.length);
    clauses.data.set(words, clauses.length);
    clauses.length += words.length;
    this.clauseCount += count;
  }

  /** Adds a clause of one to three literals. */
  addShortClause(first: number, second = FALSE_LITERAL, third = FALSE_LITERAL): void {
    const clause = this.shortClause;
    clause[0] = first;
    clause[1] = second;
    clause[2] = third;
    this.addClause(clause, 0, 3);
  }

  /** Makes `head` true exactly when all of `literals[start]` up to, but without, `literals[end]` are. */
  addConjunction(head: number, literals: Int32Array, start = 0, end = literals.length): void {
    this.addGate(head, literals, start, end, 0);
  }

  /** Makes `head` true exactly when one of `literals[start]` up to, but without, `literals[end]` is. */
  addDisjunction(head: number, literals: Int32Array, start = 0, end = literals.length): void {
    this.addGate(negate(head), literals, start, end, 1);
  }

  /**
   * Makes `head` true exactly when the true ones of the first `length` literals weigh at least `bound`; a plain
   * inequality has the head `TRUE_LITERAL`. The absolute values of the weights must sum to a safe integer.
   */
  addWeightConstraint(
    head: number,
    literals: ArrayLike<number>,
    weights: ArrayLike<number>,
    bound: number,
    length = literals.length,
  ): void {
    const sum = this.sum;
    sum.assign(literals, weights, length);
    bound -= sum.constant;
    if (bound <= 0) return this.addShortClause(head);
    if (bound > sum.total()) return this.addShortClause(negate(head));
    if (head === FALSE_LITERAL) {
      head = TRUE_LITERAL;
      bound = sum.total() - bound + 1;
      sum.negateLiterals();
    }
    this.addNormalConstraint(head, sum.reduceFor(bound));
  }

  /**
   * Adds a sum to minimise, less significant than those before, with weights as for a weight constraint.
   * Returns the constant that must be added to the level's cost to give the sum.
   */
  addObjectiveLevel(
    literals: ArrayLike<number>,
    weights: ArrayLike<number>,
    length = literals.length,
  ): number {
    this.sum.assign(literals, weights, length);
    this.appendSum(this.step.objective);
    return this.sum.constant;
  }

  addHint(hint: HeuristicHint): void {
    this.step.hints.push(hint);
  }

  assume(literal: number): void {
    this.step.assumptions.push(literal);
  }

  show(literal: number): void {
    this.step.shown.push(literal);
  }

  project(literal: number): void {
    this.step.projection.push(literal);
  }

  /** Ends the step. If nothing was given to `project`, the projection is on the shown literals. */
  build(loops: Loops = noLoops()): Problem {
    const step = this.step;
    this.step = new StepParts();
    const projection = step.projection.length === 0 ? step.shown : step.projection;
    return {
      variableCount: this.variableCount,
      roles: this.roles.slice(0, this.variableCount),
      clauses: step.clauses.view(),
      weightConstraints: {
        ...step.constraints.build(),
        heads: step.heads.view(),
        bounds: step.bounds.view(),
      },
      loops,
      hints: step.hints,
      arcs: noArcs(),
      assumptions: step.assumptions.view(),
      objective: step.objective.build(),
      shown: step.shown.view(),
      projection: projection.view(),
    };
  }

  /** Adds the constraint on `this.sum`, whose bound is positive and within reach. */
  private addNormalConstraint(head: number, bound: number): void {
    const sum = this.sum;
    const { data, length } = sum.literals;
    const leastWeight = sum.leastWeight();
    if (leastWeight >= bound) return this.addDisjunction(head, data, 0, length);
    if (sum.total() - leastWeight < bound) return this.addConjunction(head, data, 0, length);
    this.step.heads.push(sum.has(variableOf(head)) ? this.newCopyOf(head) : head);
    this.step.bounds.push(bound);
    this.appendSum(this.step.constraints);
  }

  private newCopyOf(literal: number): number {
    const copy = positive(this.newVariable(AUXILIARY));
    this.addShortClause(negate(copy), literal);
    this.addShortClause(copy, negate(literal));
    return copy;
  }

  private appendSum(lists: WeightedListsBuilder): void {
    const { literals, weights } = this.sum;
    lists.items.append(literals.data, 0, literals.length);
    lists.weights.append(weights.data, 0, weights.length);
    lists.endList();
  }

  /** Makes `output` the conjunction of the inputs, each negated if `sign` is 1. */
  private addGate(output: number, inputs: Int32Array, start: number, end: number, sign: number): void {
    const clause = this.longClause;
    clause.clear();
    clause.push(output);
    for (let index = start; index < end; index++) {
      const input = inputs[index] ^ sign;
      if (output !== FALSE_LITERAL) this.addShortClause(negate(output), input);
      clause.push(negate(input));
    }
    this.addClause(clause.data, 0, clause.length);
  }

  private reserveVariables(extra: number): void {
    const roles = new Uint8Array(Math.max(this.variableCount + extra, 2 * this.roles.length));
    roles.set(this.roles);
    this.roles = roles;
    this.isInClause = new Uint8Array(2 * roles.length);
  }
}

/** A step that adds nothing to `problem`, and so leaves its objective, assumptions and shown literals in force. */
export function withoutConstraints(problem: Problem): Problem {
  const { clauses, weightConstraints, loops, hints, arcs } = new ProblemBuilder().build();
  return { ...problem, clauses, weightConstraints, loops, hints, arcs };
}
