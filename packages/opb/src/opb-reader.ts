import {
  type ByteSource,
  END_OF_INPUT,
  type Integer,
  IntVector,
  type RunContext,
  exactSum,
  isDigit,
} from '@regatta/base';
import { FIRST_NAMED, type Formula, FormulaBuilder, HARD } from '@regatta/ir';
import { Coefficient } from './hyphens';
import { readLabel } from './labels';
import { OpbScanner, SEMICOLON, STAR, TILDE, isSign, withSign } from './opb-scanner';
import { readRelation } from './relations';
import { VariableReader } from './variable-reader';

const SPACE = 0x20;
const LONGEST_HEADER = 1000;
const LONGEST_COMMENT = 200;
/** A star, and nothing but words up to the end of the line. */
const REMARK = /^\*\s*([\p{L}_][\p{L}\p{N}_]*)(\s[^;<>=≤≥≠+*-]*)?$/u;

/** Reads OPB or, if it has a `soft:` line or a weighted constraint, WBO. `lines` is given each constraint's. */
export function readOpb(source: ByteSource, context: RunContext, lines?: IntVector): Formula {
  return new OpbReader(new OpbScanner(source, context), lines).read();
}

class OpbReader {
  private readonly builder = new FormulaBuilder();
  private readonly factors = new IntVector();
  private readonly variables: VariableReader;
  private constraintCount = 0;
  private hasObjective = false;
  private hasTopLine = false;
  private hasSoftConstraint = false;
  private top: bigint | undefined;

  constructor(
    private readonly scanner: OpbScanner,
    private readonly lines?: IntVector,
  ) {
    this.variables = new VariableReader(scanner, this.builder);
  }

  read(): Formula {
    const scanner = this.scanner;
    const first = scanner.skipSpace();
    if (first === END_OF_INPUT) throw scanner.error('the input is empty');
    const line = scanner.line;
    const header = first === STAR ? scanner.lookAtLine(LONGEST_HEADER) : '';
    while (scanner.nextToken() !== END_OF_INPUT) this.readStatement();
    this.compareConstraints(countIn(header, 'constraint'), line);
    const declared = this.variablesToKeep(countIn(header, 'variable'), line);
    const format = this.hasTopLine || this.hasSoftConstraint ? 'wbo' : 'opb';
    const formula = this.builder.build(format, declared, this.top);
    this.variables.check(formula);
    return formula;
  }

  private readStatement(): void {
    const scanner = this.scanner;
    const firstLine = scanner.line;
    let label = readLabel(scanner);
    if (label?.startsWith('@')) label = readLabel(scanner) ?? label;
    if (label === 'soft') this.readTop();
    else if (label === 'min' || label === 'max') this.readObjective(label === 'max');
    else if (label !== undefined || scanner.peek() !== SEMICOLON) this.readConstraint(label, firstLine);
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
    for (
      let coefficient = this.readTerm(true);
      coefficient !== undefined;
      coefficient = this.readTerm(false)
    ) {
      builder.addObjectiveTerm(withSign(maximises, coefficient), this.factors);
    }
  }

  private readConstraint(label: string | undefined, line: number): void {
    const { scanner, builder } = this;
    const weight = scanner.accept('[') ? this.readWeight() : HARD;
    for (
      let coefficient = this.readTerm(true);
      coefficient !== undefined;
      coefficient = this.readTerm(false)
    ) {
      builder.addTerm(coefficient, this.factors);
    }
    if (label !== undefined && scanner.peek() === SEMICOLON) {
      throw scanner.error(`'${label}' labels no constraint, and is none of 'min:', 'max:' and 'soft:'`);
    }
    const { relation, shift } = readRelation(scanner);
    builder.endConstraint(relation, exactSum(scanner.readSigned('an integer'), shift), weight);
    this.constraintCount++;
    this.lines?.push(line);
  }

  private readWeight(): Integer {
    const scanner = this.scanner;
    const weight = scanner.readSigned('a weight');
    if (weight < 0) throw scanner.error(`expected a weight but found the negative number ${weight}`);
    scanner.nextToken();
    if (!scanner.accept(']')) throw scanner.expected("']'");
    this.hasSoftConstraint = true;
    scanner.nextToken();
    readLabel(scanner);
    return weight;
  }

  /** Reads a term's literals into `factors` and returns its coefficient, if a term comes next. */
  private readTerm(isFirst: boolean): Integer | undefined {
    const { scanner, factors } = this;
    const hasSign = isSign(scanner.nextToken());
    const isNegative = scanner.readSigns();
    const hasNumber = isDigit(scanner.peek());
    const size = hasNumber ? scanner.readNatural('a coefficient') : 1;
    const style = hasNumber ? this.styleOfCoefficient() : Coefficient.Absent;
    factors.clear();
    while (this.readFactor(style));
    if (!hasNumber && factors.length === 0) {
      if (hasSign) throw scanner.expected('a coefficient');
      return undefined;
    }
    // Neither `1 000 x1` nor `2 x 1` is a sum with a constant.
    if (factors.length === 0 && (isDigit(scanner.peek()) || !(hasSign || isFirst))) {
      const advice = 'write no blank within a number or a name, and a sign before and after a constant';
      throw scanner.error(`the number ${size} has no variable; ${advice}`);
    }
    if (!hasNumber || factors.length === 0) this.variables.isTerse = true;
    return withSign(isNegative, size);
  }

  private styleOfCoefficient(): Coefficient {
    const scanner = this.scanner;
    const isJoined = scanner.isNameNext() || scanner.peek() === TILDE || scanner.nextToken() === STAR;
    return isJoined ? Coefficient.Joined : Coefficient.Apart;
  }

  private readFactor(style: Coefficient): boolean {
    const { scanner, factors } = this;
    const followsBlank = scanner.peek() <= SPACE;
    const hasStar = scanner.nextToken() === STAR && (style !== Coefficient.Absent || factors.length > 0);
    if (hasStar && followsBlank && factors.length > 0) this.refuseRemark();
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
    const number = this.variables.read(style);
    factors.push(isNegated ? -number : number);
    return true;
  }

  private refuseRemark(): void {
    const remark = REMARK.exec(this.scanner.lookAtLine(LONGEST_COMMENT));
    if (!remark || this.variables.isKnown(remark[1])) return;
    const advice = "give a comment a line of its own, and write a product without '*'";
    throw this.scanner.error(`'${remark[0].trim()}' may be a comment or a product; ${advice}`);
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
