/**
 * The question whether a model is not minimal, as a problem of its own (Koch, Leone and Pfeifer): is there a
 * set of true atoms, in the components with head cycles, that can go while every rule stays satisfied?
 * The model comes in through assumptions, so that what is learnt about one serves for the next.
 */
import { IntVector } from '@regatta/base';
import { FALSE_LITERAL, TRUE_LITERAL } from '@regatta/ir';
import type { WeightConstraints } from '@regatta/ir';
import type { Trail } from '../core/trail';
import type { LoopGraph } from './loop-graph';

export class MinimalityProblem {
  variableCount = 1;
  readonly clauses = new IntVector();
  /** Pairs of a literal of the model and the literal here that stands for it. */
  readonly inputs = new IntVector();
  /** By atom: the literal that says that it goes; false if its component has no head cycle. */
  readonly goes: Int32Array;
  /** By atom: the literal that says that it is true and stays. */
  private readonly stays: Int32Array;
  private readonly sums = { starts: [0], items: [] as number[], weights: [] as number[] };
  private readonly sumHeads: number[] = [];
  private readonly sumBounds: number[] = [];

  /** By variable of the model: its positive literal here, or 0. */
  private readonly inputOf: Int32Array;

  constructor(
    private readonly graph: LoopGraph,
    private readonly trail: Trail,
  ) {
    this.inputOf = new Int32Array(trail.variableCount);
    const { atomComponents, supportHeads, supportIsDisjunctive } = graph;
    const componentOf = (support: number) => atomComponents[supportHeads.items[supportHeads.starts[support]]];
    const hasHeadCycle = new Uint8Array(atomComponents.reduce((most, next) => Math.max(most, next), 0) + 1);
    supportIsDisjunctive.forEach((isDisjunctive, support) => {
      hasHeadCycle[componentOf(support)] |= isDisjunctive;
    });

    this.goes = new Int32Array(atomComponents.length).fill(FALSE_LITERAL);
    this.stays = new Int32Array(atomComponents.length);
    atomComponents.forEach((component, atom) => hasHeadCycle[component] && this.addAtom(atom));
    supportIsDisjunctive.forEach(
      (_, support) => hasHeadCycle[componentOf(support)] && this.addSupport(support),
    );
    this.addClause(Array.from(this.goes));
  }

  weightConstraints(): WeightConstraints {
    return {
      starts: Int32Array.from(this.sums.starts),
      items: Int32Array.from(this.sums.items),
      weights: Float64Array.from(this.sums.weights),
      heads: Int32Array.from(this.sumHeads),
      bounds: Float64Array.from(this.sumBounds),
    };
  }

  private addAtom(atom: number): void {
    const isTrue = this.inputFor(this.graph.atomLiterals[atom]);
    const goes = (this.goes[atom] = isTrue === FALSE_LITERAL ? isTrue : this.addLiteral());
    if (isTrue <= FALSE_LITERAL) {
      this.stays[atom] = isTrue === TRUE_LITERAL ? goes ^ 1 : FALSE_LITERAL;
      return;
    }
    const stays = (this.stays[atom] = this.addLiteral());
    this.addClause([goes ^ 1, isTrue]);
    this.addClause([stays ^ 1, isTrue]);
    this.addClause([goes ^ 1, stays ^ 1]);
    this.addClause([isTrue ^ 1, goes, stays]);
  }

  private addSupport(support: number): void {
    const { supportHeads, supportNeeds, supportLiterals, supportBounds, supportIsDisjunctive } = this.graph;
    const heads = supportHeads.items.subarray(supportHeads.starts[support], supportHeads.starts[support + 1]);
    const needs = supportNeeds.items.subarray(supportNeeds.starts[support], supportNeeds.starts[support + 1]);
    const isPlain = supportBounds[support] === 0;
    const bodyFails = isPlain
      ? Array.from(needs, (need) => this.stays[need] ^ 1)
      : [this.addSum(support) ^ 1];
    bodyFails.push(this.inputFor(supportLiterals[support]) ^ 1);
    if (supportIsDisjunctive[support])
      this.addClause(bodyFails.concat(Array.from(heads, (head) => this.stays[head])));
    else for (const head of heads) this.addClause(bodyFails.concat(this.goes[head] ^ 1));
  }

  /** A literal for whether a weight body holds with the atoms that stay. */
  private addSum(support: number): number {
    const { supportNeeds: needs, supportExtras: extras } = this.graph;
    const { starts, items, weights } = this.sums;
    for (let index = needs.starts[support]; index < needs.starts[support + 1]; index++) {
      items.push(this.stays[needs.items[index]]);
      weights.push(needs.weights[index]);
    }
    for (let index = extras.starts[support]; index < extras.starts[support + 1]; index++) {
      // An input of its own, as a sum must not hold a variable twice.
      items.push(this.addInput(extras.items[index]));
      weights.push(extras.weights[index]);
    }
    const head = this.addLiteral();
    starts.push(items.length);
    this.sumBounds.push(this.graph.supportBounds[support]);
    this.sumHeads.push(head);
    return head;
  }

  private inputFor(outer: number): number {
    const value = this.trail.fixedValue(outer);
    if (value !== 0) return value > 0 ? TRUE_LITERAL : FALSE_LITERAL;
    return (this.inputOf[outer >> 1] ||= this.addInput(outer & ~1)) ^ (outer & 1);
  }

  private addInput(outer: number): number {
    const inner = this.addLiteral();
    this.inputs.push(outer);
    this.inputs.push(inner);
    return inner;
  }

  private addLiteral(): number {
    return 2 * this.variableCount++;
  }

  /** Drops repeated literals and tautologies. The solver sees to the constants. */
  private addClause(literals: number[]): void {
    const distinct = literals
      .sort((a, b) => a - b)
      .filter((literal, index) => literal !== literals[index - 1]);
    if (distinct.some((literal, index) => (literal ^ 1) === distinct[index + 1])) return;
    this.clauses.push(distinct.length);
    for (const literal of distinct) this.clauses.push(literal);
  }
}
