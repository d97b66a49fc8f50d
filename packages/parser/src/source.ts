import type { Gist, Location, TextRange, Topic } from '@regatta/base';

const NEWLINE = 0x0a;
const LONGEST_QUOTE = 160;
/** How many bytes of a long line are shown on either side of the caret. */
const EXCERPT_REACH = 80;

/** A whole file of program text, as UTF-8. */
export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A stretch of a file, in byte offsets. Lines and columns are worked out only when a message needs them. */
export interface Span {
  readonly source: SourceFile;
  readonly start: number;
  readonly end: number;
}

export function decode(bytes: Uint8Array, start: number, end: number): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset + start, end - start).toString();
}

const isContinuation = (byte: number) => (byte & 0xc0) === 0x80;

function lineStart(bytes: Uint8Array, offset: number): number {
  return offset === 0 ? 0 : bytes.lastIndexOf(NEWLINE, offset - 1) + 1;
}

/** The line last asked for in each file. Locations are mostly wanted in order, so counting goes on from it. */
const lastLines = new WeakMap<SourceFile, { start: number; line: number }>();

export function locationOf({ source, start }: Span): Required<Location> {
  const { bytes } = source;
  const first = lineStart(bytes, start);
  const last = lastLines.get(source) ?? { start: 0, line: 1 };
  let line = last.line;
  for (let offset = last.start; offset < first; offset++) if (bytes[offset] === NEWLINE) line++;
  for (let offset = first; offset < last.start; offset++) if (bytes[offset] === NEWLINE) line--;
  lastLines.set(source, { start: first, line });
  let column = 1;
  for (let offset = first; offset < start; offset++) if (!isContinuation(bytes[offset])) column++;
  return { file: source.name, line, column };
}

function rangeOf({ source, start, end }: Span): TextRange {
  const lineAt = (offset: number) => locationOf({ source, start: offset, end: offset }).line;
  const columnAt = (offset: number) => offset - lineStart(source.bytes, offset) + 1;
  return {
    file: source.name,
    line: lineAt(start),
    column: columnAt(start),
    endLine: lineAt(end),
    endColumn: columnAt(end),
  };
}

export function gistOf(topic: Topic, span: Span, subject = textOf(span)): Gist {
  return { topic, subject, range: rangeOf(span) };
}

/** Moves `offset` back to the first byte of its character. */
function characterStart(bytes: Uint8Array, offset: number): number {
  while (offset > 0 && isContinuation(bytes[offset])) offset--;
  return offset;
}

/** Control characters in a quotation could steer the user's terminal. */
const printable = (text: string) => text.replace(/[^\P{Cc}\t]/gu, '\ufffd');

/** The span's text on one line, without line comments, and shortened if it is long. */
export function textOf({ source: { bytes }, start, end }: Span, longest = LONGEST_QUOTE): string {
  const cut = end - start > 4 * longest ? characterStart(bytes, start + 4 * longest) : end;
  const text = decode(bytes, start, cut)
    .replace(/("(?:[^"\\\n]|\\.)*")|(?:%\*[^]*?\*%|%.*|\s)+/g, (_, quoted?: string) => quoted ?? ' ')
    .trim();
  return printable(cut < end || text.length > longest ? `${text.slice(0, longest)}…` : text);
}

/** Two indented lines: the source line on which the span starts, and carets under the span. */
export function excerptOf({ source: { bytes }, start, end }: Span): string {
  const first = lineStart(bytes, start);
  const newline = bytes.indexOf(NEWLINE, start);
  const last = newline < 0 ? bytes.length : newline;
  const from = start - first > EXCERPT_REACH ? characterStart(bytes, start - EXCERPT_REACH) : first;
  const to = last - start > EXCERPT_REACH ? characterStart(bytes, start + EXCERPT_REACH) : last;
  const before = (from > first ? '…' : '') + printable(decode(bytes, from, start));
  const rest = printable(decode(bytes, start, to).trimEnd()) + (to < last ? '…' : '');
  const width = [...decode(bytes, start, Math.min(end, to)).trimEnd()].length;
  return `    ${before}${rest}\n    ${before.replace(/[^\t]/gu, ' ')}${'^'.repeat(Math.max(width, 1))}`;
}
