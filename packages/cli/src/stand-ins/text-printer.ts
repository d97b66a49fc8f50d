/** clasp 3's text: its own format, that of the ASP competition, and those of the SAT and pseudo-Boolean ones. */
import { isPseudoBoolean } from '@regatta/api';
import type { FormulaSolution, ProgramSolution, RunAnswer, RunOutline, Status } from '@regatta/api';
import { boundsOf, type Outcome, type RunOutcome, type StepOutcome } from '../printing/outcome';
import { Amount, Printer, type AnswerParts, type PrintStyle } from '../printing/printer';
import type { Output } from '../terminal/streams';
import { formattedVariable, shownWords, type AtomFormat } from './answer-words';
import type { Request } from './request';
import { progressionRow, statisticRows, summaryRows, type Row, type Totals } from './summary-rows';

/** What starts each kind of line. */
interface Layout {
  readonly comment: string;
  readonly values: string;
  readonly costs: string;
  readonly atomFormat?: AtomFormat;
  verdict(status: Status): string | undefined;
}

const COMPETITION_VERDICTS: Partial<Record<Status, string>> = {
  UNSATISFIABLE: 'INCONSISTENT',
  'OPTIMUM FOUND': 'OPTIMUM',
  UNKNOWN: 'UNKNOWN',
};

const PROGRAM: Layout = { comment: '', values: '', costs: 'Optimization: ', verdict: (status) => status };
const FORMULA: Layout = { comment: 'c ', values: 'v ', costs: 'o ', verdict: (status) => `s ${status}` };
const COMPETITION: Layout = {
  comment: '% ',
  values: 'ANSWER\n',
  costs: 'COST ',
  atomFormat: { before: '', marker: 's', after: '.' },
  verdict: (status) => COMPETITION_VERDICTS[status],
};

const LABEL_WIDTH = 13;
const LONGEST_FILE_NAME = 40;
/** A line of values ends once it is so long. */
const VALUES_WIDTH = 70;
const CALL_RULE = `${'-'.repeat(76)}|`;
const TOTAL_RULE = `${'='.repeat(31)} Accumulation ${'='.repeat(31)}|`;

export class TextPrinter extends Printer {
  private readonly layout: Layout;
  private readonly separator: string;
  private readonly atomFormat: AtomFormat | undefined;
  private calls = 0;
  private lastCall: Outcome | undefined;
  private bestCosts: readonly bigint[] | undefined;

  constructor(
    out: Output,
    outline: RunOutline,
    style: PrintStyle,
    private readonly options: Request['options'],
  ) {
    const layout = outline.kind === 'formula' ? FORMULA : options.outf === '1' ? COMPETITION : PROGRAM;
    const printsLast = layout === COMPETITION && !options.quiet;
    super(out, outline, printsLast ? { ...style, answers: Amount.Last, costs: Amount.Last } : style);
    this.layout = layout;
    this.separator = options.outIfs ?? ' ';
    this.atomFormat = options.outAtomf ?? layout.atomFormat;
  }

  printBanner(): void {
    const { style } = this;
    const [file, ...others] = style.files;
    const shortened = file.length < LONGEST_FILE_NAME ? file : `...${file.slice(2 - LONGEST_FILE_NAME)}`;
    this.remark(style.solver);
    this.remark(`Reading from ${shortened}${others.length > 0 ? ' ...' : ''}`);
  }

  override beginSearch(): void {
    this.calls++;
    this.bestCosts = undefined;
    if (this.style.calls !== Amount.None) this.remark(CALL_RULE);
    this.remark('Solving...');
  }

  override answer(answer: RunAnswer): void {
    this.bestCosts = answer.costs;
    super.answer(answer);
  }

  lowerBound(costs: readonly bigint[]): void {
    if (!this.style.showsLowerBounds || this.style.costs !== Amount.All) return;
    this.comment(progressionRow(costs, this.bestCosts));
  }

  /** The pseudo-Boolean competition wants one model. */
  protected override amountOf({ solution }: RunAnswer): Amount {
    const isLastOnly =
      !this.options.quiet && solution?.kind === 'formula' && isPseudoBoolean(solution.formula);
    return isLastOnly ? Amount.Last : this.style.answers;
  }

  protected printAnswer({ number, solution, costs }: RunAnswer, parts: AnswerParts): void {
    const { consequences } = this.outline;
    if (parts.solution && solution) {
      this.remark(`Answer: ${number}`);
      this.out.text(this.layout.values);
      if (solution.kind === 'program') this.printAtoms(solution);
      else this.printVariables(solution);
      if (consequences) this.comment(`Consequences: [${boundsOf(solution, consequences).join(';')}]`);
    }
    if (parts.costs) this.out.line(this.layout.costs + costs.join(this.separatorAfter(this.layout.costs)));
  }

  protected printStep(outcome: StepOutcome): void {
    if (this.style.calls === Amount.All) this.printResult(outcome, this.rowsOf(outcome));
    if (this.style.calls === Amount.Last) this.lastCall = outcome;
  }

  protected printSummary(outcome: RunOutcome): void {
    const { lastCall, style } = this;
    if (lastCall) this.printResult(lastCall, this.rowsOf(lastCall));
    if (style.calls !== Amount.None) this.remark(TOTAL_RULE);
    this.printResult(outcome, [
      ...this.rowsOf(outcome, { calls: Math.max(this.calls, 1), lanes: outcome.lanes }),
      ...statisticRows(outcome, style.statistics),
    ]);
  }

  private rowsOf(outcome: Outcome, totals?: Totals): Row[] {
    return summaryRows(outcome, this.outline, this.separatorAfter(this.layout.costs), totals);
  }

  private printResult({ status }: Outcome, rows: readonly Row[]): void {
    const verdict = this.layout.verdict(status);
    if (verdict) this.out.line(verdict);
    if (this.style.isBare && this.style.statistics === 0) return;
    const width = LABEL_WIDTH + this.layout.comment.length;
    for (const row of rows)
      this.comment(typeof row === 'string' ? row : `${row[0].padEnd(width)}: ${row[1]}`);
  }

  private printAtoms(solution: ProgramSolution): void {
    const { out, separator, atomFormat } = this;
    const { before = '', after = '' } = atomFormat?.marker === 'd' ? {} : (atomFormat ?? {});
    if (this.options.outHideAux)
      return out.line(
        shownWords(solution, true)
          .map((atom) => before + atom + after)
          .join(separator),
      );
    const { symbols, names } = solution;
    const between = after + separator + before;
    for (let index = 0; index < symbols.length; index++) {
      out.text(index === 0 ? before : between);
      names.write(symbols[index], out);
    }
    out.line(symbols.length > 0 ? after : '');
  }

  private printVariables(solution: FormulaSolution): void {
    const { values } = this.layout;
    const separator = this.separatorAfter(values);
    const words = shownWords(solution, this.options.outHideAux).map((word) =>
      formattedVariable(word, this.atomFormat),
    );
    let width = 0;
    for (const word of words) {
      const isFull = width >= VALUES_WIDTH && this.separator === ' ';
      if (width > 0) this.out.text(isFull ? `\n${values}` : separator);
      width = width === 0 || isFull ? word.length : width + 1 + word.length;
      this.out.text(word);
    }
    this.out.line(isPseudoBoolean(solution.formula) ? '' : `${width > 0 ? separator : ''}0`);
  }

  /** A separator that starts a line repeats that line's start. */
  private separatorAfter(start: string): string {
    return this.separator === '\n' ? `\n${start}` : this.separator;
  }

  private comment(text: string): void {
    this.out.line(this.layout.comment + text);
  }

  private remark(text: string): void {
    if (!this.style.isBare) this.comment(text);
  }
}
