import { Bytes, Ints, IntVector, uncleared, zeros } from '@regatta/base/assembly';
import {
  Components,
  FALSE_LITERAL,
  Grouping,
  Lists,
  positive,
  RuleKind,
  TRUE_LITERAL,
} from '@regatta/ir/assembly';
import { Completion } from '../completion';

/**
 * The components of the positive dependency graph, by atom, or nothing if the program is tight. Left out are
 * false atoms and bodies, and founded atoms: those that a rule always derives from outside every loop.
 */
export function positiveComponents(completion: Completion): Components | null {
  const graph = new DependencyGraph(completion);
  graph.addRules();
  const successors = graph.successors();
  if (successors.items.length === 0) return null;
  const components = new Components(successors);
  return components.count === 0 ? null : components;
}

/**
 * Arcs lead from heads to positive body atoms. Rules other than normal ones have a node in between, which keeps
 * the graph linear in size and gives an atom that needs itself a component of two.
 */
class DependencyGraph {
  private nodeCount: i32 = this.completion.rules.atomCount + 1;
  private readonly sources: IntVector = new IntVector();
  private readonly targets: IntVector = new IntVector();
  /** By atom: the number of its last rule, or one beyond all rules once it has an arc; -1 without rules. */
  private readonly openUntil: Ints = uncleared<i32>(this.nodeCount).fill(-1);
  private readonly isFounded: Bytes = zeros<u8>(this.nodeCount);
  private readonly needs: IntVector = new IntVector();

  constructor(private readonly completion: Completion) {
    const rules = completion.rules;
    while (rules.next()) {
      for (let index = rules.headStart; index < rules.bodyStart; index++)
        this.openUntil[rules.literals[index]] = rules.number;
    }
  }

  addRules(): void {
    const rules = this.completion.rules;
    while (rules.next()) {
      const body = this.completion.circuit.nodes.find(this.completion.bodies[rules.number]);
      if (body !== FALSE_LITERAL) this.addRule(body === TRUE_LITERAL);
    }
  }

  /** Without the arcs of founded atoms. */
  successors(): Lists {
    const grouping = new Grouping(this.nodeCount);
    while (grouping.nextPass()) {
      for (let arc = 0; arc < this.sources.length; arc++) {
        const source = this.sources.data[arc];
        if (source >= this.isFounded.length || !this.isFounded[source])
          grouping.add(source, this.targets.data[arc]);
      }
    }
    return grouping.lists();
  }

  private addRule(alwaysApplies: bool): void {
    const rules = this.completion.rules;
    const literals = rules.literals;
    const needs = this.needs;
    const first = rules.headStart;
    const headEnd = rules.bodyStart;
    needs.clear();
    for (let index = headEnd; index < rules.bodyEnd; index++) {
      const atom = literals[index];
      // An atom whose rules have all passed without an arc is on no loop.
      if (atom > 0 && this.openUntil[atom] >= rules.number && this.mayBeUnfounded(atom)) needs.push(atom);
    }

    const isNormal = rules.kind === RuleKind.Disjunction && rules.headSize === 1;
    if (needs.length === 0) {
      if (!alwaysApplies || (rules.kind === RuleKind.Disjunction && !isNormal)) return;
      for (let index = first; index < headEnd; index++) this.isFounded[literals[index]] = 1;
      return;
    }
    const source = isNormal ? literals[first] : this.nodeCount++;
    for (let index = 0; index < needs.length; index++) this.addArc(source, needs.data[index]);
    for (let index = first; index < headEnd; index++) {
      const head = literals[index];
      this.openUntil[head] = rules.ruleCount;
      if (!isNormal && this.mayBeUnfounded(head)) this.addArc(head, source);
    }
  }

  private mayBeUnfounded(atom: i32): bool {
    return this.isFounded[atom] === 0 && this.completion.circuit.nodes.find(positive(atom)) !== FALSE_LITERAL;
  }

  private addArc(source: i32, target: i32): void {
    this.sources.push(source);
    this.targets.push(target);
  }
}
