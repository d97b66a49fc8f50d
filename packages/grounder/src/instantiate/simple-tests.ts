import { type AtomLiteral, type Call, Sign } from '../core';
import type { Enumerator, LiteralTest } from '../join/goals';
import type { Relation } from '../store/relation';
import type { Term } from '../terms/term';
import { termOfValue, valueOfTerm } from '../terms/term-value';
import type { Scope } from './scope';
import type { Workspace } from './workspace';

/** Most functions have one result, but are to be called only once the literals that filter have had their say. */
const EXPECTED_RESULTS = 1.5;

/** Looks up an atom whose arguments are all known. */
export class AtomTest implements LiteralTest {
  readonly values: Int32Array;
  readonly isCostly = false;
  private readonly workspace: Workspace;
  private readonly relation: Relation;
  private readonly sign: Sign;
  private readonly isExternal: boolean;
  /** A positive atom is tested only once it has been derived, but a negative one cannot wait for that. */
  private readonly isPromised: boolean;

  constructor({ workspace, recursion }: Scope, literal: AtomLiteral) {
    this.workspace = workspace;
    this.relation = workspace.atoms.relationOf(literal.predicate);
    this.values = this.relation.table.key;
    this.sign = literal.sign;
    this.isExternal = workspace.program.externalPredicates.has(literal.predicate);
    this.isPromised = literal.sign !== Sign.Positive && recursion.isIncomplete(literal);
  }

  isDecided(): boolean {
    return !this.isExternal && !this.isPromised && !this.relation.hasOpenAtoms;
  }

  test(): number {
    const { relation, sign } = this;
    const { atoms, externals, output } = this.workspace;
    const atom = this.isExternal
      ? externals.declare(relation)
      : this.isPromised
        ? atoms.promise(relation)
        : atoms.literal(relation);
    if (sign === Sign.Not) return output.formulas.not(atom);
    return this.isPromised ? output.formulas.not(output.formulas.not(atom)) : atom;
  }
}

export class FunctionCall implements Enumerator {
  readonly values: Int32Array;
  readonly isProposal = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly call: Call,
  ) {
    this.values = new Int32Array(call.args.length);
  }

  expectedCount(): number {
    return EXPECTED_RESULTS;
  }

  enumerate(): Term[] {
    const { diagnostics, functions, terms } = this.workspace;
    const { name, origin } = this.call;
    const results = functions?.call(
      name,
      Array.from(this.values, (term) => valueOfTerm(terms, term)),
    );
    if (results) return [...new Set(results.map((value) => termOfValue(terms, value)))];
    diagnostics.undefinedValue(
      `there is no function '${name}'`,
      'Define it in a script, or pass it to the library.',
      origin,
    );
    return [];
  }
}
