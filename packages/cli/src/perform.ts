/** One job on the present thread, from its start to its exit code. */
import { ANSWER_OUTPUT_OPTIONS, CLINGO_OPTIONS, ICLINGO_OPTIONS } from '@regatta/api';
import { groundFormatOf, groundJob, isStandIn, simplifyJob, solveJob } from '@regatta/api';
import type { Job, RunSummary, Status, Tool } from '@regatta/api';
import { resolveOptions, Stopped } from '@regatta/base';
import { presentationOf } from './presentation';
import { Reporter } from './reporter';
import { performAsStandIn } from './stand-ins/perform';
import { Terminal, type Surroundings } from './terminal/terminal';

const OPTIONS = { ...ANSWER_OUTPUT_OPTIONS, ...CLINGO_OPTIONS, ...ICLINGO_OPTIONS };

const EXIT_STOPPED = 2;
const SOLVER_EXIT_CODES: Record<Status, number> = {
  UNKNOWN: 0,
  SATISFIABLE: 10,
  UNSATISFIABLE: 20,
  'OPTIMUM FOUND': 30,
};

function exitCodeOf(tool: Tool, { status, stop }: RunSummary): number {
  if (tool !== 'solve') return SOLVER_EXIT_CODES[status];
  return stop ? EXIT_STOPPED : 0;
}

async function solve(tool: Tool, job: Job, terminal: Terminal): Promise<number> {
  let { settings } = job;
  const steps = tool === 'iclingo' && !resolveOptions(OPTIONS, settings).clingo;
  if (steps && settings.ifixed !== undefined) {
    terminal.report(
      '% warning: iclingo steps, so --ifixed has no effect; add --clingo to solve that step alone',
    );
    settings = { ...settings, ifixed: undefined };
  }
  const reporter = new Reporter(terminal, presentationOf(job, terminal.out, steps));
  await solveJob({ ...job, settings }, terminal, reporter);
  return reporter.summary ? exitCodeOf(tool, reporter.summary) : 1;
}

/** Absent for a job that solves. */
export function groundFormatFor(tool: Tool, job: Job): ReturnType<typeof groundFormatOf> {
  return groundFormatOf(job.settings) ?? (tool === 'gringo' ? 'smodels' : undefined);
}

export async function perform(tool: Tool, job: Job, surroundings: Surroundings): Promise<number> {
  if (isStandIn(tool)) return performAsStandIn(tool, job, surroundings);
  const { pre, outf } = resolveOptions(OPTIONS, job.settings);
  const format = groundFormatFor(tool, job);
  const terminal = new Terminal(
    job,
    pre || outf === '2' || (format !== undefined && format !== 'text'),
    surroundings,
  );
  try {
    if (pre) await simplifyJob(job, terminal, terminal.out);
    else if (format) await groundJob(job, terminal, format, terminal.out);
    else return await solve(tool, job, terminal);
    return 0;
  } catch (error) {
    if (!(error instanceof Stopped && tool === 'solve')) throw error;
    terminal.report(`% stopped: ${error.message}`);
    return EXIT_STOPPED;
  } finally {
    terminal.finish();
  }
}
