import type { Cost, Verdict } from '../plan';
import { COUNTERS, type Counters, type Improvement } from '../result';

/** Only `v` lines are needed whole; an answer set's line may be longer than a string can be. */
const LONGEST_OTHER_LINE = 4096;

const VERDICTS = new Map<string, Verdict | undefined>([
  ['SATISFIABLE', 'SAT'],
  ['UNSATISFIABLE', 'UNSAT'],
  ['INCONSISTENT', 'UNSAT'],
  ['OPTIMUM FOUND', 'OPTIMUM'],
  ['OPTIMUM', 'OPTIMUM'],
  ['UNKNOWN', undefined],
]);

const COST_LINE = /^(?:o|Optimization ?:)((?: +-?\d+)+)$/;
const COUNTER_LINE = /^(?:c )?([A-Za-z]+) *: +(\d+)(?![.\d])/;

/** Follows a solver's output, in the format of the SAT, MaxSAT and PB competitions or in clasp's. */
export class OutputReader {
  verdict?: Verdict;
  /** Whether there were `s` or `o` lines, which promise `v` lines with any solution. */
  promisesModel = false;
  /** The last cost printed. */
  cost?: Cost;
  readonly improvements: Improvement[] = [];
  readonly counters: Counters = {};

  private valueLines: string[] = [];
  private modelIsComplete = false;
  private partialLine = '';
  private inValueLine = false;

  /** Of the improvements within `resolution` seconds, only the last is kept. */
  constructor(private readonly resolution: number) {}

  push(text: string, seconds: number): void {
    for (const [index, piece] of text.split('\n').entries()) {
      if (index > 0) this.endLine(seconds);
      if (this.partialLine === '') this.inValueLine = piece.startsWith('v');
      if (this.inValueLine || this.partialLine.length < LONGEST_OTHER_LINE) this.partialLine += piece;
    }
  }

  /** Reads what has come since the last line break as a line. */
  endLine(seconds: number): void {
    const line = this.partialLine.trimEnd();
    this.partialLine = '';
    if (/^v(\s|$)/.test(line)) this.readValues(line);
    else if (line.length < LONGEST_OTHER_LINE) this.readOther(line, seconds);
  }

  /** The words of the last model's `v` lines. */
  valueWords(): string[] | undefined {
    if (this.valueLines.length === 0) return undefined;
    return this.valueLines.flatMap((line) => line.split(/\s+/).slice(1));
  }

  private readValues(line: string): void {
    if (this.modelIsComplete) this.valueLines = [];
    this.valueLines.push(line);
    this.modelIsComplete = line.endsWith(' 0');
  }

  private readOther(line: string, seconds: number): void {
    const verdict = line.replace(/^s +/, '');
    if (VERDICTS.has(verdict)) {
      this.verdict = VERDICTS.get(verdict);
      this.promisesModel = verdict !== line;
      return;
    }
    const cost = COST_LINE.exec(line)?.[1];
    if (cost) this.promisesModel = line.startsWith('o');
    if (cost) this.readCost(cost.trim().split(/ +/), seconds);
    if (cost || line.startsWith('c Answer')) this.modelIsComplete = true;

    const [, name, value] = COUNTER_LINE.exec(line) ?? [];
    const counter = COUNTERS.find((known) => known === name?.toLowerCase());
    if (counter) this.counters[counter] = Number(value);
  }

  private readCost(cost: Cost, seconds: number): void {
    if (cost.join() === this.cost?.join()) return;
    this.cost = cost;
    const slotOf = (time: number) => Math.floor(time / this.resolution);
    const last = this.improvements.at(-1);
    if (last && slotOf(last.seconds) === slotOf(seconds)) this.improvements.pop();
    this.improvements.push({ seconds, cost });
  }
}
