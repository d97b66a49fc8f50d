/** A plain forward checker of DRAT proofs. It honours every deletion, also of units and reasons. */

const keyOf = (literals) => [...new Set(literals)].sort((left, right) => left - right).join(' ');

function nextOpen(clause, place, trues) {
  while (place < clause.length && trues.has(-clause[place])) place++;
  return place;
}

class Clauses {
  byKey = new Map();
  byLiteral = new Map();
  short = new Set();

  with(literal) {
    if (!this.byLiteral.has(literal)) this.byLiteral.set(literal, new Set());
    return this.byLiteral.get(literal);
  }

  add(literals) {
    const clause = [...new Set(literals)];
    const key = keyOf(clause);
    this.byKey.set(key, [...(this.byKey.get(key) ?? []), clause]);
    for (const literal of clause) this.with(literal).add(clause);
    if (clause.length <= 1) this.short.add(clause);
  }

  remove(literals) {
    const clause = this.byKey.get(keyOf(literals))?.pop() ?? [];
    for (const literal of clause) this.with(literal).delete(clause);
    this.short.delete(clause);
  }

  /** Whether unit propagation refutes the negation of `literals`. */
  imply(literals) {
    if ([...this.short].some((clause) => clause.length === 0)) return true;
    const trues = new Set([...literals.map((literal) => -literal), ...[...this.short].flat()]);
    for (const literal of trues) {
      if (trues.has(-literal)) return true;
      for (const clause of this.with(-literal)) {
        const first = nextOpen(clause, 0, trues);
        if (first === clause.length) return true;
        if (nextOpen(clause, first + 1, trues) === clause.length) trues.add(clause[first]);
      }
    }
    return false;
  }

  /** Whether every resolvent on the first literal is implied. */
  admit(literals) {
    const [pivot] = literals;
    const resolvent = (other) => [...literals, ...other.filter((literal) => literal !== -pivot)];
    return pivot !== undefined && [...this.with(-pivot)].every((other) => this.imply(resolvent(other)));
  }
}

/** Says what is wrong with `proof` as a refutation of `formula`, a list of clauses, or gives undefined. */
export function proofFault(formula, proof) {
  const clauses = new Clauses();
  for (const clause of formula) clauses.add(clause);
  for (const line of proof.split('\n').filter(Boolean)) {
    if (!/^(d )?(-?[1-9]\d*\s)*0$/.test(line)) return `malformed line: ${line}`;
    const literals = line.replace('d ', '').split(' ').slice(0, -1).map(Number);
    if (line.startsWith('d')) clauses.remove(literals);
    else if (!clauses.imply(literals) && !clauses.admit(literals)) return `does not follow: ${line}`;
    else if (literals.length === 0) return undefined;
    else clauses.add(literals);
  }
  return 'the empty clause is missing';
}
