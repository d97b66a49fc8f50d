/** The command line as the place where a run happens: its limits, its signals and its two output streams. */
import { GENERAL_OPTIONS, runBreakable, Watchdog, type Host, type Job } from '@regatta/api';
import { resolveOptions, type Gist } from '@regatta/base';
import { unprinted, type Printed } from '../threads/printed';
import type { Interrupts } from '../threads/signals';
import type { Trial } from '../threads/trial';
import { ProgressLine } from './progress-line';
import { isInputTerminal, Output, writeError, writeOutput, type Stream } from './streams';

const WRITERS = { output: writeOutput, error: writeError };

export interface Surroundings {
  readonly interrupts: Interrupts;
  /** On the main thread. */
  readonly trial?: Trial;
  /** On a worker: the start of standard input, what the trial has printed, and the width of the terminal. */
  readonly input?: Uint8Array[];
  readonly printed?: Printed;
  readonly columns?: number;
  /** Whether a worker had begun the job, and had to be ended. */
  readonly followsWorker?: boolean;
}

export class Terminal implements Host {
  readonly out = new Output((bytes) => this.write('output', bytes));
  readonly context: Watchdog;
  readonly verbosity: number;
  /** What the progress line says. */
  describeProgress: () => string[] = () => ['grounding'];
  private readonly progress: ProgressLine;

  /** With `isOutputStrict`, standard output is for a program to read, so scripts print to standard error. */
  constructor(
    { settings, inputs }: Job,
    private readonly isOutputStrict: boolean,
    readonly surroundings: Surroundings,
    wordWarning: (message: string, gist?: Gist) => string = (message) => message,
  ) {
    const { interrupts, trial, input, columns } = surroundings;
    const { verbose } = resolveOptions(GENERAL_OPTIONS, settings);
    this.verbosity = verbose ?? 0;
    // The progress line would wipe out what is being typed.
    const isTyped = inputs.includes('-') && isInputTerminal();
    this.progress = new ProgressLine(verbose !== 0 && !isTyped, columns);
    if (isTyped && verbose !== 0) this.report('% reading from the keyboard; end with Ctrl-D, or see --help');
    this.context = new Watchdog(settings, {
      startedAt: 0,
      warn: (message, gist) => this.report(wordWarning(message, gist)),
      isInterrupted: () => interrupts.poll() || (trial?.poll() ?? false),
      onPatrol: () => this.patrol(),
      pauses: trial,
      restarts: {
        earlierInput: input,
        noteInput: trial?.noteInput.bind(trial),
        beforeIrreversible: trial?.giveUp.bind(trial),
      },
    });
  }

  blocking<T>(work: () => T): T {
    this.context.checkLimits();
    return this.surroundings.interrupts.whileBlocking(() => runBreakable(work, this.context.deadline));
  }

  /** What is left of the run visits the event loop often enough. */
  stayOnThread(): void {
    this.surroundings.trial?.pass();
  }

  print(text: string): void {
    if (this.isOutputStrict) this.write('error', Buffer.from(text));
    else this.out.text(text);
  }

  report(line: string): void {
    this.write('error', Buffer.from(`${line}\n`));
  }

  finish(): void {
    this.stayOnThread();
    this.progress.erase();
    this.out.flush();
  }

  private write(stream: Stream, given: Uint8Array): void {
    const { trial, printed } = this.surroundings;
    const bytes = printed ? unprinted(printed, stream, given) : given;
    const write = (piece: Uint8Array): void => {
      this.progress.erase();
      WRITERS[stream](piece);
    };
    if (trial) trial.write(stream, bytes, write);
    else write(bytes);
  }

  private patrol(): void {
    this.out.flush();
    if (this.progress.isDue() && this.out.isAtLineStart) this.progress.draw(this.describeProgress());
  }
}
