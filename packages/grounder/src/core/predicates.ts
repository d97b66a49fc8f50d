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
  private readonly byName = new Map<string, Predicate[]>();

  get(name: string, arity: number, negated = false): Predicate {
    const known = this.find(name, arity, negated);
    if (known) return known;
    const predicate = { id: this.all.length, name, arity, negated };
    this.all.push(predicate);
    this.byName.set(name, [...(this.byName.get(name) ?? []), predicate]);
    return predicate;
  }

  find(name: string, arity: number, negated = false): Predicate | undefined {
    return this.byName.get(name)?.find((known) => known.arity === arity && known.negated === negated);
  }
}

export function signatureOf({ name, arity, negated }: Predicate): string {
  return `${negated ? '-' : ''}${name}/${arity}`;
}
