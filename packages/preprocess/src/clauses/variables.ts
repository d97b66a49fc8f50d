import { IntVector } from '@regatta/base';
import { Role, TRUE_LITERAL, positive, variableOf, type Problem } from '@regatta/ir';
import type { Needs } from '../needs';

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
  readonly count: number;
  readonly roles: Uint8Array;
  readonly holds: Uint8Array;
  /** By literal: 1 if it is true, -1 if it is false, else 0. */
  readonly values: Int8Array;
  /** Former variables whose clauses have yet to be rewritten. */
  readonly replaced = new IntVector();
  /** By variable: a literal that has taken its place, or its own. */
  private readonly replacements: Int32Array;

  constructor(problem: Problem, needs: Needs) {
    this.count = problem.variableCount;
    this.roles = problem.roles.slice();
    this.holds = new Uint8Array(this.count);
    this.values = new Int8Array(2 * this.count);
    this.values.set([1, -1], TRUE_LITERAL);
    this.replacements = new Int32Array(this.count);
    for (let variable = 0; variable < this.count; variable++)
      this.replacements[variable] = positive(variable);

    const { weightConstraints, loops, hints } = problem;
    this.hold(Hold.Frozen, weightConstraints.heads, weightConstraints.items);
    this.hold(Hold.Frozen, loops.atomLiterals, loops.supportLiterals, loops.supportExtras.items);
    this.hold(Hold.Pinned, problem.objective.items, problem.assumptions);
    this.hold(
      Hold.Pinned,
      hints.map(({ literal }) => literal),
      hints.map(({ condition }) => condition),
    );
    if (needs.shown) this.hold(Hold.Pinned, problem.shown);
    if (needs.projection) this.hold(Hold.Pinned, problem.projection);
  }

  /** Whether the clauses still speak of it. */
  isActive(variable: number): boolean {
    return this.values[positive(variable)] === 0 && (this.roles[variable] & Role.Eliminated) === 0;
  }

  /** The literal that stands for `literal` now. */
  find(literal: number): number {
    const replacements = this.replacements;
    for (;;) {
      const variable = variableOf(literal);
      const next = replacements[variable];
      if (variableOf(next) === variable) return literal;
      replacements[variable] = replacements[variableOf(next)] ^ (next & 1);
      literal = replacements[variable] ^ (literal & 1);
    }
  }

  /** Lets `substitute` take the place of `literal`, with its roles and duties. */
  replace(literal: number, substitute: number): void {
    const variable = variableOf(literal);
    const heir = variableOf(substitute);
    this.replacements[variable] = substitute ^ (literal & 1);
    this.roles[heir] |= this.roles[variable];
    this.roles[variable] |= Role.Eliminated;
    if (this.holds[heir] === Hold.None && this.holds[variable] !== Hold.None) this.holds[heir] = Hold.Frozen;
    this.replaced.push(variable);
  }

  private hold(hold: Hold, ...lists: ArrayLike<number>[]): void {
    for (const literals of lists) {
      for (let index = 0; index < literals.length; index++) this.holds[variableOf(literals[index])] = hold;
    }
  }
}
