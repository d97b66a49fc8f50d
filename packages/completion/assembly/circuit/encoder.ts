import { Ints, IntVector, release, zeros } from '@regatta/base/assembly';
import { FALSE_LITERAL, Role, TRUE_LITERAL, negate, positive, variableOf } from '@regatta/ir/assembly';
import { Builder, reserve } from '../builder';
import { Completion } from '../completion';
import { BATCH_SIZE, pollLimits } from '../limits';
import { Circuit } from './circuit';
import { REMOVED, UNWEIGHTED } from './gates';
import { nodeLiteral } from './nodes';
import { SmallSums } from './small-sums';

export const NO_LITERAL = -1;

/** Gives each class of nodes that matters a variable, and turns the gates into constraints. */
export class Encoder {
  private readonly circuit: Circuit = this.completion.circuit;
  /** By root: the solver's literal. */
  private readonly literals: Ints;
  private readonly inputs: IntVector = new IntVector();
  private smallSums: SmallSums | null = null;
  private nextGate: i32 = 0;

  constructor(
    private readonly completion: Completion,
    private readonly builder: Builder,
  ) {
    this.literals = zeros<i32>(completion.circuit.nodes.count).fill(NO_LITERAL);
    this.literals[0] = TRUE_LITERAL;
  }

  /** Says that a literal of the circuit is one that the solver already has. */
  bind(nodeLiteral: i32, literal: i32): void {
    const root = this.circuit.nodes.find(nodeLiteral);
    if (this.literals[variableOf(root)] === NO_LITERAL) {
      this.literals[variableOf(root)] = literal ^ (root & 1);
    } else {
      this.builder.addBinary(negate(literal), this.literalOf(root));
      this.builder.addBinary(literal, negate(this.literalOf(root)));
    }
  }

  /** The solver's literal for one of the circuit. The first node of a class to be asked for gives it its sign. */
  literalOf(nodeLiteral: i32): i32 {
    const nodes = this.circuit.nodes;
    const root = nodes.find(nodeLiteral);
    const literal = this.literals[variableOf(root)];
    if (literal !== NO_LITERAL) return literal ^ (root & 1);
    const created = positive(this.builder.newVariable(nodes.rolesOf(root))) ^ (nodeLiteral & 1);
    this.literals[variableOf(root)] = created ^ (root & 1);
    return created;
  }

  /** Replaces literals of the circuit by the solver's. */
  translate(literals: IntVector): void {
    for (let index = 0; index < literals.length; index++)
      literals.data[index] = this.literalOf(literals.data[index]);
  }

  /** Drops the gates of bodies that no other gate and no call of `literalOf` has asked for. */
  prepareGates(): void {
    const gates = this.circuit.gates;
    if (this.circuit.nodes.isContradictory) {
      this.nextGate = gates.count;
      return this.builder.addBinary(FALSE_LITERAL, FALSE_LITERAL);
    }
    this.removeUnusedBodies();
    this.reserveRoom();
    if (this.completion.options.expandsSmallSums) this.smallSums = new SmallSums(gates, this.builder);
  }

  /** Adds a batch of the others, and returns whether there are more. */
  encodeGates(): bool {
    const gates = this.circuit.gates;
    const end = min(this.nextGate + BATCH_SIZE, gates.count);
    for (let gate = this.nextGate; gate < end; gate++) {
      pollLimits(gate);
      if (gates.sizes.data[gate] === REMOVED) continue;
      const output = this.literalOf(gates.outputs.data[gate]);
      this.inputs.clear();
      if (gates.weightPlaces.data[gate] === UNWEIGHTED) this.encodeConjunction(gate, output);
      else this.encodeSum(gate, output);
    }
    this.nextGate = end;
    this.builder.flush();
    return end < gates.count;
  }

  /** Adds a batch of the constraints that are no gates, and returns whether there may be more. */
  encodeBypassed(): bool {
    const rules = this.completion.rules;
    const census = this.completion.census;
    const clause = this.inputs;
    let hasMore: bool = census.bypassWords > 0 && !this.circuit.nodes.isContradictory;
    for (let count = 0; hasMore && count < BATCH_SIZE; count++) {
      hasMore = rules.next();
      if (!hasMore || !census.isBypassed) continue;
      clause.clear();
      for (let index = rules.bodyStart; index < rules.bodyEnd; index++)
        clause.push(negate(this.literalOf(nodeLiteral(rules.literals[index]))));
      this.builder.addClause(clause.data, 0, clause.length);
    }
    this.builder.flush();
    return hasMore;
  }

  private encodeSum(gate: i32, output: i32): void {
    const gates = this.circuit.gates;
    const smallSums = this.smallSums;
    this.appendInputs(gate, 0);
    if (smallSums && smallSums.addAsClauses(gate, output, this.inputs)) return;
    this.builder.addWeightConstraint(output, this.inputs, gates.weights.data, gates.weightPlaces.data[gate]);
  }

  private encodeConjunction(gate: i32, output: i32): void {
    const clause = this.inputs;
    clause.push(output);
    this.appendInputs(gate, 1);
    if (output !== FALSE_LITERAL) {
      for (let index = 1; index < clause.length; index++)
        this.builder.addBinary(negate(output), negate(clause.data[index]));
    }
    this.builder.addClause(clause.data, 0, clause.length);
  }

  /** Adds the solver's literals for a gate's inputs to `inputs`, each negated if `sign` is 1. */
  private appendInputs(gate: i32, sign: i32): void {
    const gates = this.circuit.gates;
    for (let index = gates.starts.data[gate], end = index + gates.sizes.data[gate]; index < end; index++)
      this.inputs.push(this.literalOf(gates.inputs.data[index]) ^ sign);
  }

  /** A class without an atom is the output of just one gate, which only defines it. */
  private removeUnusedBodies(): void {
    const gates = this.circuit.gates;
    const nodes = this.circuit.nodes;
    const uses = zeros<i32>(nodes.count);
    const sizes = gates.sizes.data;
    for (let gate = 0; gate < gates.count; gate++) this.countUses(gate, uses, 1);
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
      }
    }
    release(uses);
  }

  private reserveRoom(): void {
    const gates = this.circuit.gates;
    let clauseWords = f64(this.completion.census.bypassWords);
    let sumTerms: f64 = 0;
    for (let gate = 0; gate < gates.count; gate++) {
      const size = f64(gates.sizes.data[gate]);
      if (size === REMOVED) continue;
      if (gates.weightPlaces.data[gate] !== UNWEIGHTED) sumTerms += size;
      clauseWords += gates.outputs.data[gate] === FALSE_LITERAL ? size + 1 : 4 * size + 2;
    }
    reserve(clauseWords, sumTerms);
  }

  private countUses(gate: i32, uses: Ints, change: i32): void {
    const gates = this.circuit.gates;
    const nodes = this.circuit.nodes;
    const inputs = gates.inputs.data;
    for (let index = gates.starts.data[gate], end = index + gates.sizes.data[gate]; index < end; index++) {
      uses[variableOf(nodes.find(inputs[index]))] += change;
    }
  }
}
