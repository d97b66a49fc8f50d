/**
 * Lua 5.1's `..` writes a number with 14 digits, and no metamethod is asked. So each of its operands is passed
 * through a function that turns a longer integer into its digits. Lines stay where they are.
 */
import { LINE_COMMENT, LONG_BRACKETS, QUOTED } from './lua-text';

/** The function's name. Code finds it through a string, since `setfenv` can hide any global. */
export const EXACT = '__regatta_exact';

const NUMERAL = String.raw`\.?\d[\d.]*(?:[eE][-+]?)?\w*`;
const TOKEN = new RegExp(
  String.raw`${LONG_BRACKETS}|${LINE_COMMENT}|${QUOTED}|${NUMERAL}|\w+|\.{1,3}|\S`,
  'g',
);

const wordsOf = (words: string) => new Set(words.split(' '));
const OPENERS = wordsOf('( [ { function do if');
const CLOSERS = wordsOf(') ] } end');
/** What binds more tightly than `..`, and so is part of an operand. */
const TIGHTER = wordsOf('+ - * / % ^ # not . :');
const SEPARATORS = wordsOf(
  ', ; = ~ < > and or then else elseif for in while repeat until local return break',
);
const LITERAL_WORDS = wordsOf('nil true false');

const isName = (token: string) => /^[a-z_]/i.test(token) && !LITERAL_WORDS.has(token) && !OPENERS.has(token);
const isString = (token: string) => /^(["']|\[.)/.test(token);
/** Whether it can follow a name as its index or its arguments. */
const isSuffix = (token: string) => /^["'([{]/.test(token);

/** The operand that is being read within one pair of brackets, or one block. */
interface Operand {
  start?: number;
  end: number;
  followsDots: boolean;
  /** What the last token ended: a `prefix` can be called or indexed, and another `value` cannot. */
  last: 'nothing' | 'prefix' | 'value';
  /** Its token, if it has only one. */
  sole?: string;
}

const newOperand = (followsDots = false): Operand => ({ end: 0, followsDots, last: 'nothing' });

/** `code` must be free of syntax errors. */
export function withExactConcatenation(code: string): string {
  if (!code.includes('..')) return code;
  const insertions: [position: number, text: string][] = [];
  const enclosing: Operand[] = [];
  let operand = newOperand();

  const finish = (precedesDots = false, terminator = '') => {
    const { start, end, followsDots, sole = '' } = operand;
    operand = newOperand(precedesDots);
    if (start === undefined || !(followsDots || precedesDots) || isString(sole)) return;
    // With the variable itself as the last resort, Lua can still name it in an error.
    const [before, after] = isName(sole)
      ? [` (${EXACT}(${sole}) ~= ${sole} and ${EXACT}(${sole}) or `, ')']
      : [` ${EXACT}(`, ')'];
    insertions.push([start, before], [end, after + terminator]);
  };

  for (const { 0: token, index } of code.matchAll(TOKEN)) {
    if (token.startsWith('--')) continue;
    if (token === '..' || SEPARATORS.has(token)) finish(token === '..');
    else if (CLOSERS.has(token)) {
      finish();
      operand = enclosing.pop() ?? operand;
      operand.end = index + token.length;
    } else {
      const continuesPrefix = operand.last === 'prefix' && isSuffix(token);
      const startsStatement = operand.last !== 'nothing' && !continuesPrefix && !TIGHTER.has(token);
      if (startsStatement) finish(false, token === '(' ? ';' : '');
      operand.sole = operand.start === undefined ? token : undefined;
      operand.start ??= index;
      operand.end = index + token.length;
      if (TIGHTER.has(token)) operand.last = 'nothing';
      else operand.last = continuesPrefix || token === '(' || isName(token) ? 'prefix' : 'value';
      if (OPENERS.has(token)) {
        enclosing.push(operand);
        operand = newOperand();
      }
    }
  }
  finish();
  return insertions.length === 0 ? code : `local ${EXACT} = ('').${EXACT}; ${inserted(code, insertions)}`;
}

function inserted(code: string, insertions: [position: number, text: string][]): string {
  let [result, copied] = ['', 0];
  for (const [position, text] of insertions.sort(([a], [b]) => a - b)) {
    result += code.slice(copied, position) + text;
    copied = position;
  }
  return result + code.slice(copied);
}
