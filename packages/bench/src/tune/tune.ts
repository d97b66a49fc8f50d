/** Races configurations on the training instances, and then runs the winner and the default on the others. */
import { join } from 'node:path';
import { RegattaError } from '@regatta/base';
import { fetchFiles } from '../download/fetch-files';
import { groundInstances, runSuite, type RunOptions } from '../run/run-suite';
import { scoreboardOf, type Scoreboard } from '../score/scoreboard';
import { collectDelivered } from '../store/deliveries';
import { loadResults } from '../store/load-results';
import { ResultStore } from '../store/result-store';
import { Arena, Unfinished } from './arena';
import { Search } from './search';
import type { Tuning } from './tuning';

export interface TuneOptions extends Omit<RunOptions, 'redo'> {
  /** Of the tuner's own draws. */
  readonly seed: number;
}

export interface Racing {
  /** The winner's options. None if it is the default. */
  readonly words: readonly string[];
  readonly configurations: number;
  /** How many of them failed or answered wrongly. */
  readonly faults: number;
  readonly runs: number;
  readonly cappedRuns: number;
  readonly seconds: number;
}

export interface Tuned extends Racing {
  /** Of the default and the winner, in this order, if they differ. */
  readonly test?: Scoreboard;
}

const racesFolder = (out: string) => join(out, 'races');

/** Those that may have jobs in Slurm's queue. */
export const resultFoldersIn = (out: string) => [out, racesFolder(out)];

/** Returns nothing if runs are missing. The same call then resumes. */
export async function tune(tuning: Tuning, options: TuneOptions): Promise<Tuned | undefined> {
  const { suite, heldOut, configure } = tuning;
  await fetchFiles(suite.downloads, options);
  const racing = await race(tuning, options);
  if (!racing || racing.words.length === 0) return racing;

  options.onNote?.('Testing the winner against the default.');
  const solvers = [configure('default', []), configure('tuned', racing.words)];
  const missing = await runSuite({ ...suite, plan: { ...suite.plan, instances: heldOut, solvers } }, options);
  return missing > 0 ? undefined : { ...racing, test: scoreboardOf(loadResults(options.out)) };
}

async function race(tuning: Tuning, options: TuneOptions): Promise<Racing | undefined> {
  const { executor, seed, abort = new AbortController().signal } = options;
  const store = new ResultStore(racesFolder(options.out));
  try {
    collectDelivered(store);
    if (store.all().length > 0) options.onNote?.(`Resuming: ${store.all().length} runs are stored.`);
    await groundInstances(tuning.training, tuning.suite, { ...options, out: store.folder, abort });
    const warned = new Set<string>();
    const warn = (message: string) => {
      if (!warned.has(message)) options.onWarning?.(message);
      warned.add(message);
    };
    const arena = new Arena(tuning, executor, { store, abort, warn });
    const search = new Search(tuning, arena, seed, options);
    const { words } = await search.run();
    const { runs, cappedRuns, seconds } = arena;
    if (search.tried.size === 1) {
      throw new RegattaError(
        'input',
        'the budget, or the space, is too small to try anything but the default',
      );
    }
    return { words, configurations: search.tried.size, faults: search.faults, runs, cappedRuns, seconds };
  } catch (error) {
    if (error instanceof Unfinished) return undefined;
    throw error;
  } finally {
    store.close();
  }
}
