import { type Atom, type Literal, type Rule, Sign } from '../core';
import { outerExpressions, variablesIn } from '../core/traversal';
import type { Variant } from './literal-lowering';
import { allExpressions, scopeOf } from './scopes';

interface Domain {
  readonly literals: readonly Literal[];
  readonly names: readonly string[];
}

/** `#domain` declarations. Each adds its atom to every later rule that has one of its variables. */
export class Domains {
  private readonly byVariable = new Map<string, Domain[]>();

  declare({ value: atom, bindings }: Variant<Atom>): void {
    const literals = [{ kind: 'atom', sign: Sign.Positive, ...atom } as const, ...bindings];
    const domain = { literals, names: variablesIn(literals.flatMap(outerExpressions)) };
    for (const name of domain.names)
      this.byVariable.set(name, [...(this.byVariable.get(name) ?? []), domain]);
  }

  apply(rule: Rule): Rule {
    if (this.byVariable.size === 0) return rule;
    const names = new Set(variablesIn(allExpressions(scopeOf(rule, false))));
    const added = new Set<Domain>();
    // The set grows as it is read: an added atom's other variables bring their domains too.
    for (const name of names) {
      for (const domain of this.byVariable.get(name) ?? []) {
        added.add(domain);
        for (const other of domain.names) names.add(other);
      }
    }
    return { ...rule, body: rule.body.concat([...added].flatMap(({ literals }) => literals)) };
  }
}
