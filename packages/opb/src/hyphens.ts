/**
 * A hyphen that touches a name is a minus to some solvers and part of the name to others. `+1 on-1` is
 * written for the second kind, and `3x1-2x2` for the first.
 */

/** How a term starts: `2 a`, then `2a` or `2*a`, then just `a`. */
export const enum Coefficient {
  Apart,
  Joined,
  Absent,
}

export const enum Hyphen {
  Minus,
  InName,
  Unclear,
}

/** The competitions' own names, which have no hyphen. */
const NUMBERED = /^x\d+$/;
const STARRED_TERM = /^-[-+]?\s*\d+\s*\*/;
const WHOLE_TERM = /^-[-+]?\s*\d+\s*[\p{L}_~"]/u;
const WORD = /^[-\p{L}\p{N}_]+/u;

/** What the hyphen is that comes after `name`, and starts `rest`. */
export function hyphenAfter(
  name: string,
  rest: string,
  coefficient: Coefficient,
  isVariable: (name: string) => boolean,
): Hyphen {
  const word = WORD.exec(rest)?.[0] ?? '-';
  const isLoose = word === '-';
  if (STARRED_TERM.test(rest)) return Hyphen.Minus;
  if (NUMBERED.test(name) && (coefficient !== Coefficient.Apart || isLoose || WHOLE_TERM.test(rest)))
    return Hyphen.Minus;
  if (coefficient === Coefficient.Apart) return Hyphen.InName;
  if (isLoose || (coefficient === Coefficient.Joined && WHOLE_TERM.test(rest))) return Hyphen.Minus;
  const operands = operandsOf(name + word);
  if (operands.length > 1 && operands.every((operand) => NUMBERED.test(operand) || isVariable(operand)))
    return Hyphen.Minus;
  return coefficient === Coefficient.Joined ? Hyphen.InName : Hyphen.Unclear;
}

/**
 * Whether a name with hyphens may as well be a difference. One variable among its parts is enough for that in
 * a file that is `terse`: one that has constants, or terms without a coefficient.
 */
export function mayBeDifference(
  name: string,
  terse: boolean,
  isVariable: (name: string) => boolean,
): boolean {
  const operands = operandsOf(name);
  if (operands.length > 1 && operands.every((operand) => NUMBERED.test(operand))) return true;
  return terse ? operands.some(isVariable) : operands.every(isVariable);
}

export function unclearHyphen(word: string): string {
  return `'${word}' may be one name or a subtraction; write a blank before the minus, or the name in double quotes`;
}

/** The variables of `word`, were it a difference. */
function operandsOf(word: string): string[] {
  return word
    .split(/-(?![^([{]*[)\]}])/)
    .map((term) => term.replace(/^\d+/, ''))
    .filter((operand) => operand !== '');
}
