/**
 * The question whether a model is not minimal, as a problem of its own (Koch, Leone and Pfeifer): is there a
 * set of true atoms, in the components with head cycles, that can go while every rule stays satisfied?
 * The model comes in through assumptions, so that what is learnt about one serves for the next.
 */
import { FloatVector, Ints, IntVector, KeySorter, zeros } from '@regatta/base/assembly';
import {
  FALSE_LITERAL,
  negate,
  positive,
  TRUE_LITERAL,
  variableOf,
  WeightConstraints,
  WeightedListsBuilder,
} from '@regatta/ir/assembly';
import { Trail } from '../core/trail';
import { componentCountOf } from './join-loops';
import { LoopGraph } from './loop-graph';

export class MinimalityProblem {
  variableCount: i32 = 1;
  readonly clauses: IntVector = new IntVector();
  /** Pairs of a literal of the model and the literal here that stands for it. */
  readonly inputs: IntVector = new IntVector();
  /** By atom: the literal that says that it goes; false if its component has no head cycle. */
  readonly goes: Ints = zeros<i32>(this.graph.atomLiterals.length).fill(FALSE_LITERAL);
  /** By atom: the literal that says that it is true and stays. */
  private readonly stays: Ints = zeros<i32>(this.graph.atomLiterals.length);
  /** By variable of the model: its positive literal here, or 0. */
  private readonly inputOf: Ints = zeros<i32>(this.trail.variableCount);
  private readonly sums: WeightedListsBuilder = new WeightedListsBuilder();
  private readonly sumHeads: IntVector = new IntVector();
  private readonly sumBounds: FloatVector = new FloatVector();
  private readonly bodyFails: IntVector = new IntVector();
  private readonly clause: IntVector = new IntVector();
  private readonly sorter: KeySorter = new KeySorter();

  constructor(
    private readonly graph: LoopGraph,
    private readonly trail: Trail,
  ) {
    const supportCount = graph.supportLiterals.length;
    const hasHeadCycle = zeros<u8>(componentCountOf(graph));
    for (let support = 0; support < supportCount; support++) {
      if (graph.supportIsDisjunctive[support]) hasHeadCycle[this.componentOf(support)] = 1;
    }
    for (let atom = 0; atom < this.goes.length; atom++) {
      if (hasHeadCycle[graph.atomComponents[atom]]) this.addAtom(atom);
    }
    for (let support = 0; support < supportCount; support++) {
      if (hasHeadCycle[this.componentOf(support)]) this.addSupport(support);
    }
    this.clause.append(this.goes, 0, this.goes.length);
    this.endClause();
  }

  weightConstraints(): WeightConstraints {
    return new WeightConstraints(this.sums.build(), this.sumHeads.toArray(), this.sumBounds.toArray());
  }

  private componentOf(support: i32): i32 {
    const heads = this.graph.supportHeads;
    return this.graph.atomComponents[heads.items[heads.starts[support]]];
  }

  private addAtom(atom: i32): void {
    const isTrue = this.inputFor(this.graph.atomLiterals[atom]);
    const goes = (this.goes[atom] = isTrue === FALSE_LITERAL ? isTrue : this.addLiteral());
    if (isTrue <= FALSE_LITERAL) {
      this.stays[atom] = isTrue === TRUE_LITERAL ? negate(goes) : FALSE_LITERAL;
      return;
    }
    const stays = (this.stays[atom] = this.addLiteral());
    this.endClauseWith(negate(goes), isTrue);
    this.endClauseWith(negate(stays), isTrue);
    this.endClauseWith(negate(goes), negate(stays));
    this.clause.push(negate(isTrue));
    this.endClauseWith(goes, stays);
  }

  private addSupport(support: i32): void {
    const graph = this.graph;
    const heads = graph.supportHeads;
    const needs = graph.supportNeeds;
    const bodyFails = this.bodyFails;
    bodyFails.clear();
    if (graph.isPlain(support)) {
      for (let index = needs.starts[support]; index < needs.starts[support + 1]; index++)
        bodyFails.push(negate(this.stays[needs.items[index]]));
    } else bodyFails.push(negate(this.addSum(support)));
    bodyFails.push(negate(this.inputFor(graph.supportLiterals[support])));

    const isDisjunctive = graph.supportIsDisjunctive[support] === 1;
    for (let index = heads.starts[support], end = heads.starts[support + 1]; index < end; index++) {
      const head = heads.items[index];
      this.clause.push(isDisjunctive ? this.stays[head] : negate(this.goes[head]));
      if (isDisjunctive && index + 1 < end) continue;
      this.clause.appendAll(bodyFails);
      this.endClause();
    }
  }

  /** A literal for whether a weight body holds with the atoms that stay. */
  private addSum(support: i32): i32 {
    const needs = this.graph.supportNeeds;
    const extras = this.graph.supportExtras;
    for (let index = needs.starts[support]; index < needs.starts[support + 1]; index++) {
      this.sums.push(this.stays[needs.items[index]], needs.weights[index]);
    }
    for (let index = extras.starts[support]; index < extras.starts[support + 1]; index++) {
      // An input of its own, as a sum must not hold a variable twice.
      this.sums.push(this.addInput(extras.items[index]), extras.weights[index]);
    }
    const head = this.addLiteral();
    this.sums.endList();
    this.sumBounds.push(this.graph.supportBounds[support]);
    this.sumHeads.push(head);
    return head;
  }

  private inputFor(outer: i32): i32 {
    const value = this.trail.fixedValue(outer);
    if (value !== 0) return value > 0 ? TRUE_LITERAL : FALSE_LITERAL;
    const variable = variableOf(outer);
    if (this.inputOf[variable] === 0) this.inputOf[variable] = this.addInput(positive(variable));
    return this.inputOf[variable] ^ (outer & 1);
  }

  private addInput(outer: i32): i32 {
    const inner = this.addLiteral();
    this.inputs.push(outer);
    this.inputs.push(inner);
    return inner;
  }

  private addLiteral(): i32 {
    return positive(this.variableCount++);
  }

  private endClauseWith(first: i32, second: i32): void {
    this.clause.push(first);
    this.clause.push(second);
    this.endClause();
  }

  /** Drops repeated literals and tautologies. The solver sees to the constants. */
  private endClause(): void {
    this.sorter.sortValues(this.clause);
    const literals = this.clause.data;
    const length = this.clause.length;
    this.clause.clear();
    let distinct = 1;
    for (let index = 1; index < length; index++) {
      if (literals[index] === negate(literals[distinct - 1])) return;
      if (literals[index] !== literals[distinct - 1]) literals[distinct++] = literals[index];
    }
    this.clauses.push(distinct);
    this.clauses.append(literals, 0, distinct);
  }
}
