import { FloatVector, IntVector, type RunContext } from '@regatta/base';
import {
  FALSE_LITERAL,
  LinearSum,
  NO_COMPONENT,
  RuleKind,
  bodyEnd,
  bodyStart,
  boundPlace,
  groupByKey,
  headStart,
  negative,
  nextRule,
  positive,
  ruleKind,
  type Components,
  type LoopsBuilder,
} from '@regatta/ir';
import { nodeLiteral } from '../circuit/nodes';
import type { Completion } from '../completion';
import { Shifting } from '../shifting';

/** Adds the atoms of the components, and their supports, to an empty builder, in the circuit's literals. */
export function addLoops(
  loops: LoopsBuilder,
  completion: Completion,
  components: Components,
  context: RunContext,
): void {
  const { program, bodies, circuit } = completion;
  const supports = new Supports(loops, completion, components);
  const rules = program.rules.data;
  for (let number = 0, rule = 0; number < bodies.length; number++, rule = nextRule(rules, rule)) {
    if ((number & 0xfff) === 0) context.checkLimits();
    const body = circuit.nodes.find(bodies[number]);
    if (body !== FALSE_LITERAL) supports.addRule(rule, body);
  }
}

class Supports {
  private readonly rules: Int32Array;
  private readonly componentOf: Int32Array;
  /** The program's atoms in the order of the loop atoms, which is by component, and the inverse of that. */
  private readonly atoms: Int32Array;
  private readonly loopAtomOf: Int32Array;
  /** By component: one more than the last rule that had a positive body atom in it. */
  private readonly lastNeededBy: Int32Array;
  /** By loop atom: its last place among the needs. */
  private readonly needPlaces: Int32Array;
  private readonly shifting: Shifting;
  /** The loop atoms in the head of the present rule, ascending, and where those of each component end. */
  private readonly heads = new IntVector();
  private readonly groupEnds = new IntVector();
  private readonly failures = new IntVector();
  private readonly literals = new IntVector();
  private readonly weights = new FloatVector();
  private readonly sum = new LinearSum();

  constructor(
    private readonly loops: LoopsBuilder,
    private readonly completion: Completion,
    { count, componentOf }: Components,
  ) {
    const { atomCount, rules } = completion.program;
    const members = new IntVector();
    for (let atom = 1; atom <= atomCount; atom++) if (componentOf[atom] !== NO_COMPONENT) members.push(atom);
    const keys = members.view().map((atom) => componentOf[atom]);
    this.atoms = groupByKey(count, keys, members.view()).items;
    this.loopAtomOf = new Int32Array(atomCount + 1);
    for (const atom of this.atoms) this.loopAtomOf[atom] = loops.addAtom(positive(atom), componentOf[atom]);
    this.rules = rules.data;
    this.componentOf = componentOf;
    this.lastNeededBy = new Int32Array(count);
    this.needPlaces = new Int32Array(this.atoms.length).fill(-1);
    this.shifting = new Shifting(completion.circuit);
  }

  /** Adds one support for each component that the rule has head atoms in. */
  addRule(rule: number, body: number): void {
    const { rules, heads, groupEnds, loops } = this;
    this.groupHeads(rule);
    if (heads.length === 0) return;
    for (let index = bodyStart(rules, rule), end = bodyEnd(rules, rule); index < end; index++) {
      const component = this.componentOfLiteral(rules[index]);
      if (component !== NO_COMPONENT) this.lastNeededBy[component] = rule + 1;
    }

    const kind = ruleKind(rules, rule);
    const isDisjunction = kind === RuleKind.Disjunction && bodyStart(rules, rule) > headStart(rule) + 1;
    const shifted = isDisjunction ? this.shift(rule, body) : undefined;
    for (let group = 0, start = 0; group < groupEnds.length; start = groupEnds.data[group++]) {
      const literal = shifted ? shifted[group] : body;
      if (literal === FALSE_LITERAL) continue;
      const end = groupEnds.data[group];
      const component = this.componentOf[this.atoms[heads.data[start]]];
      let bound = 0;
      if (this.lastNeededBy[component] === rule + 1) {
        if (kind === RuleKind.Weight) bound = this.addWeightBody(rule, component);
        else this.addPlainBody(rule, component);
      }
      loops.heads.items.append(heads.data, start, end);
      loops.endSupport(literal, bound, isDisjunction && end - start > 1);
    }
  }

  private groupHeads(rule: number): void {
    const { rules, heads, groupEnds, componentOf, atoms } = this;
    heads.clear();
    groupEnds.clear();
    for (let index = headStart(rule); index < bodyStart(rules, rule); index++) {
      if (componentOf[rules[index]] !== NO_COMPONENT) heads.push(this.loopAtomOf[rules[index]]);
    }
    if (heads.length > 1) heads.view().sort();
    let kept = Math.min(heads.length, 1);
    for (let index = 1; index < heads.length; index++) {
      const head = heads.data[index];
      const previous = heads.data[kept - 1];
      if (head === previous) continue;
      if (componentOf[atoms[head]] !== componentOf[atoms[previous]]) groupEnds.push(kept);
      heads.data[kept++] = head;
    }
    heads.length = kept;
    groupEnds.push(kept);
  }

  /** The support literal of each group of heads in a disjunction. */
  private shift(rule: number, body: number): Int32Array {
    const { rules, heads, groupEnds, failures, literals } = this;
    failures.clear();
    for (let group = 0, index = 0; group < groupEnds.length; group++) {
      literals.clear();
      while (index < groupEnds.data[group]) literals.push(negative(this.atoms[heads.data[index++]]));
      failures.push(this.completion.circuit.conjunction(literals));
    }
    for (let index = headStart(rule); index < bodyStart(rules, rule); index++) {
      if (this.componentOf[rules[index]] === NO_COMPONENT) failures.push(negative(rules[index]));
    }
    return this.shifting.supportsOf(body, failures);
  }

  private addPlainBody(rule: number, component: number): void {
    const rules = this.rules;
    for (let index = bodyStart(rules, rule), end = bodyEnd(rules, rule); index < end; index++) {
      if (this.componentOfLiteral(rules[index]) !== component) continue;
      const need = this.placeOfNeed(rules[index]);
      this.loops.needs.weights.data[need] = 1;
    }
  }

  /** Returns the support's bound. */
  private addWeightBody(rule: number, component: number): number {
    const { rules, literals, weights, sum, loops } = this;
    const { program, circuit } = this.completion;
    const ruleWeights = program.ruleWeights.data;
    const start = bodyStart(rules, rule);
    const end = bodyEnd(rules, rule);
    const place = boundPlace(rules, rule);
    literals.clear();
    weights.clear();
    for (let index = start; index < end; index++) {
      if (this.componentOfLiteral(rules[index]) === component) continue;
      literals.push(circuit.nodes.find(nodeLiteral(rules[index])));
      weights.push(ruleWeights[place + 1 + index - start]);
    }
    sum.assign(literals.data, weights.data, literals.length);
    const bound = ruleWeights[place] - sum.constant;
    if (bound <= 0) return 0;

    loops.extras.items.append(sum.literals.data, 0, sum.literals.length);
    loops.extras.weights.append(sum.weights.data, 0, sum.weights.length);
    for (let index = start; index < end; index++) {
      const weight = ruleWeights[place + 1 + index - start];
      if (weight === 0 || this.componentOfLiteral(rules[index]) !== component) continue;
      const need = this.placeOfNeed(rules[index]);
      loops.needs.weights.data[need] += weight;
    }
    return bound;
  }

  /** Where `atom` is among the needs of the present support; it is added with no weight if it is not yet. */
  private placeOfNeed(atom: number): number {
    const needs = this.loops.needs;
    const loopAtom = this.loopAtomOf[atom];
    if (this.needPlaces[loopAtom] < needs.starts.data[needs.count]) {
      this.needPlaces[loopAtom] = needs.items.length;
      needs.push(loopAtom, 0);
    }
    return this.needPlaces[loopAtom];
  }

  private componentOfLiteral(literal: number): number {
    return literal > 0 ? this.componentOf[literal] : NO_COMPONENT;
  }
}
