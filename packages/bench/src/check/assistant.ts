import { regattaCommand } from '../run/command';
import { causeIn, runLimited, type Launch } from '../run/limited-process';

/** Whatever the suite's limit, so that short limits leave time to check and Slurm's spare minutes suffice. */
const LEAST_SECONDS = 30;
const MOST_SECONDS = 120;
const ANSWERED: readonly (number | null)[] = [0, 10, 20, 30];

/** Runs Regatta beside a measured run, under its memory limit and with one allowance of time for all calls. */
export class Assistant {
  private readonly deadline: number;

  constructor(
    private readonly launch: Launch,
    private readonly abort: AbortSignal,
  ) {
    const seconds = Math.min(Math.max(2 * launch.timeLimit, LEAST_SECONDS), MOST_SECONDS);
    this.deadline = performance.now() + 1000 * seconds;
  }

  /** Returns Regatta's message if it refuses the input, and throws if a limit stops it. */
  async run(args: readonly string[], onOutput: (text: string) => void): Promise<string | undefined> {
    const timeLimit = Math.max(0, this.deadline - performance.now()) / 1000;
    const command = [...regattaCommand(), ...args];
    const ending = await runLimited({ ...this.launch, command, timeLimit }, onOutput, this.abort);
    if (ending.exceeded || ending.signal || ending.exitCode === 2) {
      throw new Error('the check would take too much time or memory');
    }
    return ANSWERED.includes(ending.exitCode)
      ? undefined
      : (causeIn(ending.errors) ?? `exit code ${ending.exitCode}`);
  }
}
