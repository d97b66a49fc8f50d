import { spawnSync } from 'node:child_process';
import { solutionWords, solveJob } from '@regatta/api';
import { messageOf, RegattaError } from '@regatta/base';
import { groundText, jobOf, type Program, silentHost } from '../in-process';
import type { Oracle } from './oracles';

export const MOST_ANSWERS = 600;
const SECONDS = 10;

/** The answers with their costs, in a canonical order, or why there are none to compare. */
export type Outcome =
  | { readonly answers: readonly string[] }
  | { readonly failure: 'refused' | 'failed'; readonly message: string };

interface Witness {
  readonly Value: readonly (string | number)[];
  readonly Costs?: readonly (number | bigint)[];
}

function outcomeOf(witnesses: readonly Witness[]): Outcome {
  const texts = witnesses.map(
    ({ Value, Costs = [] }) => `{${[...new Set(Value)].sort().join(' ')}} ${Costs.join(',')}`,
  );
  return { answers: texts.sort() };
}

export function solveWithClingo({ command }: Oracle, program: string, options: readonly string[]): Outcome {
  const words = [String(MOST_ANSWERS), '--outf=0', '-V0', '--warn=none', ...options];
  const { stdout, stderr, status } = spawnSync(command, words, {
    input: program,
    encoding: 'utf8',
    timeout: 1000 * SECONDS,
    maxBuffer: 1 << 28,
  });
  if (status !== 10 && status !== 20 && status !== 30)
    return { failure: status === 65 ? 'refused' : 'failed', message: stderr };
  const witnesses: Witness[] = [];
  for (const line of stdout.split('\n').slice(0, -2)) {
    const [label, ...costs] = line.split(' ');
    if (label === 'Optimization:')
      witnesses.push({ ...(witnesses.pop() as Witness), Costs: costs.map(Number) });
    else witnesses.push({ Value: line.split(' ').filter(Boolean) });
  }
  return outcomeOf(witnesses);
}

/** With `throughText`, the ground program is written as text first, and that is solved. */
export async function solveWithRegatta(
  program: string,
  options: readonly string[],
  throughText: boolean,
): Promise<Outcome> {
  const host = silentHost(SECONDS);
  const programOf = (content: string): Program => ({
    inputs: [{ name: 'random.lp', content }],
    options: [String(MOST_ANSWERS), '--dialect=5', ...options],
  });
  const witnesses: Witness[] = [];
  try {
    const text = throughText ? await groundText(programOf(program), 'text', host) : program;
    await solveJob(jobOf(programOf(text)), host, {
      wantsSolutions: true,
      wantsStatistics: false,
      onAnswer: ({ solution, costs }) =>
        void witnesses.push({ Value: solution ? solutionWords(solution) : [], Costs: costs }),
      onEnd({ stop }) {
        if (stop) throw new Error(stop.message);
      },
    });
    return outcomeOf(witnesses);
  } catch (error) {
    const isRefusal = error instanceof RegattaError && error.kind !== 'internal';
    return isRefusal
      ? { failure: 'refused', message: error.message }
      : { failure: 'failed', message: (error instanceof Error && error.stack) || messageOf(error) };
  }
}
