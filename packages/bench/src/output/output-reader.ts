import { JsonFormat } from './json-format';
import { Lines } from './lines';
import { Statements } from './statements';

/** Longer lines hold solutions or nothing of interest. */
const LONGEST_STATEMENT = 4096;

const COST_LINE = /^(o|COST|Optimization ?:)\s+([-+\d].*)$/;
const FIGURE_LINE = /^(?:[c%] )? *([A-Za-z]+(?: Steps)?) *: +(\d+)(?![.\d])(\+?)/;
const CONSEQUENCES = /^(?:[c%] )? *(?:(?:Brave|Cautious)(?: consequences)?|Consequences) *:/;
const COMMENT = /^(?:c(?:\s|$)|%|$)/;
const BITS_LINE = /^v[\s01]*$/;

/** Follows a solver's output: clasp's text or JSON, or the format of the ASP, SAT, MaxSAT or PB competitions. */
export class OutputReader extends Statements {
  private readonly lines = new Lines((line) => this.readLine(line));
  private readonly json = new JsonFormat(this);
  private seconds = 0;
  private valueLines: string[] = [];
  private modelIsComplete = false;
  /** What the line before has announced. */
  private announced?: 'atoms' | 'facts';

  push(text: string, seconds: number): void {
    this.seconds = seconds;
    this.lines.push(text);
  }

  /** Reads what has come since the last line break as a line. */
  endLine(seconds: number): void {
    this.seconds = seconds;
    this.lines.flush();
  }

  /** The words of each `v` line of the last model, or those of its JSON list. */
  valueWords(): string[][] | undefined {
    const printed = this.witness?.printed;
    if (printed && 'items' in printed) return [printed.items];
    if (this.valueLines.length === 0) return undefined;
    return this.valueLines.map((line) => line.split(/\s+/).slice(1));
  }

  private readLine(line: string | undefined): void {
    const { announced } = this;
    this.announced = undefined;
    if (line === undefined) {
      this.witness = undefined;
      this.valueLines = [];
    } else if (announced && !this.isStatement(line)) {
      this.witness = { printed: announced === 'atoms' ? { atoms: line } : { facts: line } };
    } else if (this.json.isOpen || /^\s*\{\s*("\w+"\s*:|$)/.test(line)) {
      this.json.readLine(line, this.seconds);
    } else if (/^v(\s|$)/.test(line)) {
      this.readValues(line);
    } else if (line.length < LONGEST_STATEMENT) {
      this.readStatement(line);
    }
  }

  /** No atom starts with a capital, so such a line shows that the announced answer was left out. */
  private isStatement(line: string): boolean {
    return /^(?!Stable Model:)[A-Z]/.test(line);
  }

  private readValues(line: string): void {
    // A 0 ends a list of literals, but not a row of bits.
    const last = this.valueLines.at(-1);
    const endsModel = last?.endsWith(' 0') && !(BITS_LINE.test(last) && BITS_LINE.test(line));
    if (this.modelIsComplete || endsModel) this.valueLines = [];
    this.valueLines.push(line);
    this.modelIsComplete = false;
  }

  private readStatement(line: string): void {
    const verdict = line.replace(/^s\s+/, '');
    const cost = COST_LINE.exec(line);
    const figure = FIGURE_LINE.exec(line);
    if (this.conclude(verdict)) {
      this.promisesModel = verdict !== line;
    } else if (verdict !== line) {
      this.garbledLine ??= line;
    } else if (cost) {
      this.readCost(cost[2], line);
      this.promisesModel = cost[1] === 'o';
      this.modelIsComplete = true;
    } else if (line === 'ANSWER' || /^Answer: \d/.test(line)) {
      this.witness = undefined;
      this.announced = line === 'ANSWER' ? 'facts' : 'atoms';
      // The ASP competition has no other word for satisfiable.
      if (line === 'ANSWER') this.conclude('SATISFIABLE');
    } else if (line.startsWith('c Answer')) {
      this.modelIsComplete = true;
    } else if (CONSEQUENCES.test(line)) {
      this.showsConsequences = true;
    } else if (figure) {
      this.noteFigure(figure[1], Number(figure[2]));
      if (figure[1] === 'Models') this.isExhausted = figure[3] === '';
    } else if (!COMMENT.test(line)) {
      this.strayLine ??= line;
    }
  }

  /** The ASP competition may write a priority after each cost, as in `3@1 20@2`. */
  private readCost(text: string, line: string): void {
    const words = text.split(/\s+/);
    if (!words.every((word) => /^[-+]?\d+(@-?\d+)?$/.test(word))) {
      this.garbledLine ??= line;
      return;
    }
    const levels = words.map((word) => word.split('@'));
    levels.sort(([, a = '0'], [, b = '0']) => Number(b) - Number(a));
    this.noteCost(
      levels.map(([cost]) => String(BigInt(cost))),
      this.seconds,
    );
  }
}
