/** The commands but `bench`: from arguments to a job, and from its outcome to an exit code. */
import { availableParallelism } from 'node:os';
import { ANSWER_OUTPUT_OPTIONS, CLINGO_OPTIONS, GENERAL_OPTIONS, ICLINGO_OPTIONS } from '@regatta/api';
import { DEFAULT_PORTFOLIO, formatPortfolio, groundFormatOf, groundJob, parseArguments } from '@regatta/api';
import { simplifyJob, solveJob, type Job, type RunSummary, type Status, type Tool } from '@regatta/api';
import { resolveOptions, Stopped, type Settings } from '@regatta/base';
import { helpFor } from './help';
import { Reporter } from './reporter';
import { writeOutput } from './terminal/streams';
import { Terminal } from './terminal/terminal';
import { VERSION_LINE } from './version';

const OPTIONS = { ...GENERAL_OPTIONS, ...ANSWER_OUTPUT_OPTIONS, ...CLINGO_OPTIONS, ...ICLINGO_OPTIONS };

const MOST_DEFAULT_THREADS = 8;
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

function jobOf(tool: Tool, settings: Settings, files: readonly string[]): Job {
  const readsGround = tool === 'clasp' || resolveOptions(OPTIONS, settings).clasp;
  return {
    inputs: files.length > 0 ? files : ['-'],
    expects: tool === 'solve' ? 'anything' : readsGround ? 'ground' : 'program',
    settings: tool === 'clingo' ? { ...settings, clingo: 'yes' } : settings,
    defaultThreads: tool === 'solve' ? Math.min(availableParallelism(), MOST_DEFAULT_THREADS) : 1,
    allowsIncludes: true,
    weighsDialects: tool === 'solve',
  };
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
  const files = job.inputs.map((input) => (input === '-' ? 'stdin' : String(input)));
  const reporter = new Reporter(terminal, settings, files, steps);
  await solveJob({ ...job, settings }, terminal, reporter);
  return reporter.summary ? exitCodeOf(tool, reporter.summary) : 1;
}

async function perform(tool: Tool, job: Job): Promise<number> {
  const { pre, outf } = resolveOptions(OPTIONS, job.settings);
  const format = groundFormatOf(job.settings) ?? (tool === 'gringo' ? 'smodels' : undefined);
  const terminal = new Terminal(job, pre || outf === '2' || (format !== undefined && format !== 'text'));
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

export async function runTool(tool: Tool, words: readonly string[]): Promise<number> {
  const { settings, files } = parseArguments(words, tool);
  const { help, version, printPortfolio } = resolveOptions(OPTIONS, settings);
  if (help) writeOutput(await helpFor(tool));
  else if (version) writeOutput(`${VERSION_LINE}\n`);
  else if (printPortfolio) writeOutput(formatPortfolio(DEFAULT_PORTFOLIO));
  else return perform(tool, jobOf(tool, settings, files));
  return 0;
}
