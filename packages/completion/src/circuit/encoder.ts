import { IntVector, type RunContext } from '@regatta/base';
import {
  FALSE_LITERAL,
  Role,
  TRUE_LITERAL,
  negate,
  positive,
  variableOf,
  type ProblemBuilder,
} from '@regatta/ir';
import type { Circuit } from './circuit';
import { REMOVED, UNWEIGHTED } from './gates';
import { addSmallSumAsClauses, wordsPerInput } from './small-sums';

const NO_LITERAL = -1;

/** Gives each class of nodes that matters a variable, and turns the gates into constraints. */
export class Encoder {
  /** By root: the solver's literal. */
  private readonly literals: Int32Array;
  private readonly inputs = new IntVector();

  constructor(
    private readonly circuit: Circuit,
    private readonly builder: ProblemBuilder,
    private readonly context: RunContext,
  ) {
    this.literals = new Int32Array(circuit.nodes.count).fill(NO_LITERAL);
    this.literals[0] = TRUE_LITERAL;
  }

  /** Says that a literal of the circuit is one that the solver already has. */
  bind(nodeLiteral: number, literal: number): void {
    const root = this.circuit.nodes.find(nodeLiteral);
    if (this.literals[variableOf(root)] === NO_LITERAL) {
      this.literals[variableOf(root)] = literal ^ (root & 1);
    } else {
      this.builder.addShortClause(negate(literal), this.literalOf(root));
      this.builder.addShortClause(literal, negate(this.literalOf(root)));
    }
  }

  /** The solver's literal for one of the circuit. The first node of a class to be asked for gives it its sign. */
  literalOf(nodeLiteral: number): number {
    const nodes = this.circuit.nodes;
    const root = nodes.find(nodeLiteral);
    const literal = this.literals[variableOf(root)];
    if (literal !== NO_LITERAL) return literal ^ (root & 1);
    const created = positive(this.builder.newVariable(nodes.rolesOf(root))) ^ (nodeLiteral & 1);
    this.literals[variableOf(root)] = created ^ (root & 1);
    return created;
  }

  /** Replaces literals of the circuit by the solver's. */
  translate({ data, length }: IntVector): void {
    for (let index = 0; index < length; index++) data[index] = this.literalOf(data[index]);
  }

  /** Adds the gates, but for those of bodies that no other gate and no call of `literalOf` has asked for. */
  encodeGates(expandsSmallSums: boolean): void {
    const { builder } = this;
    const { gates, nodes } = this.circuit;
    if (nodes.isContradictory) return builder.addShortClause(FALSE_LITERAL);
    builder.reserveClauses(this.removeUnusedBodies());
    const growth = expandsSmallSums ? wordsPerInput(gates) : 0;
    for (let gate = 0; gate < gates.count; gate++) {
      if ((gate & 0xfff) === 0) this.context.checkLimits();
      const size = gates.sizes.data[gate];
      if (size === REMOVED) continue;
      const output = this.literalOf(gates.outputs.data[gate]);
      if (gates.weightPlaces.data[gate] !== UNWEIGHTED) this.encodeSum(gate, output, growth * size);
      else if (output === FALSE_LITERAL) builder.addClause(this.inputsOf(gate, 1).data, 0, size);
      else builder.addConjunction(output, this.inputsOf(gate, 0).data, 0, size);
    }
  }

  /** As clauses, if those fit `mostWords`. */
  private encodeSum(gate: number, head: number, mostWords: number): void {
    const { gates } = this.circuit;
    const literals = this.inputsOf(gate, 0).view();
    const sum = { head, literals, weights: gates.weightsOf(gate), bound: gates.boundOf(gate) };
    if (mostWords > 0 && addSmallSumAsClauses(this.builder, sum, mostWords)) return;
    this.builder.addWeightConstraint(head, literals, sum.weights, sum.bound);
  }

  /** The solver's literals for a gate's inputs, each negated if `sign` is 1. Valid until the next call. */
  private inputsOf(gate: number, sign: number): IntVector {
    const { starts, sizes, inputs } = this.circuit.gates;
    const translated = this.inputs;
    translated.clear();
    for (let index = starts.data[gate], end = index + sizes.data[gate]; index < end; index++)
      translated.push(this.literalOf(inputs.data[index]) ^ sign);
    return translated;
  }

  /**
   * A class without an atom is the output of just one gate, which only defines it. Returns how many words the
   * clauses of the remaining conjunctions take.
   */
  private removeUnusedBodies(): number {
    const { gates, nodes } = this.circuit;
    const uses = new Int32Array(nodes.count);
    const sizes = gates.sizes.data;
    for (let gate = 0; gate < gates.count; gate++) this.countUses(gate, uses, 1);
    let words = 0;
    for (let gate = gates.count - 1; gate >= 0; gate--) {
      if (sizes[gate] === REMOVED) continue;
      const output = nodes.find(gates.outputs.data[gate]);
      const node = variableOf(output);
      if (
        uses[node] === 0 &&
        this.literals[node] === NO_LITERAL &&
        (nodes.rolesOf(output) & Role.Atom) === 0
      ) {
        this.countUses(gate, uses, -1);
        sizes[gate] = REMOVED;
      } else {
        words += output === FALSE_LITERAL ? sizes[gate] + 1 : 4 * sizes[gate] + 2;
      }
    }
    return words;
  }

  private countUses(gate: number, uses: Int32Array, change: number): void {
    const { gates, nodes } = this.circuit;
    const inputs = gates.inputs.data;
    for (let index = gates.starts.data[gate], end = index + gates.sizes.data[gate]; index < end; index++) {
      uses[variableOf(nodes.find(inputs[index]))] += change;
    }
  }
}
