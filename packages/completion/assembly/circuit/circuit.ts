/**
 * A program's completion as gates over classes of equivalent nodes. Each gate is simplified as it is added:
 * constants fold, a gate of one input makes that equal to its output, and gates that compute the same share
 * one output (the equivalence reasoning of Gebser, Kaufmann, Neumann and Schaub, seen as structural hashing).
 * All this holds in every model of the completion, so it needs no care for positive loops.
 */
import { copyInto, Floats, Ints, IntVector, withRoom, zeros } from '@regatta/base/assembly';
import { FALSE_LITERAL, Role, TRUE_LITERAL, negate } from '@regatta/ir/assembly';
import { LinearSum } from '../linear-sum';
import { Options } from '../options';
import { GateTable, NO_GATE } from './gate-table';
import { REMOVED, UNWEIGHTED, Gates } from './gates';
import { Nodes } from './nodes';

export class Circuit {
  private readonly table: GateTable = new GateTable(this.gates, this.likelyBodies);
  private readonly sum: LinearSum = new LinearSum();
  /** By literal: the last simplification that met it. */
  private stamps: Ints = zeros<i32>(2 * (this.nodes.count + this.likelyBodies));
  private stamp: i32 = 0;
  private readonly findsEquivalences: bool;
  private readonly backpropagates: bool;

  constructor(
    readonly nodes: Nodes,
    readonly gates: Gates,
    private readonly likelyBodies: i32,
    options: Options,
  ) {
    nodes.reserve(likelyBodies);
    this.findsEquivalences = options.equivalenceRounds > 0;
    this.backpropagates = options.backpropagates;
  }

  /** A literal that is true exactly when all of `literals` are. */
  conjunction(literals: IntVector): i32 {
    const data = literals.data;
    const length = literals.length;
    if (length <= 1) return length === 0 ? TRUE_LITERAL : this.nodes.find(data[0]);
    const output = this.newOutput();
    this.equateConjunction(output, data, 0, length);
    return this.nodes.find(output);
  }

  /** Makes `output` true exactly when all of `literals[start]` up to, but without, `literals[end]` are. */
  equateConjunction(output: i32, literals: Ints, start: i32, end: i32): void {
    this.admit(this.gates.add(output, literals, start, end, UNWEIGHTED));
  }

  /** A literal for a sum of `literals`, whose bound is `weights[place]` and whose weights follow that. */
  sumReaches(literals: IntVector, weights: Floats, place: i32): i32 {
    const data = literals.data;
    const length = literals.length;
    const output = this.newOutput();
    const gate = this.gates.add(output, data, 0, length, this.gates.weights.length);
    this.gates.weights.append(weights, place, place + 1 + length);
    this.admit(gate);
    return this.nodes.find(output);
  }

  /** Simplifies a gate anew, after some of its nodes have joined other classes. */
  revise(gate: i32): void {
    if (!this.simplify(gate)) this.gates.sizes.data[gate] = REMOVED;
  }

  private newOutput(): i32 {
    this.stamps = withRoom(this.stamps, 2 * this.nodes.count + 2);
    return this.nodes.addBody();
  }

  private admit(gate: i32): void {
    if (!this.simplify(gate)) this.gates.removeLast();
  }

  /** Returns whether the gate still says something that the classes do not. */
  private simplify(gate: i32): bool {
    const nodes = this.nodes;
    const gates = this.gates;
    gates.outputs.data[gate] = nodes.find(gates.outputs.data[gate]);
    const isOpen =
      gates.weightPlaces.data[gate] === UNWEIGHTED ? this.simplifyConjunction(gate) : this.simplifySum(gate);
    if (!isOpen) return false;

    const output = gates.outputs.data[gate];
    if (this.findsEquivalences && output > FALSE_LITERAL) {
      const twin = this.table.findTwin(gate);
      if (twin !== NO_GATE) return this.replace(output, gates.outputs.data[twin]);
    }
    nodes.wire(output);
    const inputs = gates.inputs.data;
    for (let index = gates.starts.data[gate], end = index + gates.sizes.data[gate]; index < end; index++) {
      nodes.wire(inputs[index]);
    }
    return true;
  }

  private simplifyConjunction(gate: i32): bool {
    const nodes = this.nodes;
    const gates = this.gates;
    const inputs = gates.inputs.data;
    const stamps = this.stamps;
    const stamp = ++this.stamp;
    const output = gates.outputs.data[gate];
    const start = gates.starts.data[gate];
    const end = start + gates.sizes.data[gate];
    let kept = start;
    stamps[TRUE_LITERAL] = stamp;
    for (let index = start; index < end; index++) {
      const input = nodes.find(inputs[index]);
      if (stamps[negate(input)] === stamp) return this.replace(output, FALSE_LITERAL);
      if (stamps[input] === stamp) continue;
      if (output === TRUE_LITERAL && this.mayInfer(input)) {
        nodes.makeTrue(input);
      } else {
        stamps[input] = stamp;
        inputs[kept++] = input;
      }
    }
    gates.sizes.data[gate] = kept - start;
    if (kept === start) return this.replace(output, TRUE_LITERAL);
    if (kept > start + 1) return true;
    const mayReplace = output <= FALSE_LITERAL ? this.mayInfer(inputs[start]) : this.findsEquivalences;
    return mayReplace ? this.replace(output, inputs[start]) : true;
  }

  private simplifySum(gate: i32): bool {
    const nodes = this.nodes;
    const gates = this.gates;
    const sum = this.sum;
    const output = gates.outputs.data[gate];
    const inputs = gates.inputs.data;
    const start = gates.starts.data[gate];
    sum.clear();
    for (let index = 0; index < gates.sizes.data[gate]; index++)
      sum.add(nodes.find(inputs[start + index]), gates.weightOf(gate, index));
    sum.finish();
    const missing = gates.boundOf(gate) - sum.constant;
    if (missing <= 0) return this.replace(output, TRUE_LITERAL);
    if (missing > sum.total) return this.replace(output, FALSE_LITERAL);

    const bound = sum.reduceFor(missing);
    const leastWeight = sum.leastWeight();
    const isDisjunction = leastWeight >= bound;
    if (isDisjunction) gates.outputs.data[gate] = negate(output);
    for (let index = 0; index < sum.literals.length; index++)
      inputs[start + index] = sum.literals.data[index] ^ i32(isDisjunction);
    gates.sizes.data[gate] = sum.literals.length;
    if (isDisjunction || sum.total - leastWeight < bound) {
      gates.weightPlaces.data[gate] = UNWEIGHTED;
      return this.simplifyConjunction(gate);
    }
    const place = gates.weightPlaces.data[gate];
    gates.weights.data[place] = bound;
    copyInto(gates.weights.data, place + 1, sum.weights.data, 0, sum.weights.length);
    return true;
  }

  /** Whether a gate whose output is known may settle this input. */
  private mayInfer(input: i32): bool {
    return this.backpropagates || (this.nodes.rolesOf(input) & Role.Atom) === 0;
  }

  private replace(output: i32, literal: i32): bool {
    this.nodes.unite(output, literal);
    return false;
  }
}
