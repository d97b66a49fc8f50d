/** Listens to a run for the command line: results go to a printer, and the rest to standard error. */
import { ANSWER_OUTPUT_OPTIONS, ICLINGO_OPTIONS, SEARCH_OPTIONS } from '@regatta/api';
import type { RunAnswer, RunListener, RunOutline, RunSummary, Stage, StepSummary } from '@regatta/api';
import { resolveOptions, type Settings } from '@regatta/base';
import { FormulaPrinter } from './printing/formula-printer';
import { JsonPrinter } from './printing/json-printer';
import { Amount, type Printer, type PrintStyle } from './printing/printer';
import { ProgramPrinter } from './printing/program-printer';
import type { Terminal } from './terminal/terminal';

const OPTIONS = { ...ANSWER_OUTPUT_OPTIONS, ...ICLINGO_OPTIONS, optStrategy: SEARCH_OPTIONS.optStrategy };

export class Reporter implements RunListener {
  readonly wantsSolutions: boolean;
  readonly wantsStatistics: boolean;
  summary: RunSummary | undefined;
  private readonly style: PrintStyle;
  private readonly isJson: boolean;
  private outline: RunOutline = { kind: 'program', isIncremental: false, listsModels: false };
  private madePrinter: Printer | undefined;
  private stage: Stage = 'reading';
  private nextStep: number | undefined;
  private conflicts: number | undefined;
  private lastAnswer: RunAnswer | undefined;
  private lowerBound: readonly bigint[] | undefined;

  constructor(
    private readonly terminal: Terminal,
    settings: Settings,
    files: readonly string[],
    private readonly countsSteps: boolean,
  ) {
    const { quiet = [Amount.All], outf, stats = 0, istats, optStrategy } = resolveOptions(OPTIONS, settings);
    const [answers, costs = answers] = quiet;
    const showsLowerBounds = optStrategy?.name === 'usc' && costs === Amount.All;
    this.style = { answers, costs, showsLowerBounds, showsSteps: istats, statistics: stats, files };
    this.isJson = outf === '2';
    this.wantsSolutions = answers !== Amount.None;
    this.wantsStatistics = stats > 0 || istats;
    terminal.describeProgress = () => this.describeProgress();
  }

  onOutline(outline: RunOutline): void {
    this.outline = { ...outline, isIncremental: outline.isIncremental || this.countsSteps };
  }

  onStage(stage: Stage): void {
    this.stage = stage;
    if (stage === 'preprocessing' || stage === 'solving') this.terminal.stayOnThread();
    this.note(1, `${stage}...`);
  }

  onSizes(sizes: Readonly<Record<string, number>>): void {
    for (const [name, size] of Object.entries(sizes)) this.note(2, `${name}: ${size}`);
  }

  onAnswer(answer: RunAnswer): void {
    this.printer.answer(answer);
    this.lastAnswer = answer;
  }

  onLowerBound(costs: readonly bigint[]): void {
    this.printer.lowerBound(costs);
    this.lowerBound = costs;
    this.note(2, `lower bound: ${costs.join(' ')}`);
  }

  onConflicts(conflicts: number): void {
    this.conflicts = conflicts;
  }

  onStep(summary: StepSummary): void {
    this.printer.endStep(summary);
    this.lastAnswer = this.lowerBound = undefined;
    if (this.outline.isIncremental) this.nextStep = summary.step + 1;
  }

  onEnd(summary: RunSummary): void {
    this.summary = summary;
    if (summary.stop) this.terminal.report(`% stopped: ${summary.stop.message}`);
    this.printer.end(summary);
    this.terminal.finish();
  }

  /** Made late, when the kind of input is known and no error can come before its first line any more. */
  private get printer(): Printer {
    const Format = this.isJson
      ? JsonPrinter
      : this.outline.kind === 'formula'
        ? FormulaPrinter
        : ProgramPrinter;
    return (this.madePrinter ??= new Format(this.terminal.out, this.outline, this.style));
  }

  private describeProgress(): string[] {
    const { stage, nextStep, conflicts, lastAnswer, lowerBound } = this;
    const parts = [nextStep === undefined ? stage : `${stage} step ${nextStep}`];
    if (conflicts !== undefined) parts.push(`${conflicts} conflicts`);
    if (lastAnswer) parts.push(`${lastAnswer.number} found`);
    if (lastAnswer?.costs.length) parts.push(`best ${lastAnswer.costs.join(' ')}`);
    if (lowerBound) parts.push(`at least ${lowerBound.join(' ')}`);
    return parts;
  }

  private note(verbosity: number, text: string): void {
    if (this.terminal.verbosity >= verbosity) this.terminal.report(`% ${text}`);
  }
}
