import { isDigit } from '@regatta/base';
import type { OpbScanner } from './opb-scanner';

const AT = 0x40;
const COLON = 0x3a;
const LONGEST_LABEL = 1000;
const WITH_AT = /^(@[^\s:;+~*<>=≤≥≠]+)(\s*:)?/;
/** A colon in brackets belongs to a variable's name. */
const WITH_COLON = /^("[^"]*"|(?:[^\s:;+~*<>=([{"]|[([{][^\s:;([{]*[)\]}])+)\s*:/;

/** Passes `@name` or `name:` if one comes next, and returns it without the colon. `min:` is of this form too. */
export function readLabel(scanner: OpbScanner): string | undefined {
  const hasAt = scanner.peek() === AT;
  if (!hasAt && !scanner.isNameNext() && !isNumberedLabelNext(scanner)) return undefined;
  const found = (hasAt ? WITH_AT : WITH_COLON).exec(scanner.lookAtLine(LONGEST_LABEL));
  if (!found) return undefined;
  const [whole, label] = found;
  const { line } = scanner;
  scanner.advance(Buffer.byteLength(whole));
  if (whole === label && mayHoldTerm(label, scanner)) {
    throw scanner.error(`the end of the label '${label}' may be a term; write a colon after the label`, line);
  }
  scanner.nextToken();
  return label;
}

/** Nothing but a blank tells where `@name` ends, so `@c-1 x1` and `@c2x1>=1` have two readings. */
function mayHoldTerm(label: string, scanner: OpbScanner): boolean {
  const next = scanner.lookAtLine(3);
  const endsClearly = /^(\s|$)/.test(next) || (next.startsWith('+') && !label.includes('-'));
  return !endsClearly || scanner.mayStartTerm(label);
}

function isNumberedLabelNext(scanner: OpbScanner): boolean {
  let length = 0;
  while (length < LONGEST_LABEL && isDigit(scanner.peek(length))) length++;
  return length > 0 && scanner.peek(length) === COLON;
}
