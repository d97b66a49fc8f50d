import { addressOf, Bytes, Floats, Ints, IntVector, Vector, withRoom, zeros } from '@regatta/base/assembly';
import { FALSE_LITERAL, negate, TRUE_LITERAL } from '@regatta/ir/assembly';

export declare function reserve(clauseWords: f64, sumTerms: f64): void;
declare function addVariables(roles: usize, count: i32): void;
declare function addClauses(words: usize, wordCount: i32, clauseCount: i32): void;
/** Returns how many variables there are afterwards. */
declare function addSum(head: i32, literals: usize, weights: usize, count: i32, bound: f64): i32;

const BATCH_WORDS = 1 << 14;

/** Passes variables and clauses to the host's `ProblemBuilder` in batches, so that the module never holds them all. */
export class Builder {
  private readonly roles: Vector<u8> = new Vector<u8>();
  private readonly words: IntVector = new IntVector();
  private clauseCount: i32 = 0;
  /** By literal: 1 while it is in the clause that is being added. */
  private isInClause: Bytes;

  constructor(private variableCount: i32) {
    this.isInClause = zeros<u8>(2 * variableCount);
  }

  newVariable(role: i32): i32 {
    this.roles.push(u8(role));
    this.isInClause = withRoom(this.isInClause, 2 * this.variableCount + 2);
    return this.variableCount++;
  }

  /** Adds the clause of `literals[start]` up to, but without, `literals[end]`, which may be constant or repeated. */
  addClause(literals: Ints, start: i32, end: i32): void {
    this.words.reserve(end - start + 1);
    const words = this.words.data;
    const isInClause = this.isInClause;
    const first = this.words.length + 1;
    let next = first;
    let isSatisfied = false;
    for (let index = start; index < end && !isSatisfied; index++) {
      const literal = literals[index];
      if (literal === TRUE_LITERAL || isInClause[negate(literal)]) {
        isSatisfied = true;
      } else if (literal !== FALSE_LITERAL && !isInClause[literal]) {
        isInClause[literal] = 1;
        words[next++] = literal;
      }
    }
    for (let index = first; index < next; index++) isInClause[words[index]] = 0;
    if (!isSatisfied) this.endClause(next);
  }

  addBinary(first: i32, second: i32): void {
    if (first === TRUE_LITERAL || second === TRUE_LITERAL || first === negate(second)) return;
    this.words.reserve(3);
    const words = this.words.data;
    let next = this.words.length + 1;
    if (first !== FALSE_LITERAL) words[next++] = first;
    if (second !== FALSE_LITERAL && second !== first) words[next++] = second;
    this.endClause(next);
  }

  /** Makes `head` true exactly when the true `literals` reach the bound `weights[place]`, which their weights follow. */
  addWeightConstraint(head: i32, literals: IntVector, weights: Floats, place: i32): void {
    this.flush();
    const terms = addressOf(literals.data, 0);
    this.variableCount = addSum(head, terms, addressOf(weights, place + 1), literals.length, weights[place]);
  }

  flush(): void {
    if (this.roles.length > 0) addVariables(addressOf(this.roles.data, 0), this.roles.length);
    if (this.clauseCount > 0) addClauses(addressOf(this.words.data, 0), this.words.length, this.clauseCount);
    this.roles.clear();
    this.words.clear();
    this.clauseCount = 0;
  }

  private endClause(end: i32): void {
    const words = this.words;
    words.data[words.length] = end - words.length - 1;
    words.length = end;
    this.clauseCount++;
    if (end >= BATCH_WORDS) this.flush();
  }
}
