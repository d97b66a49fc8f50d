import { IntVector, Renumbering, type RunContext } from '@regatta/base';
import { groupByKey, NO_COMPONENT, stronglyConnectedComponents, type GroundProgram } from '@regatta/ir';
import { END } from './multimap';
import { RuleBook } from './rule-book';
import { unfoundedAtoms } from './stability';

/** The positive dependencies among some steps of a program. Atoms that these do not define count as given. */
export class StepLoops {
  private readonly rules = new RuleBook();
  /** By atom: 1 if one of the steps defines it. */
  private readonly heads = new IntVector();

  constructor(private readonly context: RunContext) {}

  addStep(step: GroundProgram): void {
    const { rules, heads } = this;
    const firstHead = rules.heads.length;
    step.replayRules(rules);
    heads.resize(Math.max(heads.length, step.atomCount + 1), 0);
    for (const atom of rules.heads.view().subarray(firstHead)) heads.data[atom] = 1;
  }

  defines(atom: number): boolean {
    return atom < this.heads.length && this.heads.data[atom] === 1;
  }

  /** Whether `atom` is in a positive body. */
  needs(atom: number): boolean {
    return this.rules.termsByAtom.first(atom) !== END;
  }

  /** Whether one of `atoms` is on a loop. It looks only at what rests on them. */
  hasLoopThrough(atoms: readonly number[]): boolean {
    const { termsByAtom, termRules, headStarts, heads } = this.rules;
    // An atom is numbered 2a and a rule 2r + 1.
    const nodes = new Renumbering();
    const starts = atoms.map((atom) => nodes.idOf(2 * atom));
    const [sources, targets] = [new IntVector(), new IntVector()];
    const addArc = (source: number, target: number) => {
      sources.push(source);
      targets.push(nodes.idOf(target));
    };
    for (let node = 1; node < nodes.numbers.length; node++) {
      const number = nodes.numbers.data[node];
      const index = number >> 1;
      if (number % 2 === 0) {
        for (let term = termsByAtom.first(index); term !== END; term = termsByAtom.next(term))
          addArc(node, 2 * termRules.data[term] + 1);
      } else {
        for (let place = headStarts.data[index]; place < headStarts.data[index + 1]; place++)
          addArc(node, 2 * heads.data[place]);
      }
    }
    const graph = groupByKey(nodes.numbers.length, sources.view(), targets.view());
    const { componentOf } = stronglyConnectedComponents(graph, this.context);
    return starts.some((node) => componentOf[node] !== NO_COMPONENT);
  }

  /** True atoms that only support each other, in a model of the rules; none if it is stable. */
  unfoundedAtoms(isTrue: (atom: number) => boolean): number[] {
    const truth = new Uint8Array(this.heads.length).map((_, atom) => Number(atom === 0 || isTrue(atom)));
    const given = [...truth.keys()].filter((atom) => atom > 0 && truth[atom] === 1 && !this.defines(atom));
    return unfoundedAtoms({ rules: this.rules, truth, given }, this.context);
  }
}
