import type { Settings } from '@regatta/base';
import type { Breaches, CoreProgram, Grounder } from '@regatta/grounder';
import { GroundProgram } from '@regatta/ir';
import { warnOfIdleOptions } from '../options/idle';
import type { Status } from '../run/events';
import type { Host } from '../run/job';
import type { Stopwatch } from '../run/stopwatch';
import type { GroundSource } from './ground-source';
import type { Grounding } from './grounding';
import { steppingOf, type Stepping } from './stepping';
import type { StepHooks } from './problem-source';

/** Up to this size, the weight rules for the bounds of one sum take a few milliseconds. */
const TERMS_BEFORE_GUESSING = 100_000;

/** Ground steps that come from the grounder. */
export class ProgramText implements GroundSource {
  readonly isIncremental: boolean;
  readonly forgets: GroundSource['forgets'];
  stepCount = 0;
  private readonly stepping: Stepping | undefined;
  private readonly collected = new GroundProgram();
  private grounder: Grounder | undefined;

  constructor(
    private readonly grounding: Grounding,
    settings: Settings,
    host: Host,
    private readonly stopwatch: Stopwatch,
  ) {
    this.stepping = steppingOf(grounding.loaded, settings);
    this.isIncremental = this.stepping !== undefined;
    this.forgets = this.stepping?.forgets;
    if (!this.stepping) {
      const hasSteps = grounding.loaded.program.stepping !== 'none';
      warnOfIdleOptions(
        hasSteps ? 'on a program that is solved in one pass' : 'on a program that has no steps',
        settings,
        host.context,
      );
    }
  }

  get program(): CoreProgram {
    return this.grounding.loaded.program;
  }

  hasStep(lastStatus: Status | undefined): boolean {
    return this.stepping ? this.stepping.goesOn(this.stepCount, lastStatus) : this.stepCount === 0;
  }

  async nextStep(): Promise<{ number: number; ground: GroundProgram }> {
    const { grounding, stepping, collected } = this;
    this.stopwatch.enter('grounding');
    this.stepCount = Math.max(this.stepCount + 1, stepping?.firstSolved ?? 1);
    if (!stepping) {
      let sink = collected;
      await grounding.groundInOnePass(() => ({
        sink: (sink = new GroundProgram()),
        termsBeforeGuessing: TERMS_BEFORE_GUESSING,
      }));
      return { number: 1, ground: sink.take() };
    }
    const grounder = (this.grounder ??= grounding.start({ sink: collected }));
    const number = grounder.firstStep + this.stepCount - 1;
    grounding.watched(() => grounder.groundStep(number));
    return { number, ground: collected.take() };
  }

  /** All the steps so far, as one. */
  groundAgain(sink: GroundProgram, breaches: Breaches): void {
    const { grounder } = this;
    this.grounding.groundAgain({ sink }, breaches, grounder && grounder.firstStep + this.stepCount - 1);
  }

  hooks(literalOf: (programLiteral: number) => number): StepHooks | undefined {
    return this.grounding.hooks(literalOf);
  }

  close(): void {
    this.grounding.close();
  }
}
