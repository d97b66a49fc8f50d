import type * as Ast from '@regatta/parser';
import { type Atom, type Comparator, type Comparison, type Expression, OPPOSITES, Sign } from '../core';
import type { Literal, Predicate, SimpleLiteral } from '../core';
import { occurrencesIn } from '../core/traversal';
import { combinations, joined } from './combinations';
import type { SourceOrigin } from './origins';
import type { Projections } from './projections';
import { isAnonymous, type TermLowering } from './term-lowering';

/** By the number of `not`s. */
export const SIGNS = [Sign.Positive, Sign.Not, Sign.NotNot] as const;

/** Dialect 3's assignment: the one comparison that binds there, and only its left side. */
export interface Assignment extends Comparison {
  readonly assigns: true;
}

/** One of the things that pools make of a construct, with the literals that its intervals and calls became. */
export interface Variant<Value> {
  readonly value: Value;
  readonly bindings: readonly SimpleLiteral[];
  /** What tells the instances of a chain apart in a set, where its links alone would not. */
  readonly key?: readonly Expression[];
}

/** A predicate that stands in a condition, where dialect 3 wants it fully known at grounding time. */
export interface ConditionUse {
  readonly predicate: Predicate;
  readonly place: Ast.Extent;
}

/** Lowers the atoms, comparisons and conditions of one statement. */
export class LiteralLowering {
  readonly conditionUses: ConditionUse[] = [];

  constructor(
    readonly terms: TermLowering,
    private readonly projections: Projections,
  ) {}

  get dialect(): Ast.Dialect {
    return this.terms.draft.dialect;
  }

  get statement(): SourceOrigin {
    return this.terms.statement;
  }

  /** The variants of a list of terms. */
  tuples(written: readonly Ast.Term[]): Variant<Expression[]>[] {
    return this.terms.unpoolAll(written).map((members) => {
      const bindings: SimpleLiteral[] = [];
      return { value: this.terms.lowerAll(members, bindings), bindings };
    });
  }

  /** The variants of an atom that the statement defines, or else asks about. */
  atoms(written: Ast.Term, role: 'defines' | 'uses' | 'mentions'): Variant<Atom>[] {
    const { draft, statement } = this.terms;
    const negated = written.kind === 'unary';
    const core = negated ? written.args[0] : written;
    const variants: Variant<Atom>[] = [];
    this.terms.literal = written;
    for (const member of core.kind === 'pool' ? core.args : [core]) {
      const predicate = draft.predicates.get((member as Ast.FunctionTerm).name, member.args.length, negated);
      if (role === 'defines') draft.usage.define(predicate);
      if (role === 'uses') draft.usage.use(predicate, statement, written);
      this.tuples(member.args).forEach(({ value: args, bindings }) =>
        variants.push({ value: { predicate, args }, bindings }),
      );
    }
    return variants;
  }

  /** The variants of a literal, with `_` under negation still as it was written. */
  variants(literal: Ast.Literal, place: 'head' | 'body'): Variant<SimpleLiteral>[] {
    this.terms.literal = literal;
    if (literal.kind === 'truth') return [{ value: this.truth(literal.value), bindings: [] }];
    if (literal.kind === 'atom') {
      const sign = SIGNS[literal.negations];
      const role = place === 'head' && sign === Sign.Positive ? 'defines' : 'uses';
      return this.atoms(literal.atom, role).map(({ value: { predicate, args }, bindings }) => ({
        value: { kind: 'atom', sign, predicate, args },
        bindings,
      }));
    }
    if (literal.kind === 'assignment') {
      // Dialect 3 would ask the one variable to equal all members at once.
      if (literal.target.kind === 'variable' && literal.value.kind === 'pool')
        this.terms.doubt(literal.value);
      return this.terms
        .unpoolAll([literal.target, literal.value])
        .map((sides) => this.assignment(sides, place));
    }
    return this.terms
      .unpoolAll(literal.terms)
      .flatMap((members) => this.comparisons(literal, members, place));
  }

  /** The variants of a literal in a condition, each as a conjunction. */
  alternatives(literal: Ast.Literal): SimpleLiteral[][] {
    return this.variants(literal, 'body').map(({ value, bindings }) => [this.projected(value), ...bindings]);
  }

  /** The variants of a condition. */
  conditions(condition: readonly Ast.Literal[]): SimpleLiteral[][] {
    const lowered = condition.map((literal) => {
      const alternatives = this.alternatives(literal);
      for (const [first] of alternatives) {
        if (first.kind === 'atom') this.conditionUses.push({ predicate: first.predicate, place: literal });
      }
      return alternatives;
    });
    return this.conjunctions(lowered);
  }

  /** Joins the variants of several literals: dialect 3 wants them all at once, dialect 5 one of each. */
  conjunctions<Part extends Literal>(lowered: readonly (readonly Part[][])[]): Part[][] {
    if (this.dialect === 3) return [joined(joined(lowered))];
    return combinations(lowered, this.statement).map(joined);
  }

  /** Replaces dialect 5's "there is no such atom" by a plain literal. */
  projected(literal: SimpleLiteral): SimpleLiteral {
    if (literal.kind !== 'atom' || literal.sign === Sign.Positive || this.dialect === 3) return literal;
    return occurrencesIn(literal.args).some(isAnonymous)
      ? this.projections.project(literal, this.terms)
      : literal;
  }

  truth(value: boolean): Comparison {
    const zero = this.terms.integer(0);
    return { kind: 'comparison', comparator: value ? '=' : '!=', left: zero, right: zero };
  }

  private assignment([target, value]: Ast.Term[], place: 'head' | 'body'): Variant<SimpleLiteral> {
    const bindings: SimpleLiteral[] = [];
    const generator = place === 'body' ? this.generatorFor(target, value, bindings) : undefined;
    if (generator) return { value: generator, bindings };
    const [left, right] = this.terms.lowerAll([target, value], bindings);
    const assignment: Assignment = { kind: 'comparison', comparator: '=', left, right, assigns: true };
    return { value: assignment, bindings };
  }

  /** A chain is a conjunction, of which all but the last link count as bindings; its negation has a variant a link. */
  private comparisons(
    { relations, negations }: Ast.Comparison,
    members: Ast.Term[],
    place: 'head' | 'body',
  ): Variant<SimpleLiteral>[] {
    const bindings: SimpleLiteral[] = [];
    const binds = place === 'body' && negations !== 1 && this.dialect === 5;
    if (binds && relations.length === 1 && relations[0] === '=') {
      const generator = this.generatorFor(members[0], members[1], bindings);
      if (generator) return [{ value: generator, bindings }];
    }
    const sides = this.terms.lowerAll(members, bindings);
    const range = binds ? this.rangeOf(relations, sides) : undefined;
    if (range) return [{ value: range, bindings }];
    const links = relations.map((relation, index): Comparison => {
      const comparator = negations === 1 ? OPPOSITES[relation] : relation;
      return { kind: 'comparison', comparator, left: sides[index], right: sides[index + 1] };
    });
    const key = links.length > 1 ? [this.terms.integer(-this.terms.draft.nextNumber()), ...sides] : undefined;
    if (negations === 1) return links.map((value) => ({ value, bindings, key }));
    return [{ value: links[links.length - 1], bindings: bindings.concat(links.slice(0, -1)), key }];
  }

  /** `X = 1..n` and `X = @f(…)` need no variable of their own. */
  private generatorFor(
    target: Ast.Term,
    value: Ast.Term,
    bindings: SimpleLiteral[],
  ): SimpleLiteral | undefined {
    if (target.kind !== 'variable' || (value.kind !== 'interval' && value.kind !== 'call')) return undefined;
    return this.terms.generator(
      this.terms.lower(target, bindings),
      value,
      this.terms.lowerAll(value.args, bindings),
    );
  }

  /** `1 <= X < 9` between two integers is an interval, and so binds `X`. */
  private rangeOf(relations: readonly Comparator[], sides: readonly Expression[]): SimpleLiteral | undefined {
    const { terms } = this.terms.draft;
    const rising = relations.every((relation) => relation[0] === '<');
    if (relations.length !== 2 || !(rising || relations.every((relation) => relation[0] === '>')))
      return undefined;
    const [first, target, last] = rising ? sides : sides.toReversed();
    const [lower, upper] = rising ? relations : relations.toReversed();
    if (typeof first !== 'number' || typeof last !== 'number') return undefined;
    const low = terms.value(first) + (lower.endsWith('=') ? 0 : 1);
    const high = terms.value(last) - (upper.endsWith('=') ? 0 : 1);
    if (!Number.isSafeInteger(low) || !Number.isSafeInteger(high)) return undefined;
    return { kind: 'interval', target, low: terms.integer(low), high: terms.integer(high) };
  }
}
