/** Listens to a run for the command line: results go to a printer, and the rest to standard error. */
import type { RunAnswer, RunListener, RunOutline, RunSummary, Stage, StepSummary } from '@regatta/api';
import { boundsOf, type Outcome } from './printing/outcome';
import { Amount, type Printer, type PrintStyle } from './printing/printer';
import { SearchClock } from './printing/search-clock';
import type { Terminal } from './terminal/terminal';

/** How a command presents a run. */
export interface Presentation {
  readonly style: PrintStyle;
  readonly wantsStatistics: boolean;
  printerFor(outline: RunOutline): Printer;
  /** The line for standard error. */
  describeStop(stop: NonNullable<RunSummary['stop']>): string | undefined;
}

export class Reporter implements RunListener {
  readonly wantsStatistics: boolean;
  summary: RunSummary | undefined;
  protected outline: RunOutline = { kind: 'program', isIncremental: false, listsModels: false };
  private readonly clock = new SearchClock();
  private madePrinter: Printer | undefined;
  private stage: Stage = 'reading';
  private nextStep: number | undefined;
  private conflicts: number | undefined;
  /** Of the latest search. */
  private lastAnswer: RunAnswer | undefined;
  private lowerBound: readonly bigint[] | undefined;
  private answers = 0;

  constructor(
    protected readonly terminal: Terminal,
    private readonly presentation: Presentation,
  ) {
    this.wantsStatistics = presentation.wantsStatistics;
    terminal.describeProgress = () => this.describeProgress();
  }

  /** Consequences are counted even if they are not printed. */
  get wantsSolutions(): boolean {
    return this.presentation.style.answers !== Amount.None || this.outline.consequences !== undefined;
  }

  onOutline(outline: RunOutline): void {
    this.outline = outline;
  }

  onStage(stage: Stage): void {
    this.stage = stage;
    if (stage === 'preprocessing' || stage === 'solving') this.terminal.stayOnThread();
    this.note(1, `${stage}...`);
    if (stage !== 'solving' || this.clock.isSearching) return;
    this.clock.beginSearch();
    this.lastAnswer = this.lowerBound = undefined;
    this.onSearch?.();
  }

  onSizes(sizes: Readonly<Record<string, number>>): void {
    for (const [name, size] of Object.entries(sizes)) this.note(2, `${name}: ${size}`);
  }

  onAnswer(answer: RunAnswer): void {
    this.clock.noteAnswer();
    this.printer.answer(answer);
    this.lastAnswer = answer;
    this.answers++;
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
    const costs = this.lastAnswer?.costs.length ? this.lastAnswer.costs : undefined;
    this.printer.endStep(
      this.outcomeOf({ costs, ...summary, times: this.clock.endStep(summary.isComplete) }),
    );
    if (this.outline.isIncremental) this.nextStep = summary.step + 1;
  }

  onEnd(summary: RunSummary): void {
    this.summary = summary;
    this.printEnd(summary);
  }

  /** Ends the output of a run that an error has cut short. */
  onFailure(): void {
    const seconds = { reading: 0, grounding: 0, preprocessing: 0, solving: 0 };
    const { answers } = this;
    this.printEnd({ status: 'UNKNOWN', isComplete: false, answers, steps: 0, seconds, sizes: {}, lanes: [] });
  }

  private printEnd(summary: RunSummary): void {
    const { clock, terminal } = this;
    const wasSearching = clock.isSearching;
    clock.endStep(summary.isComplete);
    const reason = summary.stop && this.presentation.describeStop(summary.stop);
    if (reason) terminal.report(reason);
    this.printer.end(this.outcomeOf({ ...summary, times: clock.totals, wasSearching }));
    terminal.finish();
  }

  /** When a step's search begins. */
  protected onSearch?(): void;

  protected outcomeOf<Summary extends Omit<Outcome, 'hasCosts'>>(summary: Summary): Summary & Outcome {
    const kind = this.outline.consequences;
    const solution = summary.status === 'UNKNOWN' ? undefined : this.lastAnswer?.solution;
    const consequences = kind && solution && boundsOf(solution, kind, summary.isComplete);
    return { ...summary, hasCosts: summary.costs !== undefined, consequences };
  }

  /** Made late, when the kind of input is known and no error can come before its first line any more. */
  protected get printer(): Printer {
    return (this.madePrinter ??= this.presentation.printerFor(this.outline));
  }

  private describeProgress(): string[] {
    const { stage, nextStep, conflicts, lastAnswer, lowerBound } = this;
    const parts = [nextStep === undefined ? stage : `${stage} step ${nextStep}`];
    if (conflicts !== undefined) parts.push(`${conflicts} conflicts`);
    if (!this.clock.isSearching) return parts;
    if (lastAnswer) parts.push(`${lastAnswer.number} found`);
    if (lastAnswer?.costs.length) parts.push(`best ${lastAnswer.costs.join(' ')}`);
    if (lowerBound) parts.push(`at least ${lowerBound.join(' ')}`);
    return parts;
  }

  private note(verbosity: number, text: string): void {
    if (this.terminal.verbosity >= verbosity) this.terminal.report(`% ${text}`);
  }
}
