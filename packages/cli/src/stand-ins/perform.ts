/** One job of a stand-in on the present thread, from its start to its exit code. */
import { groundJob, simplifyJob, solveJob, type Job, type RunSummary, type StandIn } from '@regatta/api';
import { messageOf, RegattaError, Stopped } from '@regatta/base';
import { OutputClosed, writeError } from '../terminal/streams';
import { Terminal, type Surroundings } from '../terminal/terminal';
import { NATIVE_NAMES } from './identity';
import { Messages } from './messages';
import { requestOf, type Request } from './request';
import { describeStop, StandInReporter } from './stand-in-reporter';

/** The first three are bits, which add up. */
const enum Exit {
  Interrupted = 1,
  Satisfiable = 10,
  Exhausted = 20,
  OutOfMemory = 33,
  Error = 65,
  NotRun = 128,
}

/** gringo's for any error, and that of all three for a bad option. */
const EXIT_FAILURE = 1;

function exitCodeOf({
  status,
  isComplete,
  stop,
}: Pick<RunSummary, 'status' | 'isComplete' | 'stop'>): number {
  if (stop?.reason === 'memory') return Exit.OutOfMemory;
  const isInterrupted = stop?.reason === 'time' || stop?.reason === 'interrupt';
  const hasAnswer = status === 'SATISFIABLE' || status === 'OPTIMUM FOUND';
  return (
    (isInterrupted ? Exit.Interrupted : 0) |
    (hasAnswer ? Exit.Satisfiable : 0) |
    (isComplete ? Exit.Exhausted : 0)
  );
}

/** What to say on standard error, and the exit code. */
function verdictOn(
  error: unknown,
  { name, mode }: Pick<Request, 'name' | 'mode'>,
): [string | undefined, number] {
  const messages = new Messages(name);
  const exitCode = name === 'gringo' ? EXIT_FAILURE : Exit.Error;
  if (error instanceof OutputClosed) return [undefined, 0];
  if (error instanceof Stopped)
    return [describeStop(messages, error), exitCodeOf({ status: 'UNKNOWN', isComplete: false, stop: error })];
  if (!(error instanceof RegattaError))
    return [messages.error(`unexpected failure: ${messageOf(error)}`), exitCode];
  if (error.kind === 'option') return [messages.badOption(error), EXIT_FAILURE];
  if (mode === 'clasp' && error.gist?.topic === 'unreadable-file')
    return [messages.misuse(`Can not read from '${error.gist.subject}'!`), Exit.NotRun];
  return [messages.failure(error), exitCode];
}

/** For what goes wrong outside a job. Returns the exit code. */
export function reportStandInFailure(standIn: StandIn, error: unknown): number {
  const name = NATIVE_NAMES[standIn];
  const [text, exitCode] = verdictOn(error, { name, mode: name });
  if (text) writeError(`${text}\n`);
  return exitCode;
}

export async function performAsStandIn(
  standIn: StandIn,
  given: Job,
  surroundings: Surroundings,
): Promise<number> {
  const request = requestOf(standIn, given);
  const { job, format, options } = request;
  const messages = new Messages(request.name);
  const isOutputStrict =
    options.pre !== undefined || options.outf === '2' || (format !== undefined && format !== 'text');
  const terminal = new Terminal(job, isOutputStrict, surroundings, (message, gist) =>
    messages.warning(message, gist),
  );
  const onSummary = (summary: RunSummary) => {
    // The run closes its files before it waits for its threads. A trial that was given up has printed nothing.
    if (options.fastExit && !surroundings.trial?.isGivenUp)
      setImmediate(() => process.exit(exitCodeOf(summary)));
  };
  let reporter: StandInReporter | undefined;
  try {
    if (format) await groundJob(job, terminal, format, terminal.out);
    else if (options.pre)
      await simplifyJob(job, terminal, terminal.out, options.pre === 'aspif' ? 'intermediate' : 'smodels');
    else await solveJob(job, terminal, (reporter = new StandInReporter(terminal, request, onSummary)));
    return reporter?.summary ? exitCodeOf(reporter.summary) : 0;
  } catch (error) {
    const [text, exitCode] = verdictOn(error, request);
    if (text) terminal.report(text);
    if (exitCode === Exit.Error && !reporter?.summary) reporter?.onFailure();
    return exitCode;
  } finally {
    terminal.finish();
  }
}
