import {
  type ByteSource,
  END_OF_INPUT,
  type Integer,
  IntVector,
  type RunContext,
  exactSum,
  isDigit,
} from '@regatta/base';
import { FIRST_NAMED, type Formula, FormulaBuilder, HARD, Relation } from '@regatta/ir';
import { OpbScanner, SEMICOLON, STAR, isSign, withSign } from './opb-scanner';

const TILDE = 0x7e;
const EQUALS = 0x3d;
const LONGEST_HEADER = 1000;
const LONGEST_KEYWORD = 20;

/** Each sign with what it adds to the bound. A longer sign comes before its own start. */
const RELATIONS: readonly (readonly [sign: string, relation: Relation, shift: number])[] = [
  ['>=', Relation.AtLeast, 0],
  ['<=', Relation.AtMost, 0],
  ['==', Relation.Equal, 0],
  ['=', Relation.Equal, 0],
  ['>', Relation.AtLeast, 1],
  ['<', Relation.AtMost, -1],
];

/** Reads OPB or, if it has a `soft:` line or a weighted constraint, WBO. */
export function readOpb(source: ByteSource, context: RunContext): Formula {
  return new OpbReader(new OpbScanner(source, context)).read();
}

class OpbReader {
  private readonly builder = new FormulaBuilder();
  private readonly factors = new IntVector();
  private constraintCount = 0;
  private hasObjective = false;
  private hasTopLine = false;
  private hasSoftConstraint = false;
  private top: bigint | undefined;

  constructor(private readonly scanner: OpbScanner) {}

  read(): Formula {
    const scanner = this.scanner;
    const first = scanner.skipSpace();
    if (first === END_OF_INPUT) throw scanner.error('the input is empty');
    const line = scanner.line;
    const header = first === STAR ? scanner.lookAtLine(LONGEST_HEADER) : '';
    while (scanner.nextToken() !== END_OF_INPUT) this.readStatement();
    this.compareConstraints(countIn(header, 'constraint'), line);
    const declared = this.variablesToKeep(countIn(header, 'variable'), line);
    return this.builder.build(this.hasTopLine || this.hasSoftConstraint ? 'wbo' : 'opb', declared, this.top);
  }

  private readStatement(): void {
    const scanner = this.scanner;
    const keyword = scanner.isNameNext()
      ? /^(min|max|soft)\s*:/.exec(scanner.lookAtLine(LONGEST_KEYWORD))
      : null;
    if (keyword) {
      scanner.advance(Buffer.byteLength(keyword[0]));
      if (keyword[1] === 'soft') this.readTop();
      else this.readObjective(keyword[1] === 'max');
    } else if (scanner.peek() !== SEMICOLON) {
      this.readConstraint();
    }
    const line = scanner.line;
    const next = scanner.nextToken();
    if (next === SEMICOLON) return scanner.endStatement();
    if (next === END_OF_INPUT)
      throw scanner.error("expected ';' at the end: is the input cut off?", scanner.tokenLine);
    throw scanner.line > line
      ? scanner.error("expected ';' at the end of the line", line)
      : scanner.expected("';'");
  }

  private readTop(): void {
    const scanner = this.scanner;
    if (this.hasTopLine) throw scanner.error("there is a second 'soft:' line");
    this.hasTopLine = true;
    if (scanner.nextToken() !== SEMICOLON) this.top = BigInt(scanner.readSigned('the top cost'));
  }

  private readObjective(maximises: boolean): void {
    const { scanner, builder } = this;
    if (this.hasObjective) throw scanner.error('there is a second objective');
    this.hasObjective = true;
    if (maximises) scanner.warn("'max:' is solved as 'min:' of the negated sum, and costs are printed so");
    builder.requireObjective();
    for (let coefficient = this.readTerm(); coefficient !== undefined; coefficient = this.readTerm()) {
      builder.addObjectiveTerm(withSign(maximises, coefficient), this.factors);
    }
  }

  private readConstraint(): void {
    const { scanner, builder } = this;
    const weight = scanner.accept('[') ? this.readWeight() : HARD;
    for (let coefficient = this.readTerm(); coefficient !== undefined; coefficient = this.readTerm()) {
      builder.addTerm(coefficient, this.factors);
    }
    const isReversed = scanner.peek() === EQUALS && /^=[<>]/.test(scanner.lookAtLine(2));
    const found = isReversed ? undefined : RELATIONS.find(([sign]) => scanner.accept(sign));
    if (!found) throw scanner.expected("a term, '>=', '=' or '<='");
    builder.endConstraint(found[1], exactSum(scanner.readSigned('an integer'), found[2]), weight);
    this.constraintCount++;
  }

  private readWeight(): Integer {
    const scanner = this.scanner;
    const weight = scanner.readSigned('a weight');
    if (weight < 0) throw scanner.error(`expected a weight but found the negative number ${weight}`);
    scanner.nextToken();
    if (!scanner.accept(']')) throw scanner.expected("']'");
    this.hasSoftConstraint = true;
    return weight;
  }

  /** Reads a term's literals into `factors` and returns its coefficient, if a term comes next. */
  private readTerm(): Integer | undefined {
    const { scanner, factors } = this;
    const hasSign = isSign(scanner.nextToken());
    const isNegative = scanner.readSigns();
    const hasNumber = isDigit(scanner.peek());
    const size = hasNumber ? scanner.readNatural('a coefficient') : 1;
    factors.clear();
    while (this.readFactor(hasNumber || factors.length > 0));
    if (hasNumber || factors.length > 0) return withSign(isNegative, size);
    if (hasSign) throw scanner.expected('a coefficient');
    return undefined;
  }

  private readFactor(mayHaveStar: boolean): boolean {
    const scanner = this.scanner;
    const hasStar = scanner.nextToken() === STAR && mayHaveStar;
    if (hasStar) scanner.advance();
    const isNegated = scanner.nextToken() === TILDE;
    if (isNegated) {
      scanner.advance();
      scanner.nextToken();
    }
    if (!scanner.isNameNext()) {
      if (hasStar || isNegated) throw scanner.expected('a variable');
      return false;
    }
    scanner.readName();
    const number = this.builder.variableNamed(scanner.name.data, scanner.name.length);
    this.factors.push(isNegated ? -number : number);
    return true;
  }

  private compareConstraints(declared: number | undefined, line: number): void {
    const found = this.constraintCount;
    if (declared === undefined || declared === found) return;
    const doubt = found < declared ? ': is the input cut off?' : '';
    this.scanner.warn(
      `the header declares ${declared} constraints, but the input has ${found}${doubt}`,
      line,
    );
  }

  /** A header declares x1, x2 and so on, which belong to the models even if they never occur. */
  private variablesToKeep(declared: number | undefined, line: number): number {
    const { builder, scanner } = this;
    const largest = builder.largestNumber;
    if (declared === undefined || largest >= FIRST_NAMED) return 0;
    if (largest > declared) {
      scanner.warn(`the header declares ${declared} variables, but x${largest} occurs`, line);
      return 0;
    }
    if (builder.canDeclare(declared)) return declared;
    scanner.warn(
      `most of the ${declared} variables never occur, and are left out of models and their count`,
      line,
    );
    return 0;
  }
}

function countIn(header: string, field: string): number | undefined {
  const digits = new RegExp(`#${field}s?\\s*=\\s*(\\d+)`).exec(header)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
