/** Most problems are easy, and their search takes less than preprocessing would. So by default that waits. */
import { resolveOptions, type Settings } from '@regatta/base';
import type { Problem } from '@regatta/ir';
import { PREPROCESS_OPTIONS } from './options';

const LEAST_WAIT = 1_000_000;
const WAIT_PER_WORD = 4;
/** Translation has simplified a program already, so that waits about as long as preprocessing will take. */
const WAIT_PER_WORD_OF_PROGRAM = 60;
/** Code that runs for the first time is slow, so preprocessing takes this long however small the program. */
const LEAST_WAIT_OF_PROGRAM = 4_000_000;
/** Beyond this, taking the clauses in and giving them out again uses up the whole budget. */
const MOST_WORDS = 10_000_000;

/** After how many ticks of search to preprocess: 0 for before it, and `Infinity` for never. */
export function ticksBeforePreprocessing(problem: Problem, settings: Settings, isProgram: boolean): number {
  const { satPrepro, breakSymmetries } = resolveOptions(PREPROCESS_OPTIONS, settings);
  if (!satPrepro.isBudgeted || breakSymmetries) return 0;
  const words = problem.clauses.length;
  if (words > MOST_WORDS) return Infinity;
  return isProgram
    ? LEAST_WAIT_OF_PROGRAM + words * WAIT_PER_WORD_OF_PROGRAM
    : LEAST_WAIT + words * WAIT_PER_WORD;
}
