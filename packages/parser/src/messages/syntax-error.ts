import { formatLocation, RegattaError } from '@regatta/base';
import { type Failure, FileParser } from '../file-parser';
import { Char } from '../lexing/characters';
import { decode, excerptOf, locationOf, type Span } from '../source';
import { adviceOn, statementHead } from './advice';

const LONGEST_TOKEN = 40;

/** The error for a failure. `rival` is where the other dialect failed, if the dialect was left open. */
export function syntaxError(failure: Failure, rival?: Failure): RegattaError {
  const { lexer, mismatch } = failure;
  const { source, start, end, previousEnd } = lexer;
  const dialectAdvice = adviceOnDialect(failure, rival);
  const specific = dialectAdvice ?? adviceOn(failure);
  const lacksPeriod = !specific && isPeriodMissing(failure);
  const atEnd = lacksPeriod || lexer.at('end');
  const span: Span = atEnd ? { source, start: previousEnd, end: previousEnd } : { source, start, end };
  const location = locationOf(span);
  const advice = lacksPeriod
    ? 'A period is missing at the end of this line.'
    : (specific ?? mismatch.advice ?? `Expected ${mismatch.expected}.`);
  const heading = `parsing failed:\n${formatLocation(location)}: unexpected token: ${tokenText(failure)}`;
  return new RegattaError('syntax', `${heading}\n${excerptOf(span)}\n${advice}`, location);
}

function tokenText({ lexer: { source, start, end, token } }: Failure): string {
  if (token === 'end') return '<EOF>';
  const text = decode(source.bytes, start, Math.min(end, start + LONGEST_TOKEN));
  return text.replace(/\p{Cc}/gu, '\ufffd') + (end - start > LONGEST_TOKEN ? '…' : '');
}

/** Whether the statement could have ended with the line before the unexpected token. */
function isPeriodMissing({ lexer, mismatch }: Failure): boolean {
  const gap = lexer.source.bytes.subarray(lexer.previousEnd, lexer.start);
  return mismatch.expected.endsWith("'.'") && (lexer.at('end') || gap.includes(Char.Newline));
}

function adviceOnDialect(failure: Failure, rival: Failure | undefined): string | undefined {
  if (!parsesInOtherDialect(failure)) return undefined;
  const { dialect } = failure.lexer;
  const other = dialect === 3 ? 5 : 3;
  const named = `${statementHead(failure)} is the syntax of dialect ${other} (${other === 3 ? 'gringo 3' : 'clingo 5'})`;
  const lead = failure.mismatch.advice ? `${failure.mismatch.advice}\n${named}` : named;
  if (!rival) return `${lead}. Use --dialect=${other}, or rewrite it in dialect ${dialect}.`;
  const place = locationOf({ source: rival.lexer.source, start: rival.lexer.start, end: rival.lexer.end });
  return `${lead}, but that dialect cannot read ${formatLocation(place)}.\nAll files of a run must be in one dialect.`;
}

function parsesInOtherDialect({ lexer, statementStart }: Failure): boolean {
  const file = new FileParser(lexer.source, lexer.dialect === 3 ? 5 : 3, lexer.reading);
  file.lexer.seek(statementStart);
  const statement = file.next();
  return statement !== undefined && !('mismatch' in statement) && statement.end > lexer.start;
}
