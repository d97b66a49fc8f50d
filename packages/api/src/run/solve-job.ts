/** A whole run: reads the input, then grounds, translates and searches it step by step. */
import { RegattaError, resolveOptions, Stopped } from '@regatta/base';
import type { ProofLog } from '@regatta/ir';
import { Portfolio } from '@regatta/portfolio';
import { CHECKING_OPTIONS } from '../options/reasoning';
import { openProblem } from '../sources/open-problem';
import type { ProblemSource } from '../sources/problem-source';
import { isAllocationFailure } from '../watchdog';
import { configureJob, portfolioConfig } from './configure-portfolio';
import type { RunListener, RunOutline, RunSummary } from './events';
import type { Host, Job } from './job';
import { OutputFile } from './output-file';
import { racesOf, listsModels, reasoningOf, type Reasoning } from './plan';
import { StepSearch, type SearchSetting } from './step-search';
import { Stopwatch } from './stopwatch';

const SETBACKS = {
  searchLimit: 'the search limit was reached',
  lostLane: 'a lane failed, so its part of the search space was not searched',
};

type Sizes = RunSummary['sizes'];

function sumOf(first: Sizes, second: Sizes = {}): Sizes {
  const sum = { ...first };
  for (const [name, size] of Object.entries(second)) sum[name] = (sum[name] ?? 0) + size;
  return sum;
}

class Run {
  private readonly reasoning: Reasoning;
  private readonly stopwatch: Stopwatch;
  private source: ProblemSource | undefined;
  private portfolio: Portfolio | undefined;
  private proofFile: OutputFile | undefined;
  private search: StepSearch | undefined;
  private earlierAnswers = 0;
  private earlierConflicts = 0;
  private earlierSizes: Sizes = {};

  constructor(
    private job: Job,
    private readonly host: Host,
    private readonly listener: RunListener,
  ) {
    this.reasoning = reasoningOf(job.settings);
    this.stopwatch = new Stopwatch((stage) => listener.onStage?.(stage));
  }

  async perform(): Promise<void> {
    const { host, listener, reasoning } = this;
    const { job, lanes } = configureJob(this.job, host.context);
    this.job = job;
    this.stopwatch.enter('reading');
    const source = (this.source = await openProblem(job, host, this.stopwatch, (kind) => this.outline(kind)));
    this.outline(source.kind, source);
    // A step's answers are printed before the next one is grounded.
    if (source.isIncremental) host.context.restarts?.beforeIrreversible?.();
    const proof = this.openProof(source);
    const onConflicts = (conflicts: number): void => listener.onConflicts?.(conflicts);
    const portfolio = (this.portfolio = new Portfolio(
      { ...portfolioConfig(job, lanes, proof), onConflicts },
      host.context,
    ));
    const setting = {
      portfolio,
      reasoning,
      listener,
      host,
      stopwatch: this.stopwatch,
      isIncremental: source.isIncremental,
      isProgram: source.kind === 'program',
    };
    while (source.hasStep(this.search?.status)) {
      await this.takeStep(source, setting, proof);
      if (this.search?.gaveUp) return;
    }
  }

  async summarise(stopped?: Stopped): Promise<RunSummary> {
    const { search, portfolio } = this;
    const gaveUp = search?.gaveUp && { reason: search.gaveUp, message: SETBACKS[search.gaveUp] };
    const seconds = this.stopwatch.total();
    return {
      status: search?.status ?? 'UNKNOWN',
      isComplete: search?.isComplete ?? false,
      answers: this.earlierAnswers + (search?.answers ?? 0),
      optimalAnswers: search?.optimalAnswers,
      costs: search?.costs,
      lowerBound: search?.lowerBound,
      stop: stopped ? { reason: stopped.reason, message: stopped.message } : gaveUp,
      steps: this.source?.stepCount ?? 0,
      seconds,
      sizes: sumOf(this.earlierSizes, search?.sizes),
      lanes:
        portfolio && this.listener.wantsStatistics ? await portfolio.statistics(stopped !== undefined) : [],
    };
  }

  async close(): Promise<void> {
    const closing = this.portfolio?.close();
    this.source?.close();
    this.proofFile?.close();
    await closing;
  }

  private outline(kind: RunOutline['kind'], source?: ProblemSource): void {
    const { reasoning } = this;
    const hasObjective = source?.formula?.objective !== undefined && reasoning.optimisation !== 'ignore';
    this.listener.onOutline?.({
      kind,
      isIncremental: source?.isIncremental ?? false,
      consequences: reasoning.consequences,
      listsModels: listsModels(racesOf(reasoning, hasObjective)),
    });
  }

  private openProof(source: ProblemSource): ProofLog | undefined {
    const { proof: path } = resolveOptions(CHECKING_OPTIONS, this.job.settings);
    if (path === undefined) return undefined;
    if (!source.proofLog) throw new RegattaError('option', '--proof needs a formula in DIMACS CNF');
    this.proofFile = new OutputFile(path, this.job.inputs);
    return source.proofLog(this.proofFile.out);
  }

  private async takeStep(source: ProblemSource, setting: SearchSetting, proof?: ProofLog): Promise<void> {
    const { listener, stopwatch } = this;
    const { portfolio } = setting;
    const isFirst = this.search === undefined;
    this.earlierAnswers += this.search?.answers ?? 0;
    this.earlierSizes = sumOf(this.earlierSizes, this.search?.sizes);
    this.search = undefined;
    const step = source.nextStep();
    const search = (this.search = new StepSearch(step, setting));
    listener.onSizes?.(step.sizes);
    // A later step may mention any variable, so an incremental problem keeps them all.
    if (!source.isIncremental) search.planPreprocessing(this.job.settings, proof);
    step.hooks?.onBegin?.();

    stopwatch.enter('solving');
    if (!isFirst && source.forgets) portfolio.forget(source.forgets.learnt, source.forgets.heuristic);
    await portfolio.load(search.problem);
    await search.run();
    step.hooks?.onEnd?.();

    if (listener.wantsStatistics) await portfolio.statistics(false);
    const { status, isComplete, answers, sizes } = search;
    const conflicts = portfolio.conflicts - this.earlierConflicts;
    this.earlierConflicts += conflicts;
    listener.onStep?.({
      step: step.number,
      status,
      isComplete,
      answers,
      seconds: stopwatch.lap(),
      sizes,
      conflicts,
    });
  }
}

/**
 * A limit ends the run with a summary, and a fault with a `RegattaError`. The listener gets the summary before
 * the threads are ended, which takes a moment.
 */
export async function solveJob(job: Job, host: Host, listener: RunListener): Promise<void> {
  const run = new Run(job, host, listener);
  try {
    const stopped = await run.perform().then(
      () => undefined,
      (error: unknown) => {
        if (isAllocationFailure(error)) return new Stopped('memory');
        if (error instanceof Stopped) return error;
        throw error;
      },
    );
    listener.onEnd(await run.summarise(stopped));
  } finally {
    await run.close();
  }
}
