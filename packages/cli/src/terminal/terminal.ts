/** The command line as the place where a run happens: its limits, its signals and its two output streams. */
import { GENERAL_OPTIONS, Watchdog, type Host, type Job } from '@regatta/api';
import { resolveOptions } from '@regatta/base';
import { tuneEngine } from '../engine-tuning';
import { ProgressLine } from './progress-line';
import { Interrupts } from './signals';
import { isInputTerminal, Output, writeError } from './streams';

export class Terminal implements Host {
  readonly out = new Output(() => this.progress.erase());
  readonly context: Watchdog;
  readonly interrupts = new Interrupts();
  readonly verbosity: number;
  /** What the progress line says. */
  describeProgress: () => string[] = () => ['grounding'];
  private readonly progress: ProgressLine;

  /** With `isOutputStrict`, standard output is for a program to read, so scripts print to standard error. */
  constructor(
    { settings, inputs }: Job,
    private readonly isOutputStrict: boolean,
  ) {
    const { verbose } = resolveOptions(GENERAL_OPTIONS, settings);
    this.verbosity = verbose ?? 0;
    // The progress line would wipe out what is being typed.
    const isTyped = inputs.includes('-') && isInputTerminal();
    this.progress = new ProgressLine(verbose !== 0 && !isTyped);
    if (isTyped && verbose !== 0) this.report('% reading from the keyboard; end with Ctrl-D, or see --help');
    this.context = new Watchdog(settings, {
      startedAt: 0,
      warn: (message) => this.report(message),
      isInterrupted: () => this.interrupts.isInterrupted,
      onPatrol: () => this.patrol(),
    });
  }

  blocking<T>(work: () => T): T {
    return this.interrupts.breakable(work, this.context.deadline);
  }

  print(text: string): void {
    if (this.isOutputStrict) writeError(text);
    else this.out.text(text);
  }

  report(line: string): void {
    this.progress.erase();
    writeError(`${line}\n`);
  }

  finish(): void {
    this.progress.erase();
    this.out.flush();
  }

  private patrol(): void {
    tuneEngine();
    this.interrupts.patrol();
    this.out.flush();
    if (this.progress.isDue() && this.out.isAtLineStart) this.progress.draw(this.describeProgress());
  }
}
