import type { Dialect } from '@regatta/parser';
import type { Expression, Predicate, Rule } from '../core';

/** What `#show` and `#hide` say about whole predicates. */
export class ShownPredicates {
  byDefault = true;
  readonly exceptions = new Map<Predicate, boolean>();

  constructor(private readonly dialect: Dialect) {}

  /** A directive about one predicate, or about all. In dialect 5, any of them hides what is not shown. */
  declare(predicate: Predicate | undefined, isShown: boolean): void {
    if (this.dialect === 5) this.byDefault = false;
    else if (!predicate) this.byDefault = isShown;
    if (predicate) this.exceptions.set(predicate, isShown);
  }

  /** `#show p(X,Y).` is `#show p/2.`: tells whether the rule is such, and so is needed no more. */
  absorbs({ head, body }: Rule): boolean {
    if (head.kind !== 'visibility' || body.length > 1 || !areDistinctVariables(head.atom.args)) return false;
    this.declare(head.atom.predicate, head.shown);
    return true;
  }
}

function areDistinctVariables(args: readonly Expression[]): boolean {
  const names = args.flatMap((arg) => (typeof arg === 'object' && arg.kind === 'variable' ? [arg.name] : []));
  return new Set(names).size === args.length;
}
