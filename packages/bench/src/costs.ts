import type { Claim, Cost } from './plan';

/** The values at the most significant level on which two costs differ. */
export function firstDifference(a: Cost, b: Cost): [bigint, bigint] | undefined {
  for (let level = 0; level < Math.max(a.length, b.length); level++) {
    const pair: [bigint, bigint] = [BigInt(a[level] ?? 0), BigInt(b[level] ?? 0)];
    if (pair[0] !== pair[1]) return pair;
  }
  return undefined;
}

export function isCheaper(a: Cost, b: Cost): boolean {
  const difference = firstDifference(a, b);
  return difference !== undefined && difference[0] < difference[1];
}

export function hasSolution({ verdict }: Claim): boolean {
  return verdict === 'SAT' || verdict === 'OPTIMUM';
}

/** Whether `proof` says that the solution of `witness` cannot exist. */
export function denies(proof: Claim, witness: Claim): boolean {
  if (!hasSolution(witness)) return false;
  if (proof.verdict === 'UNSAT') return true;
  return proof.verdict === 'OPTIMUM' && !!proof.cost && !!witness.cost && isCheaper(witness.cost, proof.cost);
}

export function contradicts(a: Claim, b: Claim): boolean {
  return denies(a, b) || denies(b, a);
}

export function describeClaim({ verdict, cost }: Claim): string {
  if (!cost) return verdict ?? 'no answer';
  return `${verdict === 'OPTIMUM' ? 'optimum' : 'cost'} ${cost.join(' ')}`;
}
