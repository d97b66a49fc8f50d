import { NEWLINE } from '@regatta/base';
import type { Input } from '../input';

/** Of a longer line only the start and the end are looked at. */
export const LONGEST_LINE = 4096;
/** How many lines that fit several formats are looked at before the likeliest is taken. */
export const MOST_UNCLEAR_LINES = 1000;

/** The lines that are not blank, trimmed. */
export function* linesOf(input: Input): Generator<string> {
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
