import type { Input } from '../input';
import { MOST_UNCLEAR_LINES, linesOf } from './lines';
import { NUMBERS, kindOfNumbers } from './numbers';
import { startsAsOpb } from './opb-start';

/** `opb` includes WBO. */
export type InputFormat = 'program' | 'lparse' | 'aspif' | 'cnf' | 'icnf' | 'wcnf' | 'opb';

const FORMAT_BY_EXTENSION = new Map<string, InputFormat>([
  ['cnf', 'cnf'],
  ['wcnf', 'wcnf'],
  ['opb', 'opb'],
  ['wbo', 'opb'],
  ['lparse', 'lparse'],
  ['aspif', 'aspif'],
]);

/** What a program has soon, and DIMACS only in comments. */
const PROGRAM_PUNCTUATION = /\.(\s|$)|[{}%#"]/;

/**
 * Tells the format from the first lines, and consumes nothing. Where `programs` is false, what fits no format
 * counts as lparse. The name matters only for content that fits several: none at all, or bare clauses.
 */
export function detectFormat(input: Input, { programs }: { readonly programs: boolean }): InputFormat {
  const named = FORMAT_BY_EXTENSION.get(/\.(\w+)(\.(gz|xz|bz2))?$/.exec(input.name.toLowerCase())?.[1] ?? '');
  const first = linesOf(input).next();
  const format = first.done ? named : formatStarting(first.value, input, named === 'cnf');
  return format ?? (programs ? 'program' : 'lparse');
}

function formatStarting(first: string, input: Input, isNamedCnf: boolean): InputFormat | undefined {
  if (first.startsWith('*')) return 'opb';
  if (/^asp\s+\d/.test(first)) return 'aspif';
  if (/^(c|p\s|h\s)/i.test(first)) return formatAfterComments(first, input, isNamedCnf);
  const kind = NUMBERS.test(first) ? kindOfNumbers(linesOf(input)) : undefined;
  if (kind) return kind === 'rules' ? 'lparse' : bareClauseFormat(input, isNamedCnf);
  return startsAsOpb(linesOf(input)) ? 'opb' : undefined;
}

/** Every line that starts with `c` may be a comment of DIMACS, so the first other line decides. */
function formatAfterComments(first: string, input: Input, isNamedCnf: boolean): InputFormat | undefined {
  const startsAsComment = /^c(\s+\w|\s*$|\s*[-=*]{2})/.test(first);
  const isProgram = first.includes(':-') || first.endsWith('.') || !startsAsComment;
  let likeliest: InputFormat | undefined = isProgram ? undefined : isNamedCnf ? 'cnf' : 'wcnf';
  for (const line of linesOf(input)) {
    if (/^p\s+inccnf\b/i.test(line)) return 'icnf';
    if (/^p\s+wcnf\b/i.test(line)) return 'wcnf';
    if (/^p\s+(cnf\b|[a-z]+\s+\d)/i.test(line)) return 'cnf';
    if (/^h\s[-\d\s]*\d$/.test(line)) return 'wcnf';
    if (/^[-\d\s]+\s0$/.test(line)) return bareClauseFormat(input, isNamedCnf);
    if (!startsAsComment && /^c\w*\(.*\)\.$/.test(line)) return undefined;
    if (/^c/i.test(line)) continue;
    const isBroken = /^c\s+\w/.test(first) && !PROGRAM_PUNCTUATION.test(line);
    likeliest = isBroken ? (NUMBERS.test(line) ? bareClauseFormat(input, isNamedCnf) : 'wcnf') : undefined;
    break;
  }
  return startsAsOpb(linesOf(input)) ? 'opb' : likeliest;
}

/** Clauses without a header are WCNF, unless one starts with what cannot be a weight. */
function bareClauseFormat(input: Input, isNamedCnf: boolean): InputFormat {
  let count = 0;
  let isAtClauseStart = true;
  for (const line of linesOf(input)) {
    if (/^c/i.test(line)) continue;
    if (line.startsWith('h')) return 'wcnf';
    if ((isAtClauseStart && line.startsWith('-')) || /\s0\s+-/.test(line)) return 'cnf';
    if (++count === MOST_UNCLEAR_LINES) break;
    isAtClauseStart = /(^|\s)0$/.test(line);
  }
  return isNamedCnf ? 'cnf' : 'wcnf';
}
