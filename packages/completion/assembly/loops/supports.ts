import { Ints, IntVector, KeySorter, uncleared, zeros } from '@regatta/base/assembly';
import {
  Components,
  FALSE_LITERAL,
  Grouping,
  negative,
  NO_COMPONENT,
  positive,
  RuleKind,
} from '@regatta/ir/assembly';
import { nodeLiteral } from '../circuit/nodes';
import { Completion } from '../completion';
import { LinearSum } from '../linear-sum';
import { RuleReader } from '../rule-reader';
import { Shifting } from '../shifting';
import { Loops } from './loops';

/** Adds the atoms of the components, and their supports, to empty `loops`. */
export function addLoops(loops: Loops, completion: Completion, components: Components): void {
  const supports = new Supports(loops, completion, components);
  const rules = completion.rules;
  while (rules.next()) {
    const body = completion.circuit.nodes.find(completion.bodies[rules.number]);
    if (body !== FALSE_LITERAL) supports.addRule(body);
  }
}

function atomsByComponent(components: Components, atomCount: i32): Ints {
  const componentOf = components.componentOf;
  const grouping = new Grouping(components.count);
  while (grouping.nextPass()) {
    for (let atom = 1; atom <= atomCount; atom++)
      if (componentOf[atom] !== NO_COMPONENT) grouping.add(componentOf[atom], atom);
  }
  return grouping.lists().items;
}

class Supports {
  private readonly rules: RuleReader = this.completion.rules;
  private readonly componentOf: Ints = this.components.componentOf;
  /** The program's atoms in the order of the loop atoms, which is by component, and the inverse of that. */
  private readonly atoms: Ints = atomsByComponent(this.components, this.rules.atomCount);
  private readonly loopAtomOf: Ints = uncleared<i32>(this.rules.atomCount + 1);
  /** By component: one more than the last rule that had a positive body atom in it. */
  private readonly lastNeededBy: Ints = zeros<i32>(this.components.count);
  /** By loop atom: its last place among the needs. */
  private readonly needPlaces: Ints = uncleared<i32>(this.atoms.length).fill(-1);
  private readonly shifting: Shifting = new Shifting(this.completion.circuit);
  /** The loop atoms in the head of the present rule, ascending, and where those of each component end. */
  private readonly heads: IntVector = new IntVector();
  private readonly groupEnds: IntVector = new IntVector();
  private readonly failures: IntVector = new IntVector();
  private readonly literals: IntVector = new IntVector();
  private readonly sum: LinearSum = new LinearSum();
  private readonly sorter: KeySorter = new KeySorter();

  constructor(
    private readonly loops: Loops,
    private readonly completion: Completion,
    private readonly components: Components,
  ) {
    for (let place = 0; place < this.atoms.length; place++) {
      const atom = this.atoms[place];
      this.loopAtomOf[atom] = place;
      loops.addAtom(positive(atom), this.componentOf[atom]);
    }
  }

  /** Adds one support for each component that the present rule has head atoms in. */
  addRule(body: i32): void {
    const rules = this.rules;
    const heads = this.heads;
    const groupEnds = this.groupEnds;
    const loops = this.loops;
    this.groupHeads();
    if (heads.length === 0) return;
    for (let index = rules.bodyStart; index < rules.bodyEnd; index++) {
      const component = this.componentOfLiteral(rules.literals[index]);
      if (component !== NO_COMPONENT) this.lastNeededBy[component] = rules.number + 1;
    }

    const isDisjunction = rules.kind === RuleKind.Disjunction && rules.headSize > 1;
    const shifted = isDisjunction ? this.shift(body) : null;
    for (let group = 0, start = 0; group < groupEnds.length; start = groupEnds.data[group++]) {
      const literal = shifted ? shifted[group] : body;
      if (literal === FALSE_LITERAL) continue;
      const end = groupEnds.data[group];
      const component = this.componentOf[this.atoms[heads.data[start]]];
      let bound: f64 = 0;
      if (this.lastNeededBy[component] === rules.number + 1) {
        if (rules.kind === RuleKind.Weight) bound = this.addWeightBody(component);
        else this.addPlainBody(component);
      }
      loops.heads.items.append(heads.data, start, end);
      loops.endSupport(literal, bound, isDisjunction && end - start > 1);
    }
  }

  private groupHeads(): void {
    const rules = this.rules;
    const heads = this.heads;
    const groupEnds = this.groupEnds;
    const componentOf = this.componentOf;
    const atoms = this.atoms;
    heads.clear();
    groupEnds.clear();
    for (let index = rules.headStart; index < rules.bodyStart; index++) {
      if (componentOf[rules.literals[index]] !== NO_COMPONENT)
        heads.push(this.loopAtomOf[rules.literals[index]]);
    }
    if (heads.length > 1) this.sorter.sortValues(heads);
    let kept = min(heads.length, 1);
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
  private shift(body: i32): Ints {
    const rules = this.rules;
    const heads = this.heads;
    const groupEnds = this.groupEnds;
    const failures = this.failures;
    const literals = this.literals;
    failures.clear();
    for (let group = 0, index = 0; group < groupEnds.length; group++) {
      literals.clear();
      while (index < groupEnds.data[group]) literals.push(negative(this.atoms[heads.data[index++]]));
      failures.push(this.completion.circuit.conjunction(literals));
    }
    for (let index = rules.headStart; index < rules.bodyStart; index++) {
      if (this.componentOf[rules.literals[index]] === NO_COMPONENT)
        failures.push(negative(rules.literals[index]));
    }
    return this.shifting.supportsOf(body, failures);
  }

  private addPlainBody(component: i32): void {
    const rules = this.rules;
    for (let index = rules.bodyStart; index < rules.bodyEnd; index++) {
      if (this.componentOfLiteral(rules.literals[index]) !== component) continue;
      const need = this.placeOfNeed(rules.literals[index]);
      this.loops.needs.weights.data[need] = 1;
    }
  }

  /** Returns the support's bound. */
  private addWeightBody(component: i32): f64 {
    const rules = this.rules;
    const sum = this.sum;
    const loops = this.loops;
    const nodes = this.completion.circuit.nodes;
    const ruleWeights = rules.weights;
    const start = rules.bodyStart;
    const end = rules.bodyEnd;
    const place = rules.boundPlace;
    sum.clear();
    for (let index = start; index < end; index++) {
      if (this.componentOfLiteral(rules.literals[index]) === component) continue;
      sum.add(nodes.find(nodeLiteral(rules.literals[index])), ruleWeights[place + 1 + index - start]);
    }
    sum.finish();
    const bound = ruleWeights[place] - sum.constant;
    if (bound <= 0) return 0;

    loops.extras.items.appendAll(sum.literals);
    loops.extras.weights.appendAll(sum.weights);
    for (let index = start; index < end; index++) {
      const weight = ruleWeights[place + 1 + index - start];
      if (weight === 0 || this.componentOfLiteral(rules.literals[index]) !== component) continue;
      const need = this.placeOfNeed(rules.literals[index]);
      loops.needs.weights.data[need] += weight;
    }
    return bound;
  }

  /** Where `atom` is among the needs of the present support; it is added with no weight if it is not yet. */
  private placeOfNeed(atom: i32): i32 {
    const needs = this.loops.needs;
    const loopAtom = this.loopAtomOf[atom];
    if (this.needPlaces[loopAtom] < needs.starts.last()) {
      this.needPlaces[loopAtom] = needs.items.length;
      needs.push(loopAtom, 0);
    }
    return this.needPlaces[loopAtom];
  }

  private componentOfLiteral(literal: i32): i32 {
    return literal > 0 ? this.componentOf[literal] : NO_COMPONENT;
  }
}
