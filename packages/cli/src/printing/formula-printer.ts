/** Models of formulas, as the SAT, MaxSAT and pseudo-Boolean competitions ask. */
import { writeFormulaSolution, type FormulaSolution, type RunAnswer, type RunSummary } from '@regatta/api';
import { Amount, Printer, type AnswerParts } from './printer';
import { labelled, summaryLines } from './summary-lines';

export class FormulaPrinter extends Printer {
  /** The competitions want one model, after the `s` line. */
  private best: FormulaSolution | undefined;

  lowerBound(costs: readonly bigint[]): void {
    if (this.style.showsLowerBounds) this.comment(labelled('Lower bound', costs.join(' ')));
  }

  protected printAnswer({ number, solution, costs }: RunAnswer, parts: AnswerParts): void {
    if (parts.costs) this.out.line(`o ${costs[0]}`);
    if (!parts.solution || solution?.kind !== 'formula') return;
    if (this.outline.listsModels) {
      this.comment(`Answer: ${number}`);
      writeFormulaSolution(solution, this.out);
    } else this.best = solution;
  }

  protected printStep(): void {
    // A formula has one step, which the summary describes.
  }

  protected printSummary(summary: RunSummary): void {
    if (summary.costs && this.style.costs === Amount.None) this.out.line(`o ${summary.costs[0]}`);
    for (const line of summaryLines(summary, this.outline, this.style.statistics)) this.comment(line);
    this.out.line(`s ${summary.status}`);
    if (!this.best) return;
    if (this.consequenceHeading) this.comment(this.consequenceHeading);
    writeFormulaSolution(this.best, this.out);
  }

  private comment(text: string): void {
    this.out.line(`c ${text}`.trimEnd());
  }
}
