/** Models of formulas, as the SAT, MaxSAT and pseudo-Boolean competitions ask. */
import {
  writeFormulaSolution,
  type FormulaSolution,
  type RunAnswer,
  type RunSummary,
  type StepSummary,
} from '@regatta/api';
import { explanationLines } from './explanation';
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

  /** Only a formula with queries has steps. Each gets its verdict, and then its model or its failed assumptions. */
  protected printStep({ status, core }: StepSummary): void {
    if (!this.outline.isIncremental) return;
    this.printVerdict(status);
    if (core) this.out.line(['f', ...core, 0].join(' '));
  }

  protected printSummary(summary: RunSummary): void {
    if (summary.costs && this.style.costs === Amount.None) this.out.line(`o ${summary.costs[0]}`);
    if (this.style.explains) for (const line of explanationLines(summary, 'formula')) this.comment(line);
    for (const line of summaryLines(summary, this.outline, this.style.statistics)) this.comment(line);
    if (!this.outline.isIncremental) this.printVerdict(summary.status);
    else if (summary.stop && summary.stop.reason !== 'searchLimit')
      this.printVerdict(this.best ? summary.status : 'UNKNOWN');
  }

  private printVerdict(status: RunSummary['status']): void {
    this.out.line(`s ${status}`);
    if (!this.best) return;
    if (this.consequenceHeading) this.comment(this.consequenceHeading);
    writeFormulaSolution(this.best, this.out);
    this.best = undefined;
  }

  private comment(text: string): void {
    this.out.line(`c ${text}`.trimEnd());
  }
}
