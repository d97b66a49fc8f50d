import type { GroundAtom } from '@regatta/grounder';
import type { Library } from '../interpreter/machine';
import { ScriptFault } from '../interpreter/stack';

/** The literal of an atom that grounding has shown to be a fact. */
const FACT = 0;

/** What a hook may look at. */
export interface AssignmentView {
  atomsOf(name: string, arity: number, negated: boolean): Iterable<GroundAtom>;
  /** `undefined` while the literal is not decided. */
  truthOf(literal: number): boolean | undefined;
}

/** The `Assignment` table: a cursor over the atoms of one predicate. */
export class AssignmentLibrary implements Library {
  readonly code = 'Assignment = ...';
  private view?: AssignmentView;
  private atoms?: Iterator<GroundAtom>;
  private atom?: GroundAtom;

  readonly functions: Library['functions'] = {
    begin: (stack) => {
      if (!this.view)
        throw new ScriptFault('Assignment can be read only in onBeginStep, onModel and onEndStep');
      const name = stack.textAt(1);
      const atoms = this.view.atomsOf(name.replace(/^-/, ''), stack.numberAt(2), name.startsWith('-'));
      this.atoms = atoms[Symbol.iterator]();
      this.atom = undefined;
      return [];
    },
    next: () => {
      if (!this.atoms) throw new ScriptFault('call Assignment.begin(name, arity) first');
      this.atom = this.atoms.next().value;
      return [this.atom !== undefined];
    },
    args: () => [this.current().args],
    isTrue: () => [this.truth() === true],
    isFalse: () => [this.truth() === false],
    isUndef: () => [this.truth() === undefined],
    // The lanes' own decision levels differ from run to run, so all that search decides counts as one level.
    level: () => [this.current().literal === FACT || this.truth() === undefined ? 0 : 1],
  };

  /** Lets `hook` read `view`. */
  during(view: AssignmentView, hook: () => void): void {
    this.view = view;
    try {
      hook();
    } finally {
      this.view = this.atoms = this.atom = undefined;
    }
  }

  private current(): GroundAtom {
    if (!this.atom)
      throw new ScriptFault('there is no current atom: Assignment.next() must have returned true');
    return this.atom;
  }

  private truth(): boolean | undefined {
    const { literal } = this.current();
    return literal === FACT || this.view?.truthOf(literal);
  }
}
