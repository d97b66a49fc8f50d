import { Bytes, Ints, IntVector, uncleared, zeros } from '@regatta/base/assembly';
import { variableOf, positive, Lists } from '@regatta/ir/assembly';
import { pollLimits } from '../limits';
import { Circuit } from './circuit';
import { REMOVED } from './gates';

/** Gates with more inputs wait for the smaller ones, so that a long chain of news does not revise them each time. */
const LARGE_GATE = 32;

/**
 * Revises the gates that were added before some of their nodes became constant or equivalent. Constants
 * always travel as far as they can; each round of equivalences passes on those of the round before.
 */
export class Fixpoint {
  /** Made once there is news. No gate may be added after that. */
  private agenda: Agenda | null = null;

  constructor(
    private readonly circuit: Circuit,
    private readonly equivalenceRounds: f64,
  ) {}

  reach(): void {
    const nodes = this.circuit.nodes;
    const newlyFixed = nodes.newlyFixed;
    const newlyMerged = nodes.newlyMerged;
    // Adding the gates was the first round.
    let roundsLeft = this.equivalenceRounds - 1;
    if (newlyFixed.length === 0 && (newlyMerged.length === 0 || roundsLeft <= 0)) return;

    if (!this.agenda) this.agenda = new Agenda(this.circuit);
    const agenda = this.agenda!;
    for (let revisions = 1; !nodes.isContradictory; revisions++) {
      agenda.takeNews(newlyFixed);
      if (agenda.small.length === 0 && newlyMerged.length > 0 && roundsLeft-- > 0)
        agenda.takeNews(newlyMerged);
      if (!agenda.reviseNext()) return;
      pollLimits(revisions);
    }
  }
}

class Agenda {
  readonly small: IntVector = new IntVector();
  private readonly large: IntVector = new IntVector();
  private readonly isWaiting: Bytes = zeros<u8>(this.circuit.gates.count);
  /** By node: the gates that mentioned it at the start. */
  private readonly occurrences: Lists = occurrencesIn(this.circuit);
  /** Rings of nodes: the gates that mention a root now are among the occurrences of its ring. */
  private readonly nextInRing: Ints = uncleared<i32>(this.circuit.nodes.count);

  constructor(private readonly circuit: Circuit) {
    for (let node = 0; node < this.nextInRing.length; node++) this.nextInRing[node] = node;
  }

  /** Puts the gates of these former roots on the agenda. */
  takeNews(formerRoots: IntVector): void {
    const starts = this.occurrences.starts;
    const items = this.occurrences.items;
    const nextInRing = this.nextInRing;
    while (formerRoots.length > 0) {
      const first = formerRoots.pop();
      let node = first;
      do {
        for (let index = starts[node]; index < starts[node + 1]; index++) this.add(items[index]);
        node = nextInRing[node];
      } while (node !== first);

      const root = variableOf(this.circuit.nodes.find(positive(first)));
      const afterRoot = nextInRing[root];
      nextInRing[root] = nextInRing[first];
      nextInRing[first] = afterRoot;
    }
  }

  /** Returns false if no gate was waiting. */
  reviseNext(): bool {
    const waiting = this.small.length > 0 ? this.small : this.large;
    if (waiting.length === 0) return false;
    const gate = waiting.pop();
    this.isWaiting[gate] = 0;
    this.circuit.revise(gate);
    return true;
  }

  private add(gate: i32): void {
    const size = this.circuit.gates.sizes.data[gate];
    if (size === REMOVED || this.isWaiting[gate] === 1) return;
    this.isWaiting[gate] = 1;
    (size > LARGE_GATE ? this.large : this.small).push(gate);
  }
}

function occurrencesIn(circuit: Circuit): Lists {
  const nodes = circuit.nodes;
  const gates = circuit.gates;
  const outputs = gates.outputs.data;
  const gateStarts = gates.starts.data;
  const sizes = gates.sizes.data;
  const inputs = gates.inputs.data;
  const starts = zeros<i32>(nodes.count + 1);
  for (let gate = 0; gate < gates.count; gate++) {
    if (outputs[gate] >> 1 !== 0) starts[outputs[gate] >> 1]++;
    for (let index = gateStarts[gate], end = index + sizes[gate]; index < end; index++)
      starts[inputs[index] >> 1]++;
  }
  for (let node = 0; node < nodes.count; node++) starts[node + 1] += starts[node];
  const items = uncleared<i32>(starts[nodes.count]);
  for (let gate = 0; gate < gates.count; gate++) {
    if (outputs[gate] >> 1 !== 0) items[--starts[outputs[gate] >> 1]] = gate;
    for (let index = gateStarts[gate], end = index + sizes[gate]; index < end; index++) {
      items[--starts[inputs[index] >> 1]] = gate;
    }
  }
  return new Lists(starts, items);
}
