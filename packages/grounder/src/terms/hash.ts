/** Hashing of integer sequences: start from 0 and fold each value in with `mix`. */
export const MIX_FACTOR = 0x9e3779b1 | 0;

export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, MIX_FACTOR);
  return product ^ (product >>> 15);
}
