/** Checks that every variable of a rule is bound, by the rules of its dialect. */
import type { Dialect } from '@regatta/parser';
import {
  type AtomLiteral,
  type Expression,
  type Literal,
  type Operation,
  type Predicate,
  type Rule,
  Sign,
} from '../core';
import { assignedTerms, occurrencesIn, variablesIn } from '../core/traversal';
import type { TermStore } from '../terms/term-store';
import { allExpressions, literalScopes, ownExpressions, type Scope, scopeOf } from './scopes';
import { STEP } from './term-lowering';

/** A way to bind variables, open once others are bound. */
interface Binder {
  readonly needs: readonly string[];
  readonly gives: readonly string[];
}

/** The variables that a scope fails to bind. */
export interface Unsafety {
  readonly scope: Scope;
  readonly isLocal: boolean;
  readonly names: ReadonlySet<string>;
}

export class SafetyCheck {
  constructor(
    readonly dialect: Dialect,
    private readonly terms: TermStore,
    readonly externalPredicates: ReadonlySet<Predicate>,
  ) {}

  find(rule: Rule): Unsafety | undefined {
    const { head } = rule;
    const bound = new Set([STEP.name]);
    if (head.kind === 'project' || head.kind === 'heuristic') {
      for (const name of this.boundBy(head.atom.args)) bound.add(name);
    }
    return this.findIn(scopeOf(rule, this.dialect === 5), bound, false);
  }

  /** The variables that matching a ground term against `patterns` binds. */
  boundBy(patterns: readonly Expression[]): string[] {
    const names: string[] = [];
    const pending = patterns.slice();
    for (let next; (next = pending.pop()) !== undefined;) {
      if (typeof next === 'number') continue;
      if (next.kind === 'variable') names.push(next.name);
      else if (next.kind === 'compound') for (const arg of next.args) pending.push(arg);
      else if (this.dialect === 5) names.push(...this.linearVariable(next));
    }
    return names;
  }

  /** `bound` holds what the enclosing scopes bind, and is left as it was found. */
  private findIn(scope: Scope, bound: Set<string>, isLocal: boolean): Unsafety | undefined {
    const isOpen = (name: string) => !bound.has(name);
    const own = variablesIn(ownExpressions(scope)).filter(isOpen);
    // Atoms need nothing, and in most rules they bind all.
    for (const literal of own.length > 0 ? scope.literals : []) {
      if (literal.kind === 'atom' && this.binds(literal))
        this.boundBy(literal.args).forEach((name) => bound.add(name));
    }
    if (own.some(isOpen)) {
      const ownNames = new Set(own);
      propagate(
        scope.literals.flatMap((literal) => this.bindersOf(literal, ownNames)),
        bound,
      );
    }
    const names = own.filter(isOpen);
    let unsafety: Unsafety | undefined =
      names.length > 0 ? { scope, isLocal, names: new Set(names) } : undefined;
    for (const inner of scope.inner) unsafety ??= this.findIn(inner, bound, true);
    own.forEach((name) => bound.delete(name));
    return unsafety;
  }

  private binds({ sign, predicate }: AtomLiteral): boolean {
    return sign === Sign.Positive && !this.externalPredicates.has(predicate);
  }

  private bindersOf(literal: Literal, own: ReadonlySet<string>): Binder[] {
    const binder = (known: readonly Expression[], pattern: Expression) => ({
      needs: variablesIn(known),
      gives: this.boundBy([pattern]),
    });
    switch (literal.kind) {
      case 'comparison': {
        const { comparator, left, right } = literal;
        if (this.dialect === 3) return 'assigns' in literal ? [binder([right], left)] : [];
        return comparator === '=' ? [binder([right], left), binder([left], right)] : [];
      }
      case 'interval':
        return [binder([literal.low, literal.high], literal.target)];
      case 'call':
        return [binder(literal.args, literal.target)];
      case 'aggregate': {
        const assigned = assignedTerms(literal);
        if (assigned.length === 0) return [];
        const inside = occurrencesIn(literalScopes(literal, false).flatMap(allExpressions));
        const globals = inside.filter(({ name }) => own.has(name));
        return assigned.map((term) => binder(globals, term));
      }
      default:
        return [];
    }
  }

  /** The variable of a term that can be solved for it, such as `2*X+1`. */
  private linearVariable(root: Operation): string[] {
    const [variable, another] = occurrencesIn([root]).filter((each) => each !== STEP);
    if (!variable || another) return [];
    const pending: Expression[] = [root];
    for (let next; (next = pending.pop()) !== undefined;) {
      if (next === variable) return [variable.name];
      if (typeof next === 'number' || next.kind !== 'operation') continue;
      const scales =
        next.operator === '*' && next.args.some((arg) => typeof arg === 'number' && this.terms.value(arg));
      if (scales || next.operator === '+' || next.operator === '-' || next.operator === 'negate')
        pending.push(...next.args);
    }
    return [];
  }
}

/** Adds to `bound` all that the binders can reach, in time linear in their size. */
function propagate(binders: readonly Binder[], bound: Set<string>): void {
  const waiting = new Map<string, { readonly binder: Binder; missing: number }[]>();
  const ready: Binder[] = [];
  for (const binder of binders) {
    const needs = binder.needs.filter((name) => !bound.has(name));
    const entry = { binder, missing: needs.length };
    if (needs.length === 0) ready.push(binder);
    for (const name of needs) (waiting.get(name) ?? waiting.set(name, []).get(name))?.push(entry);
  }
  for (const { gives } of ready) {
    for (const name of gives) {
      if (bound.has(name)) continue;
      bound.add(name);
      for (const entry of waiting.get(name) ?? []) if (--entry.missing === 0) ready.push(entry.binder);
    }
  }
}
