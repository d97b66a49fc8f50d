import {
  ByteScanner,
  type ByteSource,
  END_OF_INPUT,
  type Integer,
  IntVector,
  type RunContext,
  isDigit,
} from '@regatta/base';
import { type Formula, FormulaBuilder, HARD } from '@regatta/ir';
import { readProjectionLine } from './projection-line';
import { isComment, readLiteral } from './tokens';

const PERCENT = 0x25;

interface Header {
  readonly line: number;
  readonly isWeighted: boolean;
  readonly variables: Integer;
  readonly clauses: Integer;
  /** Clauses of at least this weight are hard. */
  readonly top?: Integer;
}

/**
 * Reads CNF or WCNF, as the `p` line says; `bareFormat` is what clauses without that line are. Lines that name
 * a projection are plain comments unless the run `projects`. `lines` is given the line of each hard clause.
 */
export function readDimacs(
  source: ByteSource,
  bareFormat: 'cnf' | 'wcnf',
  context: RunContext,
  { projects = false, lines }: { projects?: boolean; lines?: IntVector } = {},
): Formula {
  return new DimacsReader(new ByteScanner(source, context), bareFormat === 'wcnf', projects).read(lines);
}

class DimacsReader {
  private readonly builder = new FormulaBuilder();
  private readonly literals = new IntVector();
  private readonly header: Header | undefined;
  private readonly isWeighted: boolean;
  private clauseCount = 0;
  private hasHardClause = false;

  constructor(
    private readonly scanner: ByteScanner,
    isWeightedIfBare: boolean,
    private readonly projects: boolean,
  ) {
    this.header = this.readHeader();
    this.isWeighted = this.header?.isWeighted ?? isWeightedIfBare;
  }

  read(lines?: IntVector): Formula {
    const { builder, header, literals } = this;
    while (!this.isAtEnd()) {
      const { line } = this.scanner;
      const weight = this.isWeighted ? this.readWeight() : HARD;
      this.readLiterals();
      this.clauseCount++;
      if (weight === HARD) lines?.push(line);
      if (weight === HARD) builder.addClause(literals);
      else builder.addSoftClause(weight, literals);
    }
    this.readTrailer();
    if (header) this.compareWith(header);
    else this.checkBareClauses();
    const format = this.isWeighted ? (header ? 'wcnf' : 'wcnf-2022') : 'cnf';
    return builder.build(format, this.variablesToKeep());
  }

  /** Passes white space and comments, and returns the byte after them. */
  private nextToken(): number {
    const scanner = this.scanner;
    for (;;) {
      const byte = scanner.skipSpace();
      if (!isComment(byte)) return byte;
      const projection = this.projects ? readProjectionLine(scanner) : undefined;
      if (projection) this.builder.project(projection);
      scanner.skipLine();
    }
  }

  private isAtEnd(): boolean {
    const byte = this.nextToken();
    return byte === END_OF_INPUT || byte === PERCENT;
  }

  private readHeader(): Header | undefined {
    const scanner = this.scanner;
    this.nextToken();
    if (!scanner.accept('p') && !scanner.accept('P')) return undefined;
    scanner.skipBlanks();
    const kind = /^w?cnf\b/i.exec(scanner.lookAtLine(5))?.[0];
    if (kind === undefined) throw scanner.expected("'cnf' or 'wcnf' after 'p'");
    scanner.advance(kind.length);
    const isWeighted = kind.length === 'wcnf'.length;
    const variables = this.readNatural('the number of variables');
    const clauses = this.readNatural('the number of clauses');
    const hasTop = isWeighted && isDigit(scanner.skipBlanks());
    const top = hasTop ? this.readNatural('the top weight') : undefined;
    if (!scanner.atLineEnd() && !isComment(scanner.peek())) throw scanner.expected("the end of the 'p' line");
    return { line: scanner.line, isWeighted, variables, clauses, top };
  }

  private readNatural(what: string): Integer {
    const value = this.scanner.integer(what);
    if (value < 0) throw this.scanner.error(`expected ${what} but found the negative number ${value}`);
    return value;
  }

  private readWeight(): Integer {
    const weight = this.scanner.accept('h') ? HARD : this.readNatural("a weight or 'h'");
    const top = this.header?.top;
    if (weight !== HARD && (top === undefined || weight < top)) return weight;
    this.hasHardClause = true;
    return HARD;
  }

  private readLiterals(): void {
    const { scanner, literals } = this;
    literals.clear();
    for (let line = scanner.line; ; line = scanner.line) {
      if (!scanner.isNumberNext() && this.isAtEnd()) return this.acceptUnendedClause(line);
      const literal = readLiteral(scanner);
      if (literal === 0) return;
      literals.push(literal);
    }
  }

  /** The first DIMACS files had zeros only between clauses; otherwise a missing zero means a missing end. */
  private acceptUnendedClause(line: number): void {
    if (this.literals.length === 0 || this.header?.clauses !== this.clauseCount + 1) {
      throw this.scanner.error('expected 0 to end the last clause: is the input cut off?', line);
    }
    this.scanner.warn('the last clause does not end with 0: is the input cut off?', line);
  }

  /** SATLIB's files end with a line `%` and a line `0`. */
  private readTrailer(): void {
    const scanner = this.scanner;
    if (!scanner.accept('%')) return;
    const line = scanner.line;
    scanner.skipLine();
    this.nextToken();
    scanner.accept('0');
    if (this.nextToken() === END_OF_INPUT) return;
    throw scanner.expected(`the end of the input after the '%' on line ${line} (a comment starts with 'c')`);
  }

  private compareWith({ line, variables, clauses }: Header): void {
    const { scanner, clauseCount } = this;
    const largest = this.builder.largestNumber;
    if (largest > variables) {
      scanner.warn(`the header declares ${variables} variables, but variable ${largest} occurs`, line);
    }
    if (clauses !== clauseCount) {
      const doubt = clauseCount < clauses ? ': is the input cut off?' : '';
      scanner.warn(`the header declares ${clauses} clauses, but the input has ${clauseCount}${doubt}`, line);
    }
  }

  private checkBareClauses(): void {
    const scanner = this.scanner;
    if (!this.isWeighted && this.clauseCount === 0) throw scanner.expected("'p cnf'");
    if (!this.isWeighted) scanner.warn("there is no 'p cnf' line; the input is read as CNF", 1);
    else if (this.clauseCount === 0) scanner.warn('there are no clauses: is the input cut off?');
    else if (!this.hasHardClause) {
      scanner.warn("there is no 'p' line and no hard clause; the input is read as WCNF, weights first", 1);
    }
  }

  /** The variables that never occur belong to the models too, unless they are out of all proportion. */
  private variablesToKeep(): number {
    const { builder, header } = this;
    const count = Math.max(Number(header?.variables ?? 0), builder.largestNumber);
    if (builder.canDeclare(count)) return count;
    const problem = `most of the ${count} variables never occur, and are left out of models and their count`;
    this.scanner.warn(problem, header?.line ?? 1);
    return builder.largestNumber;
  }
}
