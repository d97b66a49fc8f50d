import { HeadKind, type GroundProgram } from '@regatta/ir';

/** An atom whose only rule is `a :- b.` is just another name for `b`. */
export class Aliases {
  /** By atom: the one that it names, or 0. */
  private readonly targets: Int32Array;

  constructor(program: GroundProgram) {
    const ruleCounts = new Int32Array(program.atomCount + 1);
    program.replayRules({
      rule: (_, head) => head.view().forEach((atom) => ruleCounts[atom]++),
      weightRule: (head) => ruleCounts[head]++,
    });
    this.targets = new Int32Array(ruleCounts.length);
    program.replayRules({
      rule: (kind, head, body) => {
        if (kind !== HeadKind.Disjunction || head.length !== 1 || body.length !== 1) return;
        const [atom, literal] = [head.data[0], body.data[0]];
        if (ruleCounts[atom] === 1 && literal > 0 && this.resolve(literal) !== atom)
          this.targets[atom] = literal;
      },
      weightRule() {},
    });
  }

  /** The atom that is no alias, at the end of the chain from `atom`. */
  resolve(atom: number): number {
    const targets = this.targets;
    for (; targets[atom] > 0; atom = targets[atom]) targets[atom] = targets[targets[atom]] || targets[atom];
    return atom;
  }
}
