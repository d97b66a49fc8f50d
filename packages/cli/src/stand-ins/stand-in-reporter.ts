/** How a stand-in presents a run. */
import {
  REASONING_OPTIONS,
  type RunAnswer,
  type RunOutline,
  type RunSummary,
  type Solution,
} from '@regatta/api';
import { RegattaError, resolveOptions } from '@regatta/base';
import { JsonPrinter } from '../printing/json-printer';
import type { Outcome } from '../printing/outcome';
import { Amount, inputNamesOf, searchesByCores, type PrintStyle } from '../printing/printer';
import { Reporter, type Presentation } from '../reporter';
import { Output } from '../terminal/streams';
import type { Terminal } from '../terminal/terminal';
import { numbered, shownWords } from './answer-words';
import { bannerOf } from './identity';
import { Messages } from './messages';
import type { Request } from './request';
import { TextPrinter } from './text-printer';

function styleOf({ name, options, job }: Request): PrintStyle {
  const { quiet = [Amount.All], outf, stats = [0], verbose } = options;
  const [answers, costs = answers, calls = Amount.None] = outf === '3' ? [Amount.None] : quiet;
  return {
    answers,
    costs,
    calls,
    showsLowerBounds: searchesByCores(job),
    showsSteps: false,
    statistics: stats[0],
    isBare: verbose === 0 && (outf !== '2' || stats[0] === 0),
    solver: bannerOf(name),
    files: inputNamesOf(job),
    unprovedOptimum: 'unknown',
  };
}

export function describeStop(
  messages: Messages,
  { reason, message }: NonNullable<RunSummary['stop']>,
): string | undefined {
  if (reason === 'searchLimit') return undefined;
  if (reason === 'lostLane') return messages.warning(message);
  return reason === 'memory'
    ? messages.error(`std::bad_alloc\n  ${message}`)
    : messages.info('INTERRUPTED by signal!');
}

function presentationOf(request: Request, terminal: Terminal): Presentation {
  const { name, options, job } = request;
  const style = styleOf(request);
  const out = options.outf === '3' ? new Output(() => {}) : terminal.out;
  const jsonWords = (solution: Solution) => {
    const words = shownWords(solution, options.outHideAux);
    return solution.kind === 'formula' ? words.map(numbered) : words;
  };
  return {
    style,
    wantsStatistics: style.statistics > 0 || job.settings.threads !== undefined,
    printerFor(outline) {
      if (options.outf === '2') return new JsonPrinter(out, outline, style, jsonWords);
      const printer = new TextPrinter(out, outline, style, options);
      if (!terminal.surroundings.followsWorker || request.mode === 'clasp') printer.printBanner();
      return printer;
    },
    describeStop: (stop) => describeStop(new Messages(name), stop),
  };
}

/** What clasp warns of when the options keep a search from its usual end. */
function caveatOf({ job }: Request, { consequences }: RunOutline, { costs }: RunAnswer): string | undefined {
  const { number, optMode } = resolveOptions(REASONING_OPTIONS, job.settings);
  if (consequences) return number ? '#models not 0: last model may not cover consequences.' : undefined;
  if (costs.length === 0 || optMode?.name === 'optN') return undefined;
  if (optMode?.name !== 'enum')
    return number ? '#models not 0: optimality of last model not guaranteed.' : undefined;
  return optMode.bound ? undefined : 'opt-mode=enum: No bound given, optimize statement ignored.';
}

export class StandInReporter extends Reporter {
  private hasSearched = false;
  private hasAnswered = false;

  constructor(
    terminal: Terminal,
    private readonly request: Request,
    private readonly onSummary: (summary: RunSummary) => void,
  ) {
    super(terminal, presentationOf(request, terminal));
    // The banner comes before what scripts print. A formula's is a comment, so there it waits for the input.
    if (request.mode !== 'clasp' && request.options.outf !== '2') this.printer.begin(this.outline);
    terminal.out.flush();
  }

  override onAnswer(answer: RunAnswer): void {
    const caveat = !this.hasAnswered && caveatOf(this.request, this.outline, answer);
    if (caveat) this.terminal.context.warn(caveat);
    this.hasAnswered = true;
    super.onAnswer(answer);
  }

  override onOutline(outline: RunOutline): void {
    super.onOutline(outline);
    if (this.request.options.outf !== '2') this.printer.begin(outline);
  }

  override onEnd(summary: RunSummary): void {
    super.onEnd(summary);
    this.onSummary(summary);
  }

  protected override onSearch(): void {
    if (this.hasSearched && this.request.options.singleShot)
      throw new RegattaError('program', 'Program updates not supported!\n  --single-shot allows one step');
    this.hasSearched = true;
    this.printer.beginSearch();
    this.terminal.out.flush();
  }

  /** To clasp, a finished enumeration under costs has found the optimum, though it does not say which that is. */
  protected override outcomeOf<Summary extends Omit<Outcome, 'hasCosts'>>(
    summary: Summary,
  ): Summary & Outcome {
    const outcome = super.outcomeOf(summary);
    const { optMode } = resolveOptions(REASONING_OPTIONS, this.request.job.settings);
    if (!outcome.hasCosts || optMode?.name !== 'enum') return outcome;
    return { ...outcome, costs: undefined, status: outcome.isComplete ? 'OPTIMUM FOUND' : outcome.status };
  }
}
