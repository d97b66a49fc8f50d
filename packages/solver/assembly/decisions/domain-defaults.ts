/** `--dom-mod`: one modifier for whole kinds of atoms, as hints that yield to any `#heuristic` statement. */
import { Bytes, Input, Ints, withRoom, zeros } from '@regatta/base/assembly';
import {
  HeuristicModifier,
  Loops,
  positive,
  Problem,
  Role,
  TRUE_LITERAL,
  variableOf,
} from '@regatta/ir/assembly';
import { Hints } from './hints';

const enum Modification {
  None,
  Level,
  Positive,
  True,
  Negative,
  False,
  Init,
  Factor,
}

const PRIORITY = -1;
const FACTOR = 2;

export class DomainDefaults {
  private readonly modification: Modification = this.input.choice(
    'modifier',
    'no level pos true neg false init factor',
  );
  private readonly picksLoops: bool = this.picks('scc');
  private readonly picksHeadCycles: bool = this.picks('hcc');
  private readonly picksDisjuncts: bool = this.picks('disj');
  private readonly picksCosts: bool = this.picks('opt');
  private readonly picksShown: bool = this.picks('show');
  /** By literal: 1 if it has its hint, maybe from an earlier step. */
  private isModified: Bytes = zeros<u8>(0);

  constructor(private readonly input: Input) {}

  addTo(hints: Hints, problem: Problem): void {
    if (this.modification === Modification.None) return;
    this.isModified = withRoom(this.isModified, 2 * problem.variableCount);
    if (this.picksLoops) this.modifyAll(problem.loops().atomLiterals, hints);
    if (this.picksHeadCycles) this.modifyHeadCycles(problem.loops(), hints);
    if (this.picksDisjuncts) this.modifyAll(problem.disjuncts(), hints);
    if (this.picksCosts) this.modifyAll(problem.objective().items, hints);
    if (this.picksShown) this.modifyAll(problem.shown(), hints);
    if (this.picksLoops || this.picksHeadCycles || this.picksDisjuncts || this.picksCosts || this.picksShown)
      return;
    if (problem.listsAtoms()) this.modifyAll(problem.atoms(), hints);
    else this.modifyVariables(problem.roles(), hints);
  }

  private picks(kind: string): bool {
    return this.input.number(kind, 0) !== 0;
  }

  private modifyHeadCycles(loops: Loops, hints: Hints): void {
    const heads = loops.supportHeads;
    const components = loops.atomComponents;
    const hasCycle = zeros<u8>(components.length);
    for (let support = 0; support < heads.count; support++) {
      if (loops.supportIsDisjunctive[support]) hasCycle[components[heads.items[heads.starts[support]]]] = 1;
    }
    for (let atom = 0; atom < components.length; atom++) {
      if (hasCycle[components[atom]]) this.modify(loops.atomLiterals[atom], hints);
    }
  }

  private modifyVariables(roles: Bytes, hints: Hints): void {
    for (let variable = 1; variable < roles.length; variable++) {
      if (roles[variable] & Role.Atom) this.modify(positive(variable), hints);
    }
  }

  private modifyAll(literals: Ints, hints: Hints): void {
    for (let index = 0; index < literals.length; index++) this.modify(literals[index], hints);
  }

  private modify(literal: i32, hints: Hints): void {
    if (variableOf(literal) <= 0 || this.isModified[literal]) return;
    this.isModified[literal] = 1;
    const modification = this.modification;
    const bias =
      modification === Modification.Negative ? -1 : modification === Modification.Factor ? FACTOR : 1;
    hints.add(literal, modifierOf(modification), bias, PRIORITY, TRUE_LITERAL);
  }
}

function modifierOf(modification: Modification): HeuristicModifier {
  switch (modification) {
    case Modification.Level:
      return HeuristicModifier.Level;
    case Modification.True:
      return HeuristicModifier.True;
    case Modification.False:
      return HeuristicModifier.False;
    case Modification.Init:
      return HeuristicModifier.Init;
    case Modification.Factor:
      return HeuristicModifier.Factor;
    default:
      return HeuristicModifier.Sign;
  }
}
