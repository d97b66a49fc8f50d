import { printable, type Result, type RunOptions } from '@regatta/bench';
import { SingleBar } from 'cli-progress';
import { tell, warn } from './command';

export type Progress = Required<Pick<RunOptions, 'onNote' | 'onStart' | 'onResult' | 'onWarning'>> & {
  stop(): void;
};

/** A bar in a terminal; a line for each run in a log. */
export function showProgress(): Progress {
  const isTerminal = process.stderr.isTTY;
  const bar = new SingleBar({
    format: '{bar} {value}/{total}  {duration_formatted}, about {eta_formatted} left  {last}',
    barCompleteChar: '█',
    barIncompleteChar: '░',
    barsize: 24,
    etaBuffer: 100,
    // Wrapping stays on, since a killed run could not restore it; the library then cuts long lines.
    linewrap: true,
  });
  let done = 0;
  let total = 0;
  return {
    onNote: tell,
    onStart(found, planned) {
      [done, total] = [found, planned];
      if (done > 0) tell(`Resuming: ${done} of ${total} runs are done.`);
      if (isTerminal && done < total) bar.start(total, done, { last: '' });
    },
    onResult(result) {
      done++;
      if (isTerminal) bar.update(done, { last: printable(describe(result)) });
      else tell(`[${done}/${total}] ${describe(result)}`);
    },
    onWarning(message) {
      if (isTerminal) process.stderr.write('\r\x1b[K');
      warn(message);
    },
    stop: () => bar.stop(),
  };
}

function describe({ solver, instance, outcome, verdict, fault, seconds }: Result): string {
  const ending = outcome === 'finished' ? (verdict ?? 'UNKNOWN') : outcome;
  return `${solver} on ${instance}: ${fault ? 'WRONG' : ending}, ${seconds.toFixed(2)} s`;
}
