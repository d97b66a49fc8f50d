import { type Gist, nearestSpelling } from '@regatta/base';
import { type Extent, plainAsRules } from '@regatta/parser';
import { type Predicate, type PredicateTable, signatureOf } from '../core';
import { citation, type SourceOrigin } from './origins';

const MOST_WARNINGS = 20;

export interface Remark {
  readonly message: string;
  readonly gist?: Gist;
}

interface Use {
  readonly statement: SourceOrigin;
  /** The atom or, in a plain rule, which has no tree, its index in the body. Absent for a signature. */
  readonly place?: Extent | number;
}

function originOfUse({ statement, place }: Use): SourceOrigin {
  if (typeof place !== 'number') return place ? statement.of(place) : statement;
  const [rule] = plainAsRules(statement);
  const literal = rule.kind === 'rule' ? rule.body.at(place) : undefined;
  return literal?.kind === 'atom' ? statement.of(literal.atom) : statement;
}

/** Notices predicates that are asked about but that nothing defines, which are mostly slips of the pen. */
export class PredicateUsage {
  /** By predicate: true once it is defined, and until then its first use. */
  private readonly states: (true | Use | undefined)[] = [];

  define({ id }: Predicate): void {
    this.reach(id);
    this.states[id] = true;
  }

  use({ id }: Predicate, statement: SourceOrigin, place?: Use['place']): void {
    this.reach(id);
    this.states[id] ??= { statement, place };
  }

  neverDefinedWarnings({ all }: PredicateTable): Remark[] {
    const undefinedOnes = all.filter(({ id }) => typeof this.states[id] === 'object');
    const defined = undefinedOnes.length > 0 ? all.filter(({ id }) => this.states[id] === true) : [];
    const warnings = undefinedOnes.slice(0, MOST_WARNINGS).map((predicate) => {
      const state = this.states[predicate.id] as Use;
      const use = originOfUse(state);
      const meant = likelyMeant(predicate, defined);
      const lines = [`% warning: ${signatureOf(predicate)} is never defined`, citation(use), use.excerpt];
      const gist: Gist =
        state.place === undefined
          ? { ...use.gist('undefined-signature'), subject: signatureOf(predicate) }
          : use.gist('undefined-atom');
      return { message: lines.join('\n') + (meant ? `\nDid you mean ${signatureOf(meant)}?` : ''), gist };
    });
    const more = undefinedOnes.length - MOST_WARNINGS;
    return more > 0
      ? [...warnings, { message: `% warning: ${more} more predicates are never defined` }]
      : warnings;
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
