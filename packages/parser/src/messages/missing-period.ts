import { type Failure, FileParser } from '../file-parser';
import { Char } from '../lexing/characters';
import { Lexer } from '../lexing/lexer';
import type { SourceFile } from '../source';

const LINES_TRIED = 4;

/**
 * Where a period would mend the statement, if the end of one of its lines is such a place. Without it, the
 * parser often reads well into the next statement before anything goes wrong.
 */
export function missingPeriod(failure: Failure): number | undefined {
  const { lexer, statementStart } = failure;
  const { source } = lexer;
  return lineEndsIn(failure).findLast(({ end, next }) => {
    const bytes = Buffer.concat([source.bytes.subarray(statementStart, end), Buffer.from(' .')]);
    const isComplete = reach(failure, { ...source, bytes }, 0) === Infinity;
    return isComplete && (next === lexer.start || reach(failure, source, next) > lexer.start);
  })?.end;
}

/** The last few places at which a line of the statement ends, each with the start of the token after it. */
function lineEndsIn({ lexer: failed, statementStart }: Failure): { end: number; next: number }[] {
  const { source, dialect, reading } = failed;
  const lexer = new Lexer(source, dialect, reading);
  const ends = [];
  for (lexer.seek(statementStart); lexer.start < failed.start;) {
    const { token, end } = lexer;
    lexer.advance();
    const endsLine = lexer.at('end') || source.bytes.subarray(end, lexer.start).includes(Char.Newline);
    if (endsLine && token !== ':-' && token !== ':') ends.push({ end, next: lexer.start });
  }
  return ends.slice(-LINES_TRIED);
}

/** The offset at which the statement at `start` fails, or infinity if it parses. */
function reach({ lexer }: Failure, source: SourceFile, start: number): number {
  const file = new FileParser(source, lexer.dialect, lexer.reading);
  file.lexer.seek(start);
  const result = file.next();
  return result && 'mismatch' in result ? file.lexer.start : Infinity;
}
