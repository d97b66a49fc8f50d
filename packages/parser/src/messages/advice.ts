/** What a user most likely meant, where a statement is in neither dialect. */
import { nearestSpelling, pastedCharacterHint } from '@regatta/base';
import type { Failure } from '../file-parser';
import { isDigit, isUpper } from '../lexing/characters';
import { LPARSE_WORDS, VOCABULARIES } from '../lexing/tokens';
import { decode, textOf } from '../source';

const THEORIES = 'Theory atoms (&name{…}) and #theory definitions are not supported.';
const CONSTRAINT_VARIABLES = 'Constraint variables ($) and #disjoint are not supported.';
const UNSUPPORTED = new Map([
  ['#theory', THEORIES],
  ['#disjoint', CONSTRAINT_VARIABLES],
  ['$', CONSTRAINT_VARIABLES],
  ['#end', 'No #script has opened a script.'],
  ['#end_lua', 'No #begin_lua has opened a script.'],
]);

/** Habits from Prolog, DLV and C, by the character before the unexpected token and the text from it on. */
const HABITS: readonly (readonly [RegExp, string])[] = [
  [/^.?=</s, "Write '<=' for less or equal."],
  [/^.?=>/s, "Write '>=' for greater or equal."],
  [/^[\\/]=/, "Write '!=' for inequality."],
  [/^.\\\+/s, "Write 'not' for default negation."],
  [/^.\/[/*]/s, "Comments start with '%', or stand between '%*' and '*%'."],
  [/^\sv\s/, "Write '|' for a disjunction."],
];

const textOfToken = ({ lexer }: Failure) =>
  decode(lexer.source.bytes, lexer.start, Math.min(lexer.end, lexer.start + 80));

/** How to speak of a statement that belongs to the other dialect. */
export function statementHead(failure: Failure): string {
  return /^#\w/.test(textOfToken(failure)) ? `This use of ${textOfToken(failure)}` : 'This statement';
}

export function adviceOn(failure: Failure): string | undefined {
  return failure.lexer.at('invalid') ? onInvalidText(failure) : onMisplacedToken(failure);
}

function onInvalidText(failure: Failure): string | undefined {
  const { source, start, reading } = failure.lexer;
  const text = textOfToken(failure);
  const unsupported = UNSUPPORTED.get(text);
  if (unsupported) return unsupported;
  if (text === '"') return 'This string is not closed on its line. Write \\n for a line break in a string.';
  if (text === "'") return 'Strings stand in double quotes.';
  if (text === '!') return "Write 'not' for default negation, and '!=' for inequality.";
  if (text === '%') {
    return "This block comment is never closed by '*%'. Within it, '%*' nests, and '%' hides the rest of its line.";
  }
  if (isDigit(source.bytes[start])) return `Integers must lie within ±${Number.MAX_SAFE_INTEGER}.`;
  if (reading.ground && /^[_'A-Z]/.test(text)) return 'With --ground, a program must not have variables.';
  return text.startsWith('#') ? onKeyword(text) : onCharacter(text);
}

function onKeyword(text: string): string | undefined {
  const owner = ([3, 5] as const).find((dialect) => VOCABULARIES[dialect].keywords.has(text));
  if (owner) return `${text} is a keyword of dialect ${owner}, but other syntax here is not of that dialect.`;
  const meant = nearestSpelling(text, [
    ...VOCABULARIES[3].keywords.keys(),
    ...VOCABULARIES[5].keywords.keys(),
  ]);
  if (meant) return `There is no such keyword. Did you mean ${meant}?`;
  return text === '#' ? "Comments start with '%'." : 'There is no such keyword.';
}

function onCharacter(character: string): string {
  const pasted = pastedCharacterHint(character);
  if (pasted) return `${pasted}. Was this text copied from a PDF?`;
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  return `The character ${code} can stand only in a string or a comment.`;
}

function onMisplacedToken(failure: Failure): string | undefined {
  const { lexer, mismatch, statementStart } = failure;
  const { source, start, previousEnd } = lexer;
  const before = decode(source.bytes, Math.max(statementStart, start - 80), start);
  const after = decode(source.bytes, start, Math.min(start + 80, source.bytes.length));
  if (lexer.at('&') && /^&\s*[a-z_]/.test(after)) return THEORIES;
  // `#shows p/1.` has been read as `#show s`, and fails only behind that.
  const keyword = /^#[a-z_]+/.exec(
    decode(source.bytes, statementStart, Math.min(start, statementStart + 80)),
  )?.[0];
  if (keyword && !VOCABULARIES[lexer.dialect].keywords.has(keyword)) return onKeyword(keyword);
  if (/<-(\s|[a-z])/.test(before + after.slice(0, 3)) && !before.includes(':-'))
    return "Write ':-' between the head and the body of a rule.";
  const word = /^(mod|div|pow)\b/.exec(after)?.[0] ?? before.trim();
  if (!lexer.reading.compat && LPARSE_WORDS.has(word))
    return `Write #${word}, or use --compat for lparse's keywords.`;
  if (/\?\s*$/.test(before) && mismatch.expected === 'a term') {
    return 'Queries are not supported. Use #show with --cautious or --brave.';
  }
  if (lexer.at('(') && previousEnd === start && /(^|\W)[A-Z]\w*$/.test(before)) {
    return 'The name of a predicate or function starts with a lower-case letter; this one reads as a variable.';
  }
  if (lexer.at('.') && isDigit(source.bytes[start - 1]) && isDigit(source.bytes[start + 1])) {
    return 'Numbers are integers: there are no decimal fractions.';
  }
  const habit = HABITS.find(([pattern]) => pattern.test((before.at(-1) ?? ' ') + after));
  if (habit) return habit[1];
  if (!mismatch.nonAtom) return undefined;
  if (lexer.at('=')) return "In dialect 3, '=' assigns to a variable. Compare with '==', or unify with ':='.";
  const hint = isUpper(source.bytes[mismatch.nonAtom.start])
    ? ', whose name starts with a lower-case letter'
    : '';
  const { start: from, end: to } = mismatch.nonAtom;
  return `'${textOf({ source, start: from, end: to })}' is not a literal. Expected a comparison or an atom${hint}.`;
}
