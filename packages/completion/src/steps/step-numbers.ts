import { IntVector } from '@regatta/base';
import { GroundProgram } from '@regatta/ir';
import { renamingSink } from '../renaming-sink';

/** Gives the atoms in a step's rules numbers from 1, so that a step costs time for its own size alone. */
export class StepNumbers {
  /** By new number: the program's. */
  readonly atoms = IntVector.from([0]);
  /** By the program's number: the new one, or 0. */
  private readonly numbers = new IntVector();

  /** A program with just the rules of `step`. Forgets the numbers of the step before. */
  rulesOf(step: GroundProgram): GroundProgram {
    while (this.atoms.length > 1) this.numbers.data[this.atoms.pop()] = 0;
    if (step.atomCount >= this.numbers.length) this.numbers.resize(step.atomCount + 1);
    const renumbered = new GroundProgram();
    step.replayRules(renamingSink(renumbered, (atom) => this.numberOf(atom)));
    return renumbered;
  }

  private numberOf(atom: number): number {
    if (this.numbers.data[atom] === 0) {
      this.numbers.data[atom] = this.atoms.length;
      this.atoms.push(atom);
    }
    return this.numbers.data[atom];
  }
}
