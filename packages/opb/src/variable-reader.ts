import { FIRST_NAMED, type Formula, type FormulaBuilder } from '@regatta/ir';
import { type Coefficient, Hyphen, hyphenAfter, mayBeDifference, unclearHyphen } from './hyphens';
import { EQUALS, EXCLAMATION, FIRST_NON_ASCII, MINUS, type OpbScanner, QUOTE } from './opb-scanner';

const SLASH = 0x2f;
const LONGEST_LOOK = 200;

/** A spelling that has a second reading if the file has certain other variables. */
interface Doubt {
  readonly line: number;
  readonly problem: string;
  applies(isVariable: (name: string) => boolean): boolean;
}

/** Reads the names of variables, and refuses those that solvers would read in different ways. */
export class VariableReader {
  /** Whether the file has a constant, or a term without a coefficient. */
  isTerse = false;
  private readonly doubts = new Map<string, Doubt>();
  private readonly foreignNumbers = new Map<string, number>();

  constructor(
    private readonly scanner: OpbScanner,
    private readonly builder: FormulaBuilder,
  ) {}

  /** Reads the name that comes next, and returns its variable's number. */
  read(coefficient: Coefficient): number {
    const { scanner } = this;
    const { name } = scanner;
    name.clear();
    if (scanner.peek() === QUOTE) this.readQuoted();
    else this.readUnquoted(coefficient);
    let allBits = 0;
    for (let index = 0; index < name.length; index++) allBits |= name.data[index];
    return allBits < FIRST_NON_ASCII
      ? this.builder.variableNamed(name.data, name.length)
      : this.foreignVariable();
  }

  /** Whether `name` has been read so far, or is like `x7`. */
  isKnown(name: string): boolean {
    return this.builder.knownNumberOf(Buffer.from(name)) !== undefined;
  }

  /** Settles the doubts, now that all variables are known. */
  check(formula: Formula): void {
    if (this.doubts.size === 0) return;
    const numbers = new Set(formula.numbers?.filter((number) => number < FIRST_NAMED));
    const isVariable = (name: string): boolean => {
      const number = this.builder.knownNumberOf(Buffer.from(name));
      return number !== undefined && (number >= FIRST_NAMED || numbers.has(number));
    };
    for (const doubt of this.doubts.values()) {
      if (doubt.applies(isVariable)) throw this.scanner.error(doubt.problem, doubt.line);
    }
  }

  /** Editors write `ö` as one character or as two. It is one variable, which keeps its first spelling. */
  private foreignVariable(): number {
    const composed = this.scanner.nameText().normalize();
    const number = this.foreignNumbers.get(composed) ?? this.builder.variableNamed(this.scanner.name.view());
    this.foreignNumbers.set(composed, number);
    return number;
  }

  private readQuoted(): void {
    this.scanner.readQuoted();
    const name = this.scanner.nameText();
    const bare = name.slice(1, -1);
    const problem = `${name} and ${bare} may be one variable or two; spell them alike, or rename one`;
    this.doubt(problem, (isVariable) => isVariable(bare));
  }

  private readUnquoted(coefficient: Coefficient): void {
    const { scanner } = this;
    scanner.readNamePart();
    if (scanner.peek() === MINUS) return this.readHyphenated(coefficient);
    const last = scanner.name.data[scanner.name.length - 1];
    if (scanner.peek() === EXCLAMATION) this.doubtRelation(`${scanner.nameText()}!`, '!=');
    else if ((last === EXCLAMATION || last === SLASH) && scanner.skipBlanks() === EQUALS)
      this.doubtRelation(scanner.nameText().slice(0, -1), `${String.fromCharCode(last)}=`);
  }

  private readHyphenated(coefficient: Coefficient): void {
    const { scanner } = this;
    const rest = scanner.lookAtLine(LONGEST_LOOK);
    const hyphen = hyphenAfter(scanner.nameText(), rest, coefficient, (name) => this.isKnown(name));
    if (hyphen === Hyphen.Minus) return;
    while (scanner.peek() === MINUS) {
      scanner.name.push(scanner.next());
      scanner.readNamePart();
    }
    const { line } = scanner;
    const name = scanner.nameText();
    if (hyphen === Hyphen.Unclear || scanner.mayStartTerm(name))
      throw scanner.error(unclearHyphen(name), line);
    if (this.builder.knownNumberOf(scanner.name.view()) !== undefined) return;
    this.doubt(unclearHyphen(name), (isVariable) => mayBeDifference(name, this.isTerse, isVariable), line);
  }

  /** The first character of `sign` may end a name. `rival` is the variable of the reading that was not taken. */
  private doubtRelation(rival: string, sign: string): void {
    const problem = `'${sign}' may be a relation, or the end of a name and '=', as ${rival} is a variable too`;
    this.doubt(`${problem}; write ' != ', or the name in double quotes`, (isVariable) => isVariable(rival));
  }

  private doubt(problem: string, applies: Doubt['applies'], line = this.scanner.line): void {
    if (!this.doubts.has(problem)) this.doubts.set(problem, { line, problem, applies });
  }
}
