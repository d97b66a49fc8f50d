import { IntVector } from '@regatta/base';
import { GroundProgram, type HeadKind } from '@regatta/ir';

/** Gives the atoms in a step's rules numbers from 1, so that a step costs time for its own size alone. */
export class Renumbering {
  /** By new number: the program's. */
  readonly atoms = IntVector.from([0]);
  /** By the program's number: the new one, or 0. */
  private readonly numbers = new IntVector();
  private readonly head = new IntVector();
  private readonly body = new IntVector();

  /** A program with just the rules of `step`. Forgets the numbers of the step before. */
  rulesOf(step: GroundProgram): GroundProgram {
    while (this.atoms.length > 1) this.numbers.data[this.atoms.pop()] = 0;
    if (step.atomCount >= this.numbers.length) this.numbers.resize(step.atomCount + 1);
    const renumbered = new GroundProgram();
    step.replayRules({
      rule: (kind: HeadKind, head, body) =>
        renumbered.rule(kind, this.renumber(head, this.head), this.renumber(body, this.body)),
      weightRule: (head, bound, body, weights) =>
        renumbered.weightRule(this.numberOf(head), bound, this.renumber(body, this.body), weights),
    });
    return renumbered;
  }

  private renumber({ data, length }: IntVector, target: IntVector): IntVector {
    target.clear();
    for (let index = 0; index < length; index++) {
      target.push(data[index] < 0 ? -this.numberOf(-data[index]) : this.numberOf(data[index]));
    }
    return target;
  }

  private numberOf(atom: number): number {
    if (this.numbers.data[atom] === 0) {
      this.numbers.data[atom] = this.atoms.length;
      this.atoms.push(atom);
    }
    return this.numbers.data[atom];
  }
}
