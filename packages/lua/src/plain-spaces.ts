import { WIDE_SPACE } from '@regatta/base';
import { LINE_COMMENT, LONG_BRACKETS, QUOTED } from './lua-text';

/** Comments are matched too, since a quote in one opens no string. */
const TEXT_OR_SPACE = new RegExp(`${LONG_BRACKETS}|${LINE_COMMENT}|${QUOTED}|(${WIDE_SPACE.source})`, 'g');

/** Lua code in which the no-break and typographic spaces outside strings have become plain ones. */
export function withPlainSpaces(code: string): string {
  if (!WIDE_SPACE.test(code)) return code;
  return code.replace(TEXT_OR_SPACE, (text, _level, _quote, space?: string) => (space ? ' ' : text));
}
