import { IntVector, type RunContext } from '@regatta/base';
import {
  FALSE_LITERAL,
  LoopsBuilder,
  groupByKey,
  listCount,
  negate,
  type Lists,
  type Loops,
} from '@regatta/ir';
import { Fixpoint } from '../circuit/fixpoint';
import type { Nodes } from '../circuit/nodes';
import type { Completion } from '../completion';
import type { TranslationOptions } from '../options';
import { positiveComponents } from './components';
import { addLoops } from './supports';

/** Each round costs time linear in the loops, and the search finds whatever these leave. */
const MOST_ROUNDS = 16;

export interface LoopAnalysis {
  /** In the circuit's literals. */
  readonly loops: LoopsBuilder;
  /** By atom; absent if the program is tight. */
  readonly componentOf?: Int32Array;
}

/** Finds the positive loops, after making the atoms false that can only be derived through them. */
export function analyseLoops(
  completion: Completion,
  options: TranslationOptions,
  context: RunContext,
): LoopAnalysis {
  if (options.supportedOnly) return { loops: new LoopsBuilder() };
  const analysis = findLoops(completion, context);
  if (!analysis.componentOf) return analysis;

  const { circuit } = completion;
  const derivation = new Derivation(analysis.loops.build(), circuit.nodes);
  const fixpoint = new Fixpoint(circuit, options.equivalenceRounds, context);
  let rounds = 0;
  for (; rounds < MOST_ROUNDS && !circuit.nodes.isContradictory && derivation.falsifyUnderivable(); rounds++)
    fixpoint.reach();
  return rounds === 0 ? analysis : findLoops(completion, context);
}

function findLoops(completion: Completion, context: RunContext): LoopAnalysis {
  const loops = new LoopsBuilder();
  const components = positiveComponents(completion, context);
  if (components) addLoops(loops, completion, components, context);
  return { loops, componentOf: components?.componentOf };
}

/** Derives loop atoms as if all supports applied that are not known to be false, and weight bodies needed nothing. */
class Derivation {
  /** By loop atom: the supports that need it. */
  private readonly dependants: Lists;

  constructor(
    private readonly loops: Loops,
    private readonly nodes: Nodes,
  ) {
    const { starts, items } = loops.supportNeeds;
    const supports = new Int32Array(items.length);
    for (let support = 0; support < starts.length - 1; support++) {
      for (let index = starts[support]; index < starts[support + 1]; index++) supports[index] = support;
    }
    this.dependants = groupByKey(loops.atomLiterals.length, items, supports);
  }

  /** Returns whether that was news. */
  falsifyUnderivable(): boolean {
    const { atomLiterals } = this.loops;
    const isDerived = this.derive();
    let isNews = false;
    for (let atom = 0; atom < atomLiterals.length; atom++) {
      if (isDerived[atom] === 1 || this.nodes.find(atomLiterals[atom]) === FALSE_LITERAL) continue;
      this.nodes.makeTrue(negate(atomLiterals[atom]));
      isNews = true;
    }
    return isNews;
  }

  private derive(): Uint8Array {
    const { supportNeeds, supportHeads, supportBounds, supportLiterals, atomLiterals } = this.loops;
    const { starts, items } = this.dependants;
    const isDerived = new Uint8Array(atomLiterals.length);
    const missing = new Int32Array(listCount(supportNeeds));
    const ready = new IntVector();
    for (let support = 0; support < missing.length; support++) {
      if (supportBounds[support] === 0)
        missing[support] = supportNeeds.starts[support + 1] - supportNeeds.starts[support];
      if (missing[support] === 0) ready.push(support);
    }
    while (ready.length > 0) {
      const support = ready.pop();
      if (this.nodes.find(supportLiterals[support]) === FALSE_LITERAL) continue;
      for (let place = supportHeads.starts[support]; place < supportHeads.starts[support + 1]; place++) {
        const atom = supportHeads.items[place];
        if (isDerived[atom] === 1) continue;
        isDerived[atom] = 1;
        for (let index = starts[atom]; index < starts[atom + 1]; index++)
          if (--missing[items[index]] === 0) ready.push(items[index]);
      }
    }
    return isDerived;
  }
}
