import { IntVector, resolveOptions, type Settings } from '@regatta/base';
import { TRANSLATION_OPTIONS, Translator } from '@regatta/completion';
import { FALSE_LITERAL, holds, TRUE_LITERAL, type GroundProgram, type Problem } from '@regatta/ir';
import { AnswerSetChecker } from '@regatta/verify';
import { CHECKING_OPTIONS, REASONING_OPTIONS } from '../options/reasoning';
import type { ProgramSolution, Status } from '../run/events';
import type { Host } from '../run/job';
import { reasoningOf } from '../run/plan';
import type { Stopwatch } from '../run/stopwatch';
import { withPauses } from '../run/with-pauses';
import { AtomNames } from './atom-names';
import { ConsequenceScope } from './consequence-scope';
import type { GroundSource } from './ground-source';
import { LoopGuard } from './loop-guard';
import type { Step, ProblemSource } from './problem-source';

function extremesOf(shown: Int32Array): ProgramSolution['extremes'] {
  const countOf = (constant: number) => shown.filter((literal) => literal === constant).length;
  return [countOf(TRUE_LITERAL), shown.length - countOf(FALSE_LITERAL)];
}

/** A logic program: each ground step is translated, and its models are read as answer sets. */
export class ProgramSource implements ProblemSource {
  readonly kind = 'program';
  readonly isIncremental: boolean;
  readonly forgets: ProblemSource['forgets'];
  private readonly atomNames: AtomNames;
  private readonly translator: Translator;
  private readonly checker: AnswerSetChecker | undefined;
  private readonly loopGuard: LoopGuard | undefined;
  private readonly scope: ConsequenceScope | undefined;
  private readonly apartBy: 'auto' | 'show' | 'project' | undefined;
  private step: Step | undefined;

  constructor(
    private readonly source: GroundSource,
    settings: Settings,
    private readonly host: Host,
    private readonly stopwatch: Stopwatch,
  ) {
    const { verify, suppModels } = resolveOptions({ ...CHECKING_OPTIONS, ...TRANSLATION_OPTIONS }, settings);
    const { context } = host;
    this.isIncremental = source.isIncremental;
    this.forgets = source.forgets;
    this.apartBy = resolveOptions(REASONING_OPTIONS, settings).apartBy;
    this.atomNames = new AtomNames((atom) => source.inputNumberOf?.(atom));
    const describe = (atom: number) => this.atomNames.describe(atom);
    this.translator = new Translator(settings, source.isIncremental, context, describe);
    if (verify) this.checker = new AnswerSetChecker(context, { supportedOnly: suppModels, describe });
    if (source.isIncremental && !suppModels) this.loopGuard = new LoopGuard(context, this.atomNames);
    if (source.isControlled || reasoningOf(settings).consequences) this.scope = new ConsequenceScope();
  }

  get stepCount(): number {
    return this.source.stepCount;
  }

  hasStep(lastStatus: Status | undefined): boolean {
    return this.source.hasStep(lastStatus);
  }

  async nextStep(): Promise<Step> {
    const { number, ground } = await this.source.nextStep();
    if (ground) this.step = await this.translate(ground, number);
    if (!this.step) throw new Error('the first step has no ground program');
    return { ...this.step, number };
  }

  close(): void {
    this.source.close();
  }

  private async translate(ground: GroundProgram, number: number): Promise<Step> {
    const { checker, source } = this;
    const { names } = ground;
    if (!names) throw new Error('the ground step has not ended');
    if (this.apartBy === 'show') ground.projected = undefined;
    if (this.apartBy === 'project') ground.projected ??= new IntVector();
    this.stopwatch.enter('preprocessing');
    this.host.blocking(() => {
      this.atomNames.addStep(ground);
      if (source.replacesCosts) {
        this.translator.dropCosts();
        checker?.dropCosts();
      }
      this.loopGuard?.addStep(ground, number);
      checker?.addStep(ground);
      this.scope?.addStep(ground);
    });
    const translation = await withPauses(this.translator.translatePausing(ground), this.host);
    const { problem, costScale, shownSymbols, literalOf, stats } = translation;
    const { shown } = problem;
    const selected = new Int32Array(shown.length);
    const solutionWith = (isIn: (index: number) => boolean): ProgramSolution => {
      let count = 0;
      for (let index = 0; index < shown.length; index++)
        if (isIn(index)) selected[count++] = shownSymbols[index];
      return { kind: 'program', symbols: selected.slice(0, count), names };
    };
    let narrowed: Problem | undefined;
    let extremes: ProgramSolution['extremes'];
    const forConsequences = () => (narrowed ??= this.scope?.narrow(problem, shownSymbols) ?? problem);
    return {
      number,
      problem,
      forConsequences,
      literalOf,
      costScale,
      sizes: stats,
      solution: (model) => solutionWith((index) => holds(model, shown[index])),
      consequences(estimate) {
        // Of the many estimates, often only the last is looked at.
        const snapshot = estimate.slice();
        let symbols: Int32Array | undefined;
        return {
          kind: 'program',
          get symbols() {
            return (symbols ??= solutionWith((index) => snapshot[index] === 1).symbols);
          },
          names,
          extremes: (extremes ??= extremesOf(forConsequences().shown)),
        };
      },
      check: this.checkOfAnswers(literalOf),
      hooks: source.hooks?.(literalOf),
    };
  }

  private checkOfAnswers(literalOf: (atom: number) => number): Step['check'] {
    const { checker, loopGuard } = this;
    if (!checker && !loopGuard?.needsAnswers) return undefined;
    return (model, costs) => {
      const isTrue = (atom: number) => holds(model, literalOf(atom));
      loopGuard?.checkAnswer(isTrue);
      return checker?.check(isTrue, costs);
    };
  }
}
