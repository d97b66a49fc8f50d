/** Incremental CNF (Wieringa): after `p inccnf`, clauses, and lines `a 1 -2 0` that each ask for a search. */
import { ByteScanner, type ByteSource, END_OF_INPUT, IntVector, type RunContext } from '@regatta/base';
import { type Formula, FormulaBuilder } from '@regatta/ir';
import { isComment, readLiteral } from './tokens';

export interface CnfQuery {
  /** The clauses since the query before. */
  readonly clauses: Formula;
  readonly assumptions: readonly number[];
}

export class QueryReader {
  private readonly scanner: ByteScanner;
  private readonly literals = new IntVector();
  private hasAsked = false;

  constructor(source: ByteSource, context: RunContext) {
    const scanner = (this.scanner = new ByteScanner(source, context));
    this.nextToken();
    const header = /^p\s+inccnf\b/i.exec(scanner.lookAtLine(40))?.[0];
    if (header === undefined) throw scanner.expected("'p inccnf'");
    scanner.advance(header.length);
    if (!scanner.atLineEnd() && !isComment(scanner.peek())) throw scanner.expected("the end of the 'p' line");
  }

  /** Reads no further than the query's end. A file that has none, or clauses after its last, gets one at its end. */
  next(): CnfQuery | undefined {
    const builder = new FormulaBuilder();
    let assumptions: number[] | undefined;
    let isDue = !this.hasAsked;
    while (!assumptions && this.nextToken() !== END_OF_INPUT) {
      if (this.scanner.accept('a')) assumptions = [...this.readLiterals().view()];
      else builder.addClause(this.readLiterals());
      isDue = true;
    }
    this.hasAsked = true;
    return isDue ? { clauses: builder.build('cnf'), assumptions: assumptions ?? [] } : undefined;
  }

  private nextToken(): number {
    while (isComment(this.scanner.skipSpace())) this.scanner.skipLine();
    return this.scanner.peek();
  }

  private readLiterals(): IntVector {
    const { scanner, literals } = this;
    literals.clear();
    for (let line = scanner.line; ; line = scanner.line) {
      if (!scanner.isNumberNext() && this.nextToken() === END_OF_INPUT)
        throw scanner.error('expected 0 to end the last line: is the input cut off?', line);
      const literal = readLiteral(scanner);
      if (literal === 0) return literals;
      literals.push(literal);
    }
  }
}
