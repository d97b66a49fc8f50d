import { formatLocation, RegattaError } from '@regatta/base';
import { type Failure, FileParser } from '../file-parser';
import { decode, excerptOf, gistOf, locationOf, type Span } from '../source';
import { adviceOn, statementHead } from './advice';
import { missingPeriod } from './missing-period';

const LONGEST_TOKEN = 40;

/** The error for a failure. `rival` is where the other dialect failed, if the dialect was left open. */
export function syntaxError(failure: Failure, rival?: Failure): RegattaError {
  const { lexer } = failure;
  const { source, start, end, previousEnd } = lexer;
  const dialectAdvice = adviceOnDialect(failure, rival);
  const period = dialectAdvice || lexer.at('invalid') ? undefined : missingPeriod(failure);
  const gap = period ?? (lexer.at('end') ? previousEnd : undefined);
  const span: Span = { source, start: gap ?? start, end: gap ?? end };
  const location = locationOf(span);
  const advice =
    period === undefined
      ? (dialectAdvice ?? remedyFor(failure))
      : 'A period is missing at the end of this line.';
  const heading = `parsing failed:\n${formatLocation(location)}: unexpected token: ${tokenText(failure)}`;
  const gist = gistOf(
    lexer.at('invalid') ? 'unexpected-character' : 'unexpected-token',
    lexer,
    tokenText(failure),
  );
  return new RegattaError('syntax', `${heading}\n${excerptOf(span)}\n${advice}`, location, gist);
}

function remedyFor(failure: Failure): string {
  return adviceOn(failure) ?? failure.mismatch.advice ?? `Expected ${failure.mismatch.expected}.`;
}

function tokenText({ lexer: { source, start, end, token } }: Failure): string {
  if (token === 'end') return '<EOF>';
  const text = decode(source.bytes, start, Math.min(end, start + LONGEST_TOKEN));
  return text.replace(/\p{Cc}/gu, '\ufffd') + (end - start > LONGEST_TOKEN ? '…' : '');
}

function adviceOnDialect(failure: Failure, rival: Failure | undefined): string | undefined {
  if (!parsesInOtherDialect(failure)) return undefined;
  const { dialect } = failure.lexer;
  const other = dialect === 3 ? 5 : 3;
  const named = `${statementHead(failure)} is the syntax of dialect ${other} (${other === 3 ? 'gringo 3' : 'clingo 5'})`;
  const lead = failure.mismatch.advice ? `${failure.mismatch.advice}\n${named}` : named;
  if (!rival) return `${lead}. Use --dialect=${other}, or rewrite it in dialect ${dialect}.`;
  const place = formatLocation(locationOf(rival.lexer));
  return [
    `${lead}, but that dialect cannot read ${place}.`,
    `There: ${remedyFor(rival)}`,
    'All files of a run must be in one dialect.',
  ].join('\n');
}

function parsesInOtherDialect({ lexer, statementStart }: Failure): boolean {
  const file = new FileParser(lexer.source, lexer.dialect === 3 ? 5 : 3, lexer.reading);
  file.lexer.seek(statementStart);
  const statement = file.next();
  return statement !== undefined && !('mismatch' in statement) && statement.end > lexer.start;
}
