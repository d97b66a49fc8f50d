import { SEARCH_OPTIONS, type Job, type RunAnswer, type RunOutline } from '@regatta/api';
import { resolveOptions } from '@regatta/base';
import type { Output } from '../terminal/streams';
import type { RunOutcome, StepOutcome } from './outcome';

const HEADINGS = { brave: 'Brave consequences:', cautious: 'Cautious consequences:' };

export const enum Amount {
  All,
  Last,
  None,
}

export interface PrintStyle {
  readonly answers: Amount;
  readonly costs: Amount;
  /** The summaries of single steps, as clasp 3 prints them. */
  readonly calls: Amount;
  readonly showsLowerBounds: boolean;
  readonly showsSteps: boolean;
  readonly statistics: number;
  /** Nothing but answers and the verdict. */
  readonly isBare: boolean;
  readonly solver: string;
  readonly files: readonly string[];
  readonly explains?: boolean;
  /** What JSON says of a cost that may not be the best. */
  readonly unprovedOptimum: 'no' | 'unknown';
}

export const inputNamesOf = ({ inputs }: Job): string[] =>
  inputs.map((input) => (input === '-' ? 'stdin' : String(input)));

/** Only then are lower bounds the way that the search was asked to take. */
export const searchesByCores = ({ settings }: Job): boolean =>
  resolveOptions({ optStrategy: SEARCH_OPTIONS.optStrategy }, settings).optStrategy?.name === 'usc';

/** What of an answer is to be printed now. */
export interface AnswerParts {
  readonly solution: boolean;
  readonly costs: boolean;
}

/** One of the output formats. This class decides which answers are printed, and when. */
export abstract class Printer {
  private last: RunAnswer | undefined;

  constructor(
    protected readonly out: Output,
    protected outline: RunOutline,
    protected readonly style: PrintStyle,
  ) {}

  /** For a printer that is made before the input has been read. */
  begin(outline: RunOutline): void {
    this.outline = outline;
  }

  beginSearch(): void {
    // Most formats do not mention it.
  }

  answer(answer: RunAnswer): void {
    this.last = answer;
    this.printDue(answer, Amount.All);
    // No later answer will better it, so it is as final as the last one.
    if (answer.isOptimal) this.printLast();
  }

  endStep(summary: StepOutcome): void {
    this.printLast();
    this.printStep(summary);
  }

  end(summary: RunOutcome): void {
    this.printLast();
    this.printSummary(summary);
  }

  abstract lowerBound(costs: readonly bigint[]): void;
  protected abstract printAnswer(answer: RunAnswer, parts: AnswerParts): void;
  protected abstract printStep(summary: StepOutcome): void;
  protected abstract printSummary(summary: RunOutcome): void;

  protected amountOf?(answer: RunAnswer): Amount;

  protected get consequenceHeading(): string | undefined {
    const { consequences } = this.outline;
    return consequences && HEADINGS[consequences];
  }

  private printLast(): void {
    if (this.last) this.printDue(this.last, Amount.Last);
    this.last = undefined;
  }

  private printDue(answer: RunAnswer, amount: Amount): void {
    const solution = (this.amountOf?.(answer) ?? this.style.answers) === amount;
    const costs = answer.costs.length > 0 && this.style.costs === amount;
    if (solution || costs) this.printAnswer(answer, { solution, costs });
  }
}
