import { Bytes, Ints, IntVector, Signs, uncleared, withRoom, zeros } from '@regatta/base/assembly';
import { FALSE_LITERAL, positive, Problem, Role, TRUE_LITERAL, variableOf } from '@regatta/ir/assembly';
import { Needs } from '../needs';

/** How far a variable may be changed. */
export const enum Hold {
  None,
  /** Occurs outside the clauses: it may be replaced by an equivalent literal, but not eliminated. */
  Frozen,
  /** The simplified problem must still give it its value. */
  Pinned,
}

/** What has become of each variable. */
export class Variables {
  /** With the spare ones, which come last and count as eliminated until they are taken. */
  readonly count: i32;
  firstSpare: i32;
  readonly roles: Bytes;
  readonly holds: Bytes;
  /** By literal: 1 if it is true, -1 if it is false, else 0. */
  readonly values: Signs;
  /** Former variables whose clauses have yet to be rewritten. */
  readonly replaced: IntVector = new IntVector();
  /** By variable: a literal that has taken its place, or its own. */
  private readonly replacements: Ints;

  constructor(problem: Problem, needs: Needs, spare: i32) {
    const count = (this.count = problem.variableCount + spare);
    this.firstSpare = problem.variableCount;
    this.roles = withRoom(problem.roles(), count).fill(u8(Role.Eliminated), problem.variableCount);
    this.holds = zeros<u8>(count);
    this.values = zeros<i8>(2 * count);
    this.replacements = uncleared<i32>(count);
    this.values[TRUE_LITERAL] = 1;
    this.values[FALSE_LITERAL] = -1;
    for (let variable = 0; variable < count; variable++) this.replacements[variable] = positive(variable);
    this.holdWhatOthersNeed(problem, needs);
  }

  /** Whether the clauses still speak of it. */
  isActive(variable: i32): bool {
    return this.values[positive(variable)] === 0 && (this.roles[variable] & Role.Eliminated) === 0;
  }

  hasSpare(): bool {
    return this.firstSpare < this.count;
  }

  takeSpare(): i32 {
    this.roles[this.firstSpare] = 0;
    return this.firstSpare++;
  }

  /** The percentage of those that may not be eliminated. */
  frozenPercent(): f64 {
    let frozen: f64 = 0;
    for (let variable = 1; variable < this.count; variable++)
      frozen += f64(this.holds[variable] !== Hold.None);
    return (100 * frozen) / this.count;
  }

  /** The literal that stands for `literal` now. */
  find(literal: i32): i32 {
    const replacements = this.replacements;
    while (variableOf(replacements[variableOf(literal)]) !== variableOf(literal)) {
      const variable = variableOf(literal);
      const next = replacements[variable];
      replacements[variable] = replacements[variableOf(next)] ^ (next & 1);
      literal = replacements[variable] ^ (literal & 1);
    }
    return literal;
  }

  /** Lets `substitute` take the place of `literal`, with its roles and duties. */
  replace(literal: i32, substitute: i32): void {
    const variable = variableOf(literal);
    const heir = variableOf(substitute);
    this.replacements[variable] = substitute ^ (literal & 1);
    this.roles[heir] |= this.roles[variable];
    this.roles[variable] |= u8(Role.Eliminated);
    if (this.holds[heir] === Hold.None && this.holds[variable] !== Hold.None)
      this.holds[heir] = u8(Hold.Frozen);
    this.replaced.push(variable);
  }

  private holdWhatOthersNeed(problem: Problem, needs: Needs): void {
    const literals = problem.literalsOutsideClauses();
    for (let index = 0; index < literals.length; index++) this.hold(Hold.Frozen, literals[index]);
    this.hold(Hold.Pinned, problem.objective().items);
    this.hold(Hold.Pinned, problem.assumptions());
    if (needs.shown || needs.atoms) this.hold(Hold.Pinned, problem.shown());
    if (needs.projection) this.hold(Hold.Pinned, problem.projection());
    for (let variable = 1; needs.atoms && variable < this.count; variable++) {
      if (this.roles[variable] & Role.Atom) this.holds[variable] = u8(Hold.Pinned);
    }
    for (let index = 0, count = problem.hintCount(); index < count; index++) {
      const hint = problem.hint(index);
      this.holds[variableOf(hint.integer('literal'))] = u8(Hold.Pinned);
      this.holds[variableOf(hint.integer('condition'))] = u8(Hold.Pinned);
    }
  }

  private hold(hold: Hold, literals: Ints): void {
    for (let index = 0; index < literals.length; index++) this.holds[variableOf(literals[index])] = u8(hold);
  }
}
