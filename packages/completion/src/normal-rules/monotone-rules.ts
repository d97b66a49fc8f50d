import { IntVector } from '@regatta/base';
import { ALWAYS, HeadKind, type GroundProgram } from '@regatta/ir';

/** Stands beside program literals and `ALWAYS` for what cannot hold. */
export const NEVER = -0x80000000;

/** Defines new atoms by normal rules that add no negation, so that they may stand on positive loops. */
export class MonotoneRules {
  private readonly head = IntVector.from([0]);
  private readonly body = new IntVector();

  constructor(private readonly program: GroundProgram) {}

  newAtom(): number {
    return ++this.program.atomCount;
  }

  /** Adds a rule with up to two conditions. */
  derive(atom: number, first: number, second = ALWAYS): void {
    if (first === NEVER || second === NEVER) return;
    this.head.data[0] = atom;
    this.body.clear();
    if (first !== ALWAYS) this.body.push(first);
    if (second !== ALWAYS) this.body.push(second);
    this.program.rule(HeadKind.Disjunction, this.head, this.body);
  }

  /** What holds if `first` and `second` both do, or if `otherwise` does. */
  bothOr(first: number, second: number, otherwise: number): number {
    if (first === NEVER || second === NEVER || otherwise === ALWAYS || second === otherwise) return otherwise;
    if (first === ALWAYS && second === ALWAYS) return ALWAYS;
    if (otherwise === NEVER && (first === ALWAYS || second === ALWAYS))
      return first === ALWAYS ? second : first;
    const atom = this.newAtom();
    this.derive(atom, first, second);
    this.derive(atom, otherwise);
    return atom;
  }
}

export interface Term {
  readonly literal: number;
  /** Positive, and no more than the bound. */
  readonly weight: number;
}
