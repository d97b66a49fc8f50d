import type { RunAnswer, RunOutline, RunSummary, StepSummary } from '@regatta/api';
import type { Output } from '../terminal/streams';

const HEADINGS = { brave: 'Brave consequences:', cautious: 'Cautious consequences:' };

export const enum Amount {
  All,
  Last,
  None,
}

export interface PrintStyle {
  readonly answers: Amount;
  readonly costs: Amount;
  readonly showsLowerBounds: boolean;
  readonly showsSteps: boolean;
  readonly statistics: number;
  readonly files: readonly string[];
}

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
    protected readonly outline: RunOutline,
    protected readonly style: PrintStyle,
  ) {}

  answer(answer: RunAnswer): void {
    this.last = answer;
    this.printDue(answer, Amount.All);
    // No later answer will better it, so it is as final as the last one.
    if (answer.isOptimal) this.printLast();
  }

  endStep(summary: StepSummary): void {
    this.printLast();
    this.printStep(summary);
  }

  end(summary: RunSummary): void {
    this.printLast();
    this.printSummary(summary);
  }

  abstract lowerBound(costs: readonly bigint[]): void;
  protected abstract printAnswer(answer: RunAnswer, parts: AnswerParts): void;
  protected abstract printStep(summary: StepSummary): void;
  protected abstract printSummary(summary: RunSummary): void;

  protected get consequenceHeading(): string | undefined {
    const { consequences } = this.outline;
    return consequences && HEADINGS[consequences];
  }

  private printLast(): void {
    if (this.last) this.printDue(this.last, Amount.Last);
    this.last = undefined;
  }

  private printDue(answer: RunAnswer, amount: Amount): void {
    const solution = this.style.answers === amount;
    const costs = answer.costs.length > 0 && this.style.costs === amount;
    if (solution || costs) this.printAnswer(answer, { solution, costs });
  }
}
