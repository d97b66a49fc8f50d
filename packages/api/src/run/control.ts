/**
 * The one way to solve. A control holds a problem that may grow, and lanes that live from one search to the next
 * with all that they have learnt. Every way of running is a short loop over it.
 */
import { MisuseError, RegattaError, resolveOptions, type Stopped } from '@regatta/base';
import type { FunctionValue, PartHeading } from '@regatta/grounder';
import { withoutConstraints, type Formula, type Problem, type ProofLog } from '@regatta/ir';
import { Portfolio, Walkover, type LaneConfig, type Racing } from '@regatta/portfolio';
import { CHECKING_OPTIONS } from '../options/reasoning';
import { platform, type WrittenFile } from '../platform';
import { GrowingFormulaSource } from '../sources/growing-formula-source';
import type { SourceText } from '../sources/inputs';
import { NamedProgram, type PartCall } from '../sources/named-program';
import type { ProblemSource, Step } from '../sources/problem-source';
import { ProgramSource } from '../sources/program-source';
import { configureJob, portfolioConfig } from './configure-portfolio';
import type { RunListener, RunOutline, RunSummary } from './events';
import type { Host, Job } from './job';
import { Ledger } from './ledger';
import { listsModels, overridden, racesOf, reasoningOf, type Reasoning } from './plan';
import { StepSearch, type Query, type Verdict } from './step-search';
import { Stopwatch } from './stopwatch';

export class Control {
  /** With the defaults that its configuration sets. */
  readonly job: Job;
  readonly stopwatch: Stopwatch;
  /** Set once the control has been given text or a formula of its own, rather than a source to `use`. */
  program: NamedProgram | undefined;
  formula: GrowingFormulaSource | undefined;
  /** Whether a fault or a limit has left a change half done. Only a new control is of any use then. */
  isDamaged = false;
  private readonly reasoning: Reasoning;
  private readonly lanes: readonly LaneConfig[];
  private readonly ledger = new Ledger();
  private source: ProblemSource | undefined;
  private portfolio: Racing | undefined;
  private proofFile: WrittenFile | undefined;
  private proof: ProofLog | undefined;
  /** The latest step's problem, and the form of it that the lanes have. */
  private loaded: { readonly original: Problem; readonly form: Problem } | undefined;

  /** Checks the options, before any long work. */
  constructor(
    job: Job,
    readonly host: Host,
    private readonly listener: RunListener,
  ) {
    this.reasoning = reasoningOf(job.settings);
    ({ job: this.job, lanes: this.lanes } = configureJob(job, host.context));
    this.stopwatch = new Stopwatch((stage) => listener.onStage?.(stage));
  }

  /** Makes `source` what is solved, and closes it in the end. */
  use<Source extends ProblemSource>(source: Source): Source {
    this.source = source;
    this.outline(source.kind);
    // A step's answers are printed before the next one is grounded.
    if (source.isIncremental) this.host.context.restarts?.beforeIrreversible?.();
    this.proof = this.openProof(source);
    this.portfolio = new Walkover(this.lanes);
    return source;
  }

  useProgram(program: NamedProgram): NamedProgram {
    this.use(new ProgramSource(program, this.job.settings, this.host, this.stopwatch));
    return (this.program = program);
  }

  /** A syntax error changes nothing. */
  async add(sources: readonly SourceText[], heading?: PartHeading): Promise<void> {
    const program = this.openProgram();
    const parsed = program.parse(sources);
    this.isDamaged = true;
    await program.add(parsed, heading);
    this.isDamaged = false;
  }

  addFacts(facts: readonly FunctionValue[]): void {
    const program = this.openProgram();
    this.change(() => program.addFacts(facts));
  }

  addFormula(formula: Formula): void {
    const source = this.openFormula();
    this.change(() => source.add(formula));
  }

  ground(parts: readonly PartCall[]): void {
    const program = this.openProgram();
    this.stopwatch.enter('grounding');
    this.change(() => program.ground(parts));
  }

  /** Ends the step and searches it. Rejects with `Stopped` at a limit. */
  async solve(query: Query = {}): Promise<Verdict> {
    const { job, host, listener, ledger, stopwatch } = this;
    const { source } = this.started();
    const reasoning = query.reasoning
      ? reasoningOf(overridden(job.settings, query.reasoning))
      : this.reasoning;
    if (query.reasoning) this.outline(source.kind, reasoning);
    ledger.endSearch();
    const step = await this.nextStep(source);
    const { isIncremental, kind } = source;
    const portfolio = this.portfolioFor(step, reasoning);
    const setting = {
      portfolio,
      reasoning,
      listener,
      host,
      stopwatch,
      isIncremental,
      isProgram: kind === 'program',
    };
    const search = ledger.beginSearch(new StepSearch(step, query, setting));
    listener.onSizes?.(step.sizes);
    // A later step may mention any variable, so an incremental problem keeps them all.
    if (!isIncremental) search.planPreprocessing(job.settings, this.proof);
    step.hooks?.onBegin?.();

    stopwatch.enter('solving');
    if (this.loaded && source.forgets) portfolio.forget(source.forgets.learnt, source.forgets.heuristic);
    await this.load(portfolio, step, search.problem);
    await search.run();
    step.hooks?.onEnd?.();

    if (!listener.onStep) return search;
    if (listener.wantsStatistics) await portfolio.statistics(false);
    listener.onStep(ledger.stepSummary(step.number, search, portfolio.conflicts, stopwatch.lap()));
    return search;
  }

  /** Ends the step as `solve` does, with no search. */
  async endStep(): Promise<void> {
    const step = await this.nextStep(this.started().source);
    await this.load(this.portfolioFor(step, this.reasoning), step, step.problem);
  }

  /** Of all searches so far. */
  async summarise(stopped?: Stopped): Promise<RunSummary> {
    const { portfolio, ledger } = this;
    if (this.isDamaged) ledger.endSearch();
    return {
      ...ledger.runSummary(stopped),
      steps: this.source?.stepCount ?? 0,
      seconds: this.stopwatch.total(),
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

  /** Tells the listener what kind of answers to expect. */
  outline(kind: RunOutline['kind'], reasoning = this.reasoning): void {
    const { source } = this;
    const hasObjective = source?.formula?.objective !== undefined && reasoning.optimisation !== 'ignore';
    this.listener.onOutline?.({
      kind,
      isIncremental: source?.isIncremental ?? false,
      consequences: reasoning.consequences,
      listsModels: listsModels(racesOf(reasoning, hasObjective)),
    });
  }

  /** The program, which is begun if nothing has been added yet. */
  openProgram(dialect?: 3 | 5): NamedProgram {
    if (this.program) return this.program;
    if (this.source) throw new MisuseError('this control holds a formula, not a logic program');
    return this.useProgram(NamedProgram.empty(this.job, this.host, dialect));
  }

  /** Likewise. */
  openFormula(): GrowingFormulaSource {
    if (this.formula) return this.formula;
    if (this.source) throw new MisuseError('this control holds a logic program, not a formula');
    return (this.formula = this.use(new GrowingFormulaSource(this.job.settings, this.host, this.stopwatch)));
  }

  private started(): { source: ProblemSource; portfolio: Racing } {
    const { source, portfolio } = this;
    if (!source || !portfolio) throw new MisuseError('there is nothing to solve: add a problem first');
    return { source, portfolio };
  }

  /** Starts the lanes when they are first needed. */
  private portfolioFor({ problem }: Step, { consequences, costBound }: Reasoning): Racing {
    const { job, host, lanes, listener, proof } = this;
    const { source, portfolio } = this.started();
    const asksMore = source.isIncremental || consequences || costBound;
    if (portfolio instanceof Portfolio || (!asksMore && Walkover.suits(problem))) return portfolio;
    const onConflicts = (conflicts: number): void => listener.onConflicts?.(conflicts);
    return (this.portfolio = new Portfolio(
      { ...portfolioConfig(job, lanes, proof), onConflicts },
      host.context,
    ));
  }

  private change<Result>(work: () => Result): Result {
    this.isDamaged = true;
    const result = work();
    this.isDamaged = false;
    return result;
  }

  private async nextStep(source: ProblemSource): Promise<Step> {
    this.isDamaged = true;
    const step = await source.nextStep();
    this.isDamaged = false;
    return step;
  }

  /** A step that the lanes have already is sent again, without its constraints, only if other things are asked of it. */
  private async load(portfolio: Racing, { problem: original }: Step, form: Problem): Promise<void> {
    const before = this.loaded?.original === original ? this.loaded.form : undefined;
    if (before?.objective === form.objective && before.shown === form.shown) return;
    this.loaded = { original, form };
    await portfolio.load(before ? withoutConstraints(form) : form);
  }

  private openProof(source: ProblemSource): ProofLog | undefined {
    const { proof: path } = resolveOptions(CHECKING_OPTIONS, this.job.settings);
    if (path === undefined) return undefined;
    if (!source.proofLog) throw new RegattaError('option', '--proof needs a formula in DIMACS CNF');
    this.proofFile = platform.createFile(path, this.job.inputs);
    return source.proofLog(this.proofFile.out);
  }
}
