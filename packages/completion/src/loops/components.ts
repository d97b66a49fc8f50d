import { IntVector, type RunContext } from '@regatta/base';
import {
  FALSE_LITERAL,
  RuleKind,
  TRUE_LITERAL,
  bodyEnd,
  bodyStart,
  groupByKey,
  headStart,
  nextRule,
  positive,
  ruleKind,
  stronglyConnectedComponents,
  type Components,
} from '@regatta/ir';
import type { Completion } from '../completion';

/**
 * The components of the positive dependency graph, by atom, or nothing if the program is tight. Left out are
 * false atoms and bodies, and founded atoms: those that a rule always derives from outside every loop.
 */
export function positiveComponents(completion: Completion, context: RunContext): Components | undefined {
  const graph = new DependencyGraph(completion);
  graph.addRules(context);
  graph.dropArcsOfFoundedAtoms();
  if (graph.sources.length === 0) return undefined;
  const successors = groupByKey(graph.nodeCount, graph.sources.view(), graph.targets.view());
  const components = stronglyConnectedComponents(successors, context);
  return components.count === 0 ? undefined : components;
}

/**
 * Arcs lead from heads to positive body atoms. Rules other than normal ones have a node in between, which keeps
 * the graph linear in size and gives an atom that needs itself a component of two.
 */
class DependencyGraph {
  nodeCount: number;
  readonly sources = new IntVector();
  readonly targets = new IntVector();
  /** By atom: the offset of its last rule, or one beyond all rules once it has an arc; -1 without rules. */
  private readonly openUntil: Int32Array;
  private readonly isFounded: Uint8Array;
  private readonly needs = new IntVector();

  constructor(private readonly completion: Completion) {
    const { atomCount, rules } = completion.program;
    this.nodeCount = atomCount + 1;
    this.isFounded = new Uint8Array(this.nodeCount);
    this.openUntil = new Int32Array(this.nodeCount).fill(-1);
    const { data, length } = rules;
    for (let rule = 0; rule < length; rule = nextRule(data, rule)) {
      for (let index = headStart(rule); index < bodyStart(data, rule); index++)
        this.openUntil[data[index]] = rule;
    }
  }

  addRules(context: RunContext): void {
    const { program, bodies, circuit } = this.completion;
    const rules = program.rules.data;
    for (let number = 0, rule = 0; number < bodies.length; number++, rule = nextRule(rules, rule)) {
      if ((number & 0xfff) === 0) context.checkLimits();
      const body = circuit.nodes.find(bodies[number]);
      if (body !== FALSE_LITERAL) this.addRule(rules, rule, body === TRUE_LITERAL);
    }
  }

  dropArcsOfFoundedAtoms(): void {
    const { sources, targets, isFounded } = this;
    let kept = 0;
    for (let arc = 0; arc < sources.length; arc++) {
      const source = sources.data[arc];
      if (source < isFounded.length && isFounded[source] === 1) continue;
      sources.data[kept] = source;
      targets.data[kept++] = targets.data[arc];
    }
    sources.length = targets.length = kept;
  }

  private addRule(rules: Int32Array, rule: number, alwaysApplies: boolean): void {
    const needs = this.needs;
    const first = headStart(rule);
    const headEnd = bodyStart(rules, rule);
    needs.clear();
    for (let index = headEnd, end = bodyEnd(rules, rule); index < end; index++) {
      const atom = rules[index];
      // An atom whose rules have all passed without an arc is on no loop.
      if (atom > 0 && this.openUntil[atom] >= rule && this.mayBeUnfounded(atom)) needs.push(atom);
    }

    const kind = ruleKind(rules, rule);
    const isNormal = kind === RuleKind.Disjunction && headEnd === first + 1;
    if (needs.length === 0) {
      if (!alwaysApplies || (kind === RuleKind.Disjunction && !isNormal)) return;
      for (let index = first; index < headEnd; index++) this.isFounded[rules[index]] = 1;
      return;
    }
    const source = isNormal ? rules[first] : this.nodeCount++;
    for (let index = 0; index < needs.length; index++) this.addArc(source, needs.data[index]);
    for (let index = first; index < headEnd; index++) {
      const head = rules[index];
      this.openUntil[head] = rules.length;
      if (!isNormal && this.mayBeUnfounded(head)) this.addArc(head, source);
    }
  }

  private mayBeUnfounded(atom: number): boolean {
    return this.isFounded[atom] === 0 && this.completion.circuit.nodes.find(positive(atom)) !== FALSE_LITERAL;
  }

  private addArc(source: number, target: number): void {
    this.sources.push(source);
    this.targets.push(target);
  }
}
