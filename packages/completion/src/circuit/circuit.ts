/**
 * A program's completion as gates over classes of equivalent nodes. Each gate is simplified as it is added:
 * constants fold, a gate of one input makes that equal to its output, and gates that compute the same share
 * one output (the equivalence reasoning of Gebser, Kaufmann, Neumann and Schaub, seen as structural hashing).
 * All this holds in every model of the completion, so it needs no care for positive loops.
 */
import { IntVector } from '@regatta/base';
import { FALSE_LITERAL, LinearSum, Role, TRUE_LITERAL, negate } from '@regatta/ir';
import type { TranslationOptions } from '../options';
import { GateTable, NO_GATE } from './gate-table';
import { REMOVED, UNWEIGHTED, type Gates } from './gates';
import type { Nodes } from './nodes';

export class Circuit {
  private readonly table: GateTable;
  private readonly sum = new LinearSum();
  /** By literal: the last simplification that met it. */
  private readonly stamps: IntVector;
  private stamp = 0;
  private readonly findsEquivalences: boolean;
  private readonly backpropagates: boolean;

  constructor(
    readonly nodes: Nodes,
    readonly gates: Gates,
    options: TranslationOptions,
  ) {
    this.table = new GateTable(gates);
    this.stamps = new IntVector(2 * nodes.capacity);
    this.stamps.resize(2 * nodes.count);
    this.findsEquivalences = options.equivalenceRounds > 0;
    this.backpropagates = options.backpropagates;
  }

  /** A literal that is true exactly when all of `literals` are. */
  conjunction({ data, length }: IntVector): number {
    if (length <= 1) return length === 0 ? TRUE_LITERAL : this.nodes.find(data[0]);
    const output = this.newOutput();
    this.equateConjunction(output, data, 0, length);
    return this.nodes.find(output);
  }

  /** Makes `output` true exactly when all of `literals[start]` up to, but without, `literals[end]` are. */
  equateConjunction(output: number, literals: Int32Array, start: number, end: number): void {
    this.admit(this.gates.add(output, literals, start, end, UNWEIGHTED));
  }

  /** A literal for a sum of `literals`, whose bound is `weights[place]` and whose weights follow that. */
  sumReaches({ data, length }: IntVector, weights: Float64Array, place: number): number {
    const output = this.newOutput();
    const gate = this.gates.add(output, data, 0, length, this.gates.weights.length);
    this.gates.weights.append(weights, place, place + 1 + length);
    this.admit(gate);
    return this.nodes.find(output);
  }

  /** Simplifies a gate anew, after some of its nodes have joined other classes. */
  revise(gate: number): void {
    if (!this.simplify(gate)) this.gates.sizes.data[gate] = REMOVED;
  }

  private newOutput(): number {
    this.stamps.push(0);
    this.stamps.push(0);
    return this.nodes.addBody();
  }

  private admit(gate: number): void {
    if (!this.simplify(gate)) this.gates.removeLast();
  }

  /** Returns whether the gate still says something that the classes do not. */
  private simplify(gate: number): boolean {
    const { nodes, gates } = this;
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

  private simplifyConjunction(gate: number): boolean {
    const { nodes, gates } = this;
    const inputs = gates.inputs.data;
    const stamps = this.stamps.data;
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

  private simplifySum(gate: number): boolean {
    const { nodes, gates, sum } = this;
    const output = gates.outputs.data[gate];
    const inputs = gates.inputsOf(gate);
    for (let index = 0; index < inputs.length; index++) inputs[index] = nodes.find(inputs[index]);
    sum.assign(inputs, gates.weightsOf(gate), inputs.length);
    const missing = gates.boundOf(gate) - sum.constant;
    if (missing <= 0) return this.replace(output, TRUE_LITERAL);
    if (missing > sum.total()) return this.replace(output, FALSE_LITERAL);

    const bound = sum.reduceFor(missing);
    const leastWeight = sum.leastWeight();
    const isDisjunction = leastWeight >= bound;
    if (isDisjunction) {
      sum.negateLiterals();
      gates.outputs.data[gate] = negate(output);
    }
    inputs.set(sum.literals.view());
    gates.sizes.data[gate] = sum.literals.length;
    if (isDisjunction || sum.total() - leastWeight < bound) {
      gates.weightPlaces.data[gate] = UNWEIGHTED;
      return this.simplifyConjunction(gate);
    }
    const place = gates.weightPlaces.data[gate];
    gates.weights.data[place] = bound;
    gates.weights.data.set(sum.weights.view(), place + 1);
    return true;
  }

  /** Whether a gate whose output is known may settle this input. */
  private mayInfer(input: number): boolean {
    return this.backpropagates || (this.nodes.rolesOf(input) & Role.Atom) === 0;
  }

  private replace(output: number, literal: number): false {
    this.nodes.unite(output, literal);
    return false;
  }
}
