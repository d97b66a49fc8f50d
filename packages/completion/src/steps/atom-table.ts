import { IntVector, RegattaError } from '@regatta/base';
import {
  ExternalValue,
  FALSE_LITERAL,
  Role,
  TRUE_LITERAL,
  forEachPair,
  negate,
  positive,
  type GroundProgram,
  type ProblemBuilder,
} from '@regatta/ir';
import type { Presets } from '../completer';
import { OPEN } from '../presets';

/** The literal of an atom that no step has mentioned. */
const UNSEEN = -1;
const NOT_EXTERNAL = -1;

/** What the steps so far have made of each atom: its solver literal, and whether it is still external. */
export class AtomTable {
  /** By atom. Atom 0 stands for `ALWAYS`. */
  readonly literals = IntVector.from([TRUE_LITERAL]);
  private readonly externalValues = new IntVector();
  private readonly externals = new IntVector();
  private stepCount = 0;

  constructor(
    private readonly isIncremental: boolean,
    private readonly describe = (atom: number) => `atom ${atom}`,
  ) {}

  /** Takes in the atoms and `#external` statements of a step. Those about defined atoms mean nothing. */
  beginStep(step: GroundProgram): void {
    const { literals, externalValues } = this;
    this.stepCount++;
    if (step.atomCount >= literals.length) literals.resize(step.atomCount + 1, UNSEEN);
    forEachPair(step.externals, (atom, value) => {
      if (atom >= externalValues.length) externalValues.resize(atom + 1, NOT_EXTERNAL);
      const old = externalValues.data[atom];
      if (old === ExternalValue.Released || (old === NOT_EXTERNAL && literals.data[atom] !== UNSEEN)) return;
      if (old === NOT_EXTERNAL) this.externals.push(atom);
      externalValues.data[atom] = value;
    });
  }

  /** For the rules of a first step. */
  presets(): Presets {
    return { atoms: this.externals.view().toSorted(), presetOf: this.presetOf.bind(this) };
  }

  /** For rules in which atom `i` stands for the program's `atoms[i]`. */
  presetsAmong(atoms: Int32Array): Presets {
    const numbers = atoms.subarray(1).map((_, index) => index + 1);
    return { atoms: numbers, presetOf: (number, hasRules) => this.presetOf(atoms[number], hasRules) };
  }

  /** The constant that an atom is for this step's rules, or `OPEN`. Notes that it is defined if it `hasRules`. */
  private presetOf(atom: number, hasRules: boolean): number {
    const literal = this.literals.data[atom];
    const external = atom < this.externalValues.length ? this.externalValues.data[atom] : NOT_EXTERNAL;
    if (hasRules && external !== NOT_EXTERNAL) this.externalValues.data[atom] = NOT_EXTERNAL;
    else if (hasRules && literal !== UNSEEN) throw this.redefinition(atom);

    if (literal !== UNSEEN) return literal <= FALSE_LITERAL ? literal : OPEN;
    if (hasRules || external === ExternalValue.Free) return OPEN;
    if (external === NOT_EXTERNAL || external === ExternalValue.Released) return FALSE_LITERAL;
    if (this.isIncremental) return OPEN;
    return external === ExternalValue.True ? TRUE_LITERAL : FALSE_LITERAL;
  }

  /** Once the rules are translated: assumes the values of external atoms, and makes released ones false. */
  assumeExternals(builder: ProblemBuilder): void {
    const { externals, externalValues, literals } = this;
    let kept = 0;
    for (const atom of externals.view()) {
      const value = externalValues.data[atom];
      if (value === NOT_EXTERNAL) continue;
      if (value === ExternalValue.Released) {
        builder.addShortClause(this.settledLiteralOf(-atom));
        externalValues.data[atom] = NOT_EXTERNAL;
        continue;
      }
      if (literals.data[atom] === UNSEEN) literals.data[atom] = positive(builder.newVariable(Role.Atom));
      if (value !== ExternalValue.Free)
        builder.assume(this.literalOf(value === ExternalValue.True ? atom : -atom));
      externals.data[kept++] = atom;
    }
    externals.length = kept;
  }

  /** The solver's literal for a program literal or `ALWAYS`. */
  literalOf(programLiteral: number): number {
    const atom = Math.abs(programLiteral);
    const stored = atom < this.literals.length ? this.literals.data[atom] : UNSEEN;
    const literal = stored === UNSEEN ? FALSE_LITERAL : stored;
    return programLiteral < 0 ? negate(literal) : literal;
  }

  /** The same, for a statement that will rely on it: an atom that is undefined now must stay so. */
  settledLiteralOf(programLiteral: number): number {
    const atom = Math.abs(programLiteral);
    if (this.literals.data[atom] === UNSEEN) this.literals.data[atom] = FALSE_LITERAL;
    return this.literalOf(programLiteral);
  }

  private redefinition(atom: number): RegattaError {
    return new RegattaError(
      'input',
      `in step ${this.stepCount}, ${this.describe(atom)} gets a rule after an earlier step has settled it\n` +
        'Only an external atom can be defined in a later step.',
    );
  }
}
