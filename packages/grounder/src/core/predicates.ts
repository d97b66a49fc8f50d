/** `-p` is a predicate of its own. The grounder adds the constraints that keep it apart from `p`. */
export interface Predicate {
  /** Dense, from 0. */
  readonly id: number;
  readonly name: string;
  readonly arity: number;
  readonly negated: boolean;
}

/** Gives one object for each signature, so predicates compare by identity. */
export class PredicateTable {
  readonly all: Predicate[] = [];
  /** By name, at twice the arity plus one for a classical negation. */
  private readonly byKind: Map<string, Predicate>[] = [];

  get(name: string, arity: number, negated = false): Predicate {
    const known = this.find(name, arity, negated);
    if (known) return known;
    const predicate = { id: this.all.length, name, arity, negated };
    this.all.push(predicate);
    (this.byKind[2 * arity + Number(negated)] ??= new Map()).set(name, predicate);
    return predicate;
  }

  find(name: string, arity: number, negated = false): Predicate | undefined {
    return this.byKind[2 * arity + Number(negated)]?.get(name);
  }
}

export function signatureOf({ name, arity, negated }: Predicate): string {
  return `${negated ? '-' : ''}${name}/${arity}`;
}
