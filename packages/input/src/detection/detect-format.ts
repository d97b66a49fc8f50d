import { NEWLINE } from '@regatta/base';
import type { Input } from './input';

/** `opb` includes WBO. */
export type InputFormat = 'program' | 'lparse' | 'aspif' | 'cnf' | 'wcnf' | 'opb';

/** Of a longer line only the start and the end are looked at. */
const LONGEST_LINE = 4096;
/** How many lines that fit several formats are looked at before the likeliest is taken. */
const MOST_UNCLEAR_LINES = 1000;

const FORMAT_BY_EXTENSION = new Map<string, InputFormat>([
  ['cnf', 'cnf'],
  ['wcnf', 'wcnf'],
  ['opb', 'opb'],
  ['wbo', 'opb'],
  ['lparse', 'lparse'],
  ['aspif', 'aspif'],
]);

const NUMBERS = /^[-+\d\s]+$/;
/** What a program has soon, and OPB never. */
const PROGRAM_PUNCTUATION = /\.(\s|$)|[{}%#"]/;
const OPB_TERM = /^[+-]?\s*\d+\s*\*?\s*~?[A-Za-z_]/;

/**
 * Tells the format from the first lines, and consumes nothing. Where `programs` is false, what fits no format
 * counts as lparse. The name matters only for content that fits several: none at all, or bare clauses.
 */
export function detectFormat(input: Input, { programs }: { readonly programs: boolean }): InputFormat {
  const lines = linesOf(input);
  const named = FORMAT_BY_EXTENSION.get(/\.(\w+)(\.(gz|xz|bz2))?$/.exec(input.name.toLowerCase())?.[1] ?? '');
  const first = lines.next();
  const format = first.done ? named : formatStarting(first.value, lines, named === 'cnf');
  return format ?? (programs ? 'program' : 'lparse');
}

function formatStarting(
  first: string,
  rest: Generator<string>,
  isNamedCnf: boolean,
): InputFormat | undefined {
  if (first.startsWith('*')) return 'opb';
  if (/^asp\s+\d/.test(first)) return 'aspif';
  if (/^(c|p\s|h\s)/i.test(first) && !/^\w+\s*[-+<>=].*\d\s*;$/.test(first)) {
    return dimacsFormat(first, rest, isNamedCnf);
  }
  if (NUMBERS.test(first)) return numericFormat(first, rest, isNamedCnf);
  return isOpbStatement(first, rest) ? 'opb' : undefined;
}

/** Every line that starts with `c` may be a comment of DIMACS, so the first other line decides. */
function dimacsFormat(first: string, rest: Generator<string>, isNamedCnf: boolean): InputFormat | undefined {
  const startsAsComment = /^c(\s+\w|\s*$|\s*[-=*]{2})/.test(first);
  for (const line of prepended(first, rest)) {
    if (/^p\s+wcnf\b/i.test(line)) return 'wcnf';
    if (/^p\s+(cnf\b|[a-z]+\s+\d)/i.test(line)) return 'cnf';
    if (/^h\s[-\d\s]*\d$/.test(line)) return 'wcnf';
    if (/^[-\d\s]+\s0$/.test(line)) return bareClauseFormat(line, rest, isNamedCnf);
    if (!/^c/i.test(line))
      return /^c\s+\w/.test(first) && !PROGRAM_PUNCTUATION.test(line) ? 'wcnf' : undefined;
    if (!startsAsComment && /^c\w*\(.*\)\.$/.test(line)) return undefined;
  }
  const isProgram = first.includes(':-') || first.endsWith('.') || !startsAsComment;
  return isProgram ? undefined : isNamedCnf ? 'cnf' : 'wcnf';
}

/** Clauses without a header are WCNF, unless a line starts with what cannot be a weight. */
function bareClauseFormat(first: string, rest: Generator<string>, isNamedCnf: boolean): InputFormat {
  for (const line of prepended(first, rest, MOST_UNCLEAR_LINES)) {
    if (line.startsWith('h')) return 'wcnf';
    if (line.startsWith('-')) return 'cnf';
  }
  return isNamedCnf ? 'cnf' : 'wcnf';
}

/** A clause has one zero, at its end; lparse soon has a line that is not so, and has no negative number. */
function numericFormat(first: string, rest: Generator<string>, isNamedCnf: boolean): InputFormat | undefined {
  if (/^[-+]?\d+$/.test(first))
    return first === '0' && /^\d+(\s+[^\s{[<=#]|$)/.test(rest.next().value ?? '0') ? 'lparse' : undefined;
  for (const line of prepended(first, rest, MOST_UNCLEAR_LINES)) {
    const isClause = /\s0$/.test(line) && !/\s0\s/.test(line);
    if (/^[ch]/.test(line) || (isClause && line.includes('-')))
      return bareClauseFormat(line, rest, isNamedCnf);
    if (line === '90 0' || !isClause) return /^\d+\s+\d/.test(first) ? 'lparse' : undefined;
  }
  return isNamedCnf ? 'cnf' : 'wcnf';
}

function isOpbStatement(first: string, rest: Generator<string>): boolean {
  let text = '';
  for (const line of prepended(first, rest, MOST_UNCLEAR_LINES)) {
    if (line.startsWith('*')) continue;
    if (PROGRAM_PUNCTUATION.test(line)) return false;
    text += `${line} `;
    if (line.includes(';')) break;
  }
  const statement = text.split(';')[0].trim();
  const objective = /^(?:min|max)\s*:\s*(.*)/.exec(statement)?.[1];
  if (objective !== undefined) return !objective.startsWith('-') || OPB_TERM.test(objective);
  if (/^soft\s*:(?!-)|^\[\s*\d+\s*\]/.test(statement)) return true;
  if (!text.includes(';')) return /^[+-]/.test(statement) && OPB_TERM.test(statement);
  return !statement.includes(':') && /[<>=≤≥]\s*[-+−]?\s*\d+$/.test(statement);
}

function* prepended(first: string, rest: Generator<string>, limit = Infinity): Generator<string> {
  yield first;
  for (let count = 1; count < limit; count++) {
    const next = rest.next();
    if (next.done) return;
    yield next.value;
  }
}

/** The lines that are not blank, trimmed. */
function* linesOf(input: Input): Generator<string> {
  for (let start = 0; ;) {
    let bytes = input.peek(start + 1);
    if (bytes.length <= start) return;
    let end = bytes.indexOf(NEWLINE, start);
    while (end < 0) {
      const searched = bytes.length;
      bytes = input.peek(searched + 1);
      end = bytes.length === searched ? searched : bytes.indexOf(NEWLINE, searched);
    }
    const line = abridged(bytes.subarray(start, end)).trim();
    if (line !== '') yield line;
    start = end + 1;
  }
}

/** Cuts between words, so that the middle's absence changes no number. */
function abridged(line: Buffer): string {
  if (line.length <= 2 * LONGEST_LINE) return line.toString();
  const [start, end] = [line.subarray(0, LONGEST_LINE).toString(), line.subarray(-LONGEST_LINE).toString()];
  const cut = start.lastIndexOf(' ');
  return (cut > 0 ? start.slice(0, cut) : start) + end.slice(Math.max(end.indexOf(' '), 0));
}
