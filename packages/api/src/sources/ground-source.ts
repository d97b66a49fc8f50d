/** Where the steps of a ground program come from: the grounder, or a file in lparse or aspif. */
import type { Input } from '@regatta/input';
import { GroundProgram } from '@regatta/ir';
import { AspifReader, LparseReader, type GroundReader } from '@regatta/lparse';
import type { Status } from '../run/events';
import type { Host } from '../run/job';
import type { Stopwatch } from '../run/stopwatch';
import { LinedProgram } from './lined-program';
import type { StepHooks, ProblemSource } from './problem-source';

interface GroundStep {
  readonly number: number;
  readonly ground?: GroundProgram;
}

export interface GroundSource extends Pick<
  ProblemSource,
  'isIncremental' | 'stepCount' | 'forgets' | 'close'
> {
  /** Whether each search may reason in its own way. */
  readonly isControlled?: boolean;
  /** Whether each step has costs of its own, instead of adding to those before. */
  readonly replacesCosts?: boolean;
  /** The number that the input has for an atom, if it has one. */
  inputNumberOf?(atom: number): number | undefined;
  hasStep(lastStatus: Status | undefined): boolean;
  /** Gives no ground program if nothing has changed since the step before. */
  nextStep(): GroundStep | Promise<GroundStep>;
  /** The script hooks for the latest step. `literalOf` takes a program literal to the solver's. */
  hooks?(literalOf: (programLiteral: number) => number): StepHooks | undefined;
}

export class GroundFile implements GroundSource {
  stepCount = 0;
  private readonly reader: GroundReader;
  private kept: LinedProgram | undefined;

  constructor(
    private readonly input: Input,
    private readonly format: 'lparse' | 'aspif',
    private readonly host: Host,
    private readonly stopwatch: Stopwatch,
  ) {
    const { context } = host;
    this.reader = format === 'lparse' ? new LparseReader(input, context) : new AspifReader(input, context);
  }

  get isIncremental(): boolean {
    return this.reader.isIncremental;
  }

  get replacesCosts(): boolean {
    return this.reader.replacesCosts;
  }

  inputNumberOf(atom: number): number | undefined {
    return this.reader.inputNumberOf(atom);
  }

  /** Before the only step is read. The program that this gives is filled then. */
  keep(): LinedProgram {
    return (this.kept = new LinedProgram(this.input.name, this.format, this.reader));
  }

  hasStep(): boolean {
    return this.host.blocking(() => this.reader.hasStep());
  }

  nextStep(): { number: number; ground: GroundProgram } {
    if (this.stepCount > 0) this.stopwatch.enter('reading');
    const ground = new GroundProgram();
    this.host.blocking(() => {
      this.reader.readStep(this.kept ?? ground);
      this.kept?.replay(ground);
    });
    return { number: ++this.stepCount, ground };
  }

  close(): void {
    this.input.close();
  }
}
