import { Bytes, Ints, IntVector, uncleared } from '@regatta/base/assembly';
import { Components, FALSE_LITERAL, invert, Lists, negate } from '@regatta/ir/assembly';
import { Fixpoint } from '../circuit/fixpoint';
import { Nodes } from '../circuit/nodes';
import { Completion } from '../completion';
import { positiveComponents } from './components';
import { Loops } from './loops';
import { addLoops } from './supports';

/** Each round costs time linear in the loops, and the search finds whatever these leave. */
const MOST_ROUNDS = 16;

/** Finds the positive loops, after making the atoms false that can only be derived through them. */
export class LoopAnalysis {
  loops: Loops = new Loops();
  /** Absent if the program is tight. */
  components: Components | null = null;

  constructor(private readonly completion: Completion) {
    if (!completion.options.supportedOnly) this.findLoops();
    if (this.components && this.falsifyUnfounded()) this.findLoops();
  }

  private findLoops(): void {
    const components = (this.components = positiveComponents(this.completion));
    this.loops = new Loops();
    if (components) addLoops(this.loops, this.completion, components);
  }

  /** Returns whether there were any such atoms. */
  private falsifyUnfounded(): bool {
    const circuit = this.completion.circuit;
    const derivation = new Derivation(this.loops, circuit.nodes);
    const fixpoint = new Fixpoint(circuit, this.completion.options.equivalenceRounds);
    let rounds = 0;
    for (
      ;
      rounds < MOST_ROUNDS && !circuit.nodes.isContradictory && derivation.falsifyUnderivable();
      rounds++
    )
      fixpoint.reach();
    return rounds > 0;
  }
}

/** Derives loop atoms as if all supports applied that are not known to be false, and weight bodies needed nothing. */
class Derivation {
  /** By loop atom: the supports that need it. */
  private readonly dependants: Lists = invert(this.loops.needs.build(), this.loops.atomLiterals.length);
  private readonly isDerived: Bytes = uncleared<u8>(this.loops.atomLiterals.length);
  /** By support: how many of its needs are not derived yet. */
  private readonly missing: Ints = uncleared<i32>(this.loops.supportLiterals.length);
  private readonly ready: IntVector = new IntVector();

  constructor(
    private readonly loops: Loops,
    private readonly nodes: Nodes,
  ) {}

  /** Returns whether that was news. */
  falsifyUnderivable(): bool {
    const atomLiterals = this.loops.atomLiterals;
    this.derive();
    let isNews = false;
    for (let atom = 0; atom < atomLiterals.length; atom++) {
      if (this.isDerived[atom] || this.nodes.find(atomLiterals.data[atom]) === FALSE_LITERAL) continue;
      this.nodes.makeTrue(negate(atomLiterals.data[atom]));
      isNews = true;
    }
    return isNews;
  }

  private derive(): void {
    const loops = this.loops;
    const isDerived = this.isDerived;
    const missing = this.missing;
    const ready = this.ready;
    const starts = this.dependants.starts;
    const items = this.dependants.items;
    const needStarts = loops.needs.starts.data;
    const headStarts = loops.heads.starts.data;
    isDerived.fill(0);
    for (let support = 0; support < missing.length; support++) {
      missing[support] = loops.bounds.data[support] === 0 ? needStarts[support + 1] - needStarts[support] : 0;
      if (missing[support] === 0) ready.push(support);
    }
    while (ready.length > 0) {
      const support = ready.pop();
      if (this.nodes.find(loops.supportLiterals.data[support]) === FALSE_LITERAL) continue;
      for (let place = headStarts[support]; place < headStarts[support + 1]; place++) {
        const atom = loops.heads.items.data[place];
        if (isDerived[atom] === 1) continue;
        isDerived[atom] = 1;
        for (let index = starts[atom]; index < starts[atom + 1]; index++)
          if (--missing[items[index]] === 0) ready.push(items[index]);
      }
    }
  }
}
