import { nearestSpelling } from '@regatta/base';
import type { Extent } from '@regatta/parser';
import { type Predicate, type PredicateTable, signatureOf } from '../core';
import { citation, type SourceOrigin } from './origins';

const MOST_WARNINGS = 20;

/** Notices predicates that are asked about but that nothing defines, which are mostly slips of the pen. */
export class PredicateUsage {
  /** By predicate: true once it is defined, and until then its first use. */
  private readonly states: (true | SourceOrigin | undefined)[] = [];

  define({ id }: Predicate): void {
    this.reach(id);
    this.states[id] = true;
  }

  use({ id }: Predicate, statement: SourceOrigin, place?: Extent): void {
    this.reach(id);
    this.states[id] ??= place ? statement.of(place) : statement;
  }

  neverDefinedWarnings({ all }: PredicateTable): string[] {
    const undefinedOnes = all.filter(({ id }) => typeof this.states[id] === 'object');
    const defined = undefinedOnes.length > 0 ? all.filter(({ id }) => this.states[id] === true) : [];
    const warnings = undefinedOnes.slice(0, MOST_WARNINGS).map((predicate) => {
      const use = this.states[predicate.id] as SourceOrigin;
      const meant = likelyMeant(predicate, defined);
      const lines = [`% warning: ${signatureOf(predicate)} is never defined`, citation(use), use.excerpt];
      return lines.join('\n') + (meant ? `\nDid you mean ${signatureOf(meant)}?` : '');
    });
    const more = undefinedOnes.length - MOST_WARNINGS;
    return more > 0 ? [...warnings, `% warning: ${more} more predicates are never defined`] : warnings;
  }

  /** Keeps the array free of holes. */
  private reach(id: number): void {
    while (this.states.length <= id) this.states.push(undefined);
  }
}

function likelyMeant(
  { name, arity, negated }: Predicate,
  defined: readonly Predicate[],
): Predicate | undefined {
  const sameSign = defined.filter((other) => other.negated === negated);
  const sameShape = sameSign.filter((other) => other.arity === arity);
  const nearest = nearestSpelling(
    name,
    sameShape.map((other) => other.name),
  );
  return sameSign.find((other) => other.name === name) ?? sameShape.find((other) => other.name === nearest);
}
