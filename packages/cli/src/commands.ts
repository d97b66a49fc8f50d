/** The commands but `bench`: from arguments to a job. */
import {
  ANSWER_OUTPUT_OPTIONS,
  CLINGO_OPTIONS,
  DEFAULT_PORTFOLIO,
  formatPortfolio,
  GENERAL_OPTIONS,
  isStandIn,
  parseArguments,
} from '@regatta/api';
import type { Job, Tool } from '@regatta/api';
import { resolveOptions, type Settings } from '@regatta/base';
import { helpFor } from './help';
import { versionText } from './stand-ins/identity';
import { nativeWords } from './stand-ins/native-words';
import { writeOutput } from './terminal/streams';
import { place } from './threads/placement';
import { VERSION_LINE } from './version';

const OPTIONS = {
  help: GENERAL_OPTIONS.help,
  version: GENERAL_OPTIONS.version,
  printPortfolio: ANSWER_OUTPUT_OPTIONS.printPortfolio,
  ...CLINGO_OPTIONS,
};

const MOST_DEFAULT_THREADS = 8;

function defaultThreads(): number {
  return Math.min(process.getBuiltinModule('node:os').availableParallelism(), MOST_DEFAULT_THREADS);
}

function jobOf(tool: Tool, settings: Settings, files: readonly string[]): Job {
  const readsGround = tool === 'clasp' || resolveOptions(OPTIONS, settings).clasp;
  return {
    inputs: files.length > 0 ? files : ['-'],
    expects: tool === 'solve' ? 'anything' : readsGround ? 'ground' : 'program',
    settings: tool === 'clingo' ? { ...settings, clingo: 'yes' } : settings,
    defaultThreads: tool === 'solve' ? defaultThreads() : 1,
    allowsIncludes: true,
    weighsDialects: tool === 'solve',
  };
}

export async function runTool(tool: Tool, words: readonly string[]): Promise<number> {
  const { settings, files } = parseArguments(isStandIn(tool) ? nativeWords(words) : words, tool);
  const { help, version, printPortfolio } = resolveOptions(OPTIONS, settings);
  if (help) writeOutput(await helpFor(tool));
  else if (version) writeOutput(isStandIn(tool) ? versionText(tool) : `${VERSION_LINE}\n`);
  else if (printPortfolio) writeOutput(formatPortfolio(DEFAULT_PORTFOLIO));
  else return place(tool, jobOf(tool, settings, files));
  return 0;
}
