/**
 * Loops are analysed a step at a time, so one that runs through several steps would go unseen, and its atoms
 * could support each other. Only a rule for an earlier step's external atom can close such a loop.
 */
import { IntVector, RegattaError, type RunContext } from '@regatta/base';
import {
  bodyEnd,
  bodyStart,
  forEachPair,
  groupByKey,
  headStart,
  nextRule,
  NO_COMPONENT,
  stronglyConnectedComponents,
  type GroundProgram,
} from '@regatta/ir';
import { trueNames } from '../run/solutions';

const NO_NODE = -1;

/** An external atom that no rule has defined yet. */
interface OpenAtom {
  /** The nodes of the rules that have it in their positive body. */
  readonly users: number[];
  symbol?: number;
}

/** Refuses a step that closes a positive loop through earlier steps. */
export class LoopGuard {
  private readonly open = new Map<number, OpenAtom>();
  /** By atom: its node in the graph, in which rules have nodes too. */
  private readonly nodes = new IntVector();
  private nodeCount = 0;
  // Arcs lead from an external atom to the rules that need it, on to their heads, and so on.
  private readonly sources = new IntVector();
  private readonly targets = new IntVector();

  constructor(private readonly context: RunContext) {}

  check(step: GroundProgram, stepNumber: number): void {
    const { open } = this;
    forEachPair(step.externals, (atom) => open.set(atom, open.get(atom) ?? { users: [] }));
    if (open.size === 0 && this.sources.length === 0) return;
    forEachPair(step.shows, (symbol, condition) => {
      const external = open.get(condition);
      if (external) external.symbol ??= symbol;
    });
    const defined = this.takeDefined(step);
    this.addArcs(step);
    const closing = this.firstOnLoop(defined);
    if (closing) throw loopError(closing, step, stepNumber);
  }

  /** The open atoms that get a rule in `step`, and that earlier rules need. */
  private takeDefined({ rules: { data, length } }: GroundProgram): Map<number, OpenAtom> {
    const defined = new Map<number, OpenAtom>();
    for (let rule = 0; rule < length; rule = nextRule(data, rule)) {
      for (let index = headStart(rule); index < bodyStart(data, rule); index++) {
        const external = this.open.get(data[index]);
        if (!external) continue;
        this.open.delete(data[index]);
        if (external.users.length > 0) defined.set(data[index], external);
      }
    }
    return defined;
  }

  /** A step whose rules need nothing that rests on an external atom adds none. */
  private addArcs(step: GroundProgram): void {
    const { data, length } = step.rules;
    this.nodes.resize(Math.max(this.nodes.length, step.atomCount + 1), NO_NODE);
    if (!this.restsOnExternal(step)) return;
    for (let rule = 0; rule < length; rule = nextRule(data, rule)) {
      const body = bodyStart(data, rule);
      if (body === headStart(rule)) continue;
      const node = this.nodeCount++;
      for (let index = headStart(rule); index < body; index++) this.addArc(node, this.nodeOf(data[index]));
      for (let index = body; index < bodyEnd(data, rule); index++) {
        if (data[index] <= 0) continue;
        this.addArc(this.nodeOf(data[index]), node);
        this.open.get(data[index])?.users.push(node);
      }
    }
  }

  private restsOnExternal({ rules: { data, length } }: GroundProgram): boolean {
    for (let rule = 0; rule < length; rule = nextRule(data, rule)) {
      const body = bodyStart(data, rule);
      if (body === headStart(rule)) continue;
      for (let index = body; index < bodyEnd(data, rule); index++) {
        const atom = data[index];
        if (atom > 0 && (this.nodes.data[atom] !== NO_NODE || this.open.has(atom))) return true;
      }
    }
    return false;
  }

  private firstOnLoop(defined: ReadonlyMap<number, OpenAtom>): OpenAtom | undefined {
    if (defined.size === 0) return undefined;
    const graph = groupByKey(this.nodeCount, this.sources.view(), this.targets.view());
    const { componentOf } = stronglyConnectedComponents(graph, this.context);
    for (const [atom, external] of defined) {
      const component = componentOf[this.nodes.data[atom]];
      if (component !== NO_COMPONENT && external.users.some((user) => componentOf[user] === component)) {
        return external;
      }
    }
    return undefined;
  }

  private nodeOf(atom: number): number {
    if (this.nodes.data[atom] === NO_NODE) this.nodes.data[atom] = this.nodeCount++;
    return this.nodes.data[atom];
  }

  private addArc(source: number, target: number): void {
    this.sources.push(source);
    this.targets.push(target);
  }
}

function loopError({ symbol }: OpenAtom, { names }: GroundProgram, stepNumber: number): RegattaError {
  const [name] =
    symbol === undefined || !names
      ? []
      : trueNames({ kind: 'program', symbols: Int32Array.of(symbol), names });
  const atom = name === undefined ? 'a hidden external atom' : `the external atom ${name}`;
  return new RegattaError(
    'program',
    `step ${stepNumber} closes a positive loop through ${atom} of an earlier step\n` +
      'All rules of a positive loop must be in one step.',
  );
}
