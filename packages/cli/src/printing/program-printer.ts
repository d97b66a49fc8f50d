/** Answer sets, as the guide prints them. */
import type { ProgramSolution, RunAnswer, RunSummary, StepSummary } from '@regatta/api';
import { explanationLines } from './explanation';
import { Amount, Printer, type AnswerParts } from './printer';
import { labelled, stepLines, summaryLines } from './summary-lines';

const SPACE = 0x20;

export class ProgramPrinter extends Printer {
  lowerBound(costs: readonly bigint[]): void {
    if (this.style.showsLowerBounds) this.out.line(labelled('Lower bound', costs.join(' ')));
  }

  protected printAnswer({ number, solution, costs }: RunAnswer, parts: AnswerParts): void {
    if (parts.solution && solution?.kind === 'program') {
      this.out.line(this.consequenceHeading ?? `Answer: ${number}`);
      this.printAtoms(solution);
    }
    if (parts.costs) this.printCosts(costs);
  }

  protected printStep(summary: StepSummary): void {
    if (this.style.showsSteps) for (const line of stepLines(summary)) this.out.line(line);
  }

  protected printSummary(summary: RunSummary): void {
    if (summary.costs && this.style.costs === Amount.None) this.printCosts(summary.costs);
    const explanation = this.style.explains ? [...explanationLines(summary, 'program'), ''] : [];
    const lines = [
      summary.status,
      '',
      ...explanation,
      ...summaryLines(summary, this.outline, this.style.statistics),
    ];
    for (const line of lines) this.out.line(line);
  }

  private printAtoms({ symbols, names }: ProgramSolution): void {
    const { out } = this;
    for (let index = 0; index < symbols.length; index++) {
      if (index > 0) out.byte(SPACE);
      names.write(symbols[index], out);
    }
    out.line();
  }

  private printCosts(costs: readonly bigint[]): void {
    this.out.line(`Optimization: ${costs.join(' ')}`);
  }
}
