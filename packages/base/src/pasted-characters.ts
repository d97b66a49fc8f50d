/** No-break, typographic and zero-width spaces, which count as spaces in every input. */
export const WIDE_SPACE = /[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/;

/** Characters that typesetting puts in place of ASCII: their names, and what was meant. */
const PASTED: Record<string, readonly [name: string, meant: string]> = {
  '−': ['a typographic minus sign', '-'],
  '‐': ['a typographic hyphen', '-'],
  '‑': ['a no-break hyphen', '-'],
  '–': ['an en dash', '-'],
  '—': ['an em dash', '-'],
  '˜': ['a small tilde', '~'],
  '∼': ['a tilde operator', '~'],
  '¬': ['a not sign', '~'],
  ˆ: ['a circumflex accent', '^'],
  '∗': ['an asterisk operator', '*'],
  '×': ['a multiplication sign', '*'],
  '≥': ['a greater-or-equal sign', '>='],
  '≤': ['a less-or-equal sign', '<='],
  '≠': ['a not-equal sign', '!='],
  '←': ['an arrow', ':-'],
  '∣': ['a typographic bar', '|'],
  '∨': ['an or sign', '|'],
  '…': ['an ellipsis', '..'],
  ﬁ: ['a ligature', 'fi'],
  ﬂ: ['a ligature', 'fl'],
  ﬀ: ['a ligature', 'ff'],
  '„': ['a curly quote', '"'],
  '′': ['a prime', "'"],
  '“': ['a curly quote', '"'],
  '”': ['a curly quote', '"'],
  '‘': ['a curly quote', "'"],
  '’': ['a curly quote', "'"],
};

/** Names the first character of `text` that was probably pasted from a typeset page, and what to write instead. */
export function pastedCharacterHint(text: string): string | undefined {
  const character = [...text].find((candidate) => candidate in PASTED);
  if (character === undefined) return undefined;
  const [name, meant] = PASTED[character];
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return `'${character}' (U+${code}) is ${name}; write '${meant}' instead`;
}
