/** Where the steps of a ground program come from: the grounder, or a file in lparse or aspif. */
import type { RunContext } from '@regatta/base';
import type { Input } from '@regatta/input';
import type { GroundSink } from '@regatta/ir';
import { AspifReader, LparseReader } from '@regatta/lparse';
import type { Status } from '../run/events';
import type { Stopwatch } from '../run/stopwatch';
import type { StepHooks, Subject } from './subject';

export interface GroundSource extends Pick<Subject, 'isIncremental' | 'stepCount' | 'forgets' | 'close'> {
  hasStep(lastStatus: Status | undefined): boolean;
  /** Gives the next step to `sink`, and returns its number. */
  writeStep(sink: GroundSink): number;
  /** The script hooks for the step just written. `literalOf` takes a program literal to the solver's. */
  hooks?(literalOf: (programLiteral: number) => number): StepHooks | undefined;
}

export class GroundFile implements GroundSource {
  stepCount = 0;
  private readonly reader: LparseReader | AspifReader;

  constructor(
    private readonly input: Input,
    format: 'lparse' | 'aspif',
    context: RunContext,
    private readonly stopwatch: Stopwatch,
  ) {
    this.reader = format === 'lparse' ? new LparseReader(input, context) : new AspifReader(input, context);
  }

  get isIncremental(): boolean {
    return this.reader.isIncremental;
  }

  hasStep(): boolean {
    return this.reader.hasStep();
  }

  writeStep(sink: GroundSink): number {
    if (this.stepCount > 0) this.stopwatch.enter('reading');
    this.reader.readStep(sink);
    return ++this.stepCount;
  }

  close(): void {
    this.input.close();
  }
}
