import { RegattaError } from '@regatta/base';

/** In the pattern, `*` stands for anything. Throws if it matches nothing. */
export function namesMatching(pattern: string, items: readonly { name: string }[], noun: string): string[] {
  const pieces = pattern.split('*').map((piece) => piece.replace(/[$()+.?[\\\]^{|}]/g, '\\$&'));
  const expression = new RegExp(`^${pieces.join('.*')}$`, 's');
  const names = items.map(({ name }) => name).filter((name) => expression.test(name));
  if (names.length > 0) return names;
  throw new RegattaError('option', `no ${noun} matches '${pattern}'; names look like '${items[0].name}'`);
}
