/** The command line's entry points: pick the command, and turn whatever goes wrong into a message. */
import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { isStandIn, TOOLS, type Tool } from '@regatta/api';
import { bundlePath, messageOf, Stopped } from '@regatta/base';
import { needsRelaunch, relaunch } from './address-limit';
import { runTool } from './commands';
import { perform } from './perform';
import { reportStandInFailure } from './stand-ins/perform';
import { OutputClosed, writeError } from './terminal/streams';
import type { Handover } from './threads/placement';
import { Interrupts } from './threads/signals';

function toolNamed(name: string | undefined): Tool | undefined {
  return TOOLS.find((tool) => tool === name);
}

/** `bench` is a bundle of its own, so that solving does not pay for loading it. */
async function runBench(words: string[]): Promise<number> {
  const path = bundlePath('bench.cjs');
  const { createRequire } = process.getBuiltinModule('node:module');
  return (createRequire(path)(path) as typeof import('./bench/main')).runBenchCommand(words);
}

/** A link named `clingo` that leads to one named `clingo5` is the stand-in, for programs that start it by that name. */
function linkedTool(path: string): Tool | undefined {
  const tool = toolNamed(basename(path));
  if (!tool || isStandIn(tool) || !lstatSync(path).isSymbolicLink()) return tool;
  const next = linkedTool(resolve(realpathSync(dirname(path)), readlinkSync(path)));
  return next && isStandIn(next) ? next : tool;
}

function reportFailure(error: unknown, tool?: Tool): number {
  if (tool && isStandIn(tool)) return reportStandInFailure(tool, error);
  if (error instanceof OutputClosed) return 0;
  // By name, since the other bundle has its own copy of the class.
  const isExpected = error instanceof Stopped || (error instanceof Error && error.name === 'RegattaError');
  writeError(`ERROR: ${isExpected ? '' : 'unexpected failure: '}${messageOf(error)}\n`);
  return 1;
}

function exitWith(running: Promise<number>, tool?: Tool): void {
  const report = (error: unknown) => reportFailure(error, tool);
  process.on('uncaughtException', (error) => process.exit(report(error)));
  void running.catch(report).then((exitCode) => (process.exitCode = exitCode));
}

export function runCommandLine(): void {
  const [, startedAs, ...words] = process.argv;
  const linked = linkedTool(startedAs);
  if (!linked && words[0] === 'bench') return exitWith(runBench(words.slice(1)));
  if (needsRelaunch()) return exitWith(relaunch());
  const named = linked ? undefined : toolNamed(words[0]);
  const tool = linked ?? named ?? 'solve';
  exitWith(runTool(tool, named ? words.slice(1) : words), tool);
}

export function runHandedOver({ tool, job, interrupts, ...rest }: Handover): void {
  exitWith(perform(tool, job, { interrupts: new Interrupts(interrupts), ...rest }), tool);
}
