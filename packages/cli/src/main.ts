/** The command line's entry points: pick the command, and turn whatever goes wrong into a message. */
import { basename } from 'node:path';
import { TOOLS, type Tool } from '@regatta/api';
import { bundlePath, messageOf, Stopped } from '@regatta/base';
import { runTool } from './commands';
import { perform } from './perform';
import { OutputClosed, writeError } from './terminal/streams';
import type { Handover } from './threads/placement';
import { Interrupts } from './threads/signals';

function toolNamed(name: string | undefined): Tool | undefined {
  return TOOLS.find((tool) => tool === name);
}

/** `bench` is a bundle of its own, so that solving does not pay for loading it. */
function runBench(words: string[]): Promise<number> {
  const path = bundlePath('bench.cjs');
  const { createRequire } = process.getBuiltinModule('node:module');
  return (createRequire(path)(path) as typeof import('./bench/main')).runBenchCommand(words);
}

async function main(startedAs: string, words: string[]): Promise<number> {
  const linked = toolNamed(basename(startedAs));
  if (linked) return runTool(linked, words);
  if (words[0] === 'bench') return runBench(words.slice(1));
  const named = toolNamed(words[0]);
  return named ? runTool(named, words.slice(1)) : runTool('solve', words);
}

function reportFailure(error: unknown): number {
  if (error instanceof OutputClosed) return 0;
  // By name, since the other bundle has its own copy of the class.
  const isExpected = error instanceof Stopped || (error instanceof Error && error.name === 'RegattaError');
  writeError(`ERROR: ${isExpected ? '' : 'unexpected failure: '}${messageOf(error)}\n`);
  return 1;
}

function exitWith(running: Promise<number>): void {
  process.on('uncaughtException', (error) => process.exit(reportFailure(error)));
  void running.catch(reportFailure).then((exitCode) => (process.exitCode = exitCode));
}

export function runCommandLine(): void {
  exitWith(main(process.argv[1], process.argv.slice(2)));
}

export function runHandedOver({ tool, job, interrupts, input, columns }: Handover): void {
  exitWith(perform(tool, job, { interrupts: new Interrupts(interrupts), input, columns }));
}
