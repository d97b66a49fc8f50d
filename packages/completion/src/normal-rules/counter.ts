import { ALWAYS } from '@regatta/ir';
import { NEVER, type MonotoneRules, type Term } from './monotone-rules';

/**
 * A condition for "the true terms weigh at least `bound`", by an atom for each term and each weight that may
 * still be missing there (Simons, Niemelä and Soininen). Gives nothing if that takes more than `mostAtoms`.
 */
export function countUp(
  rules: MonotoneRules,
  terms: Term[],
  bound: number,
  mostAtoms: number,
): number | undefined {
  // Sums beyond the safe integers are rounded, but still compare rightly with a bound that is safe.
  const rest = new Float64Array(terms.length + 1);
  for (let index = terms.length - 1; index >= 0; index--) rest[index] = rest[index + 1] + terms[index].weight;
  if (bound > rest[0]) return NEVER;

  const layers = [[bound]];
  for (let index = 1, atoms = 1; index < terms.length; index++) {
    const { weight } = terms[index - 1];
    const candidates = new Set(layers[index - 1].flatMap((missing) => [missing, missing - weight]));
    layers.push([...candidates].filter((missing) => missing > 0 && missing <= rest[index]));
    atoms += layers[index].length;
    if (atoms > mostAtoms) return undefined;
  }

  let later = new Map<number, number>();
  const reached = (missing: number) => (missing <= 0 ? ALWAYS : (later.get(missing) ?? NEVER));
  for (let index = terms.length - 1; index >= 0; index--) {
    const { literal, weight } = terms[index];
    later = new Map(
      layers[index].map((missing) => [
        missing,
        rules.bothOr(literal, reached(missing - weight), reached(missing)),
      ]),
    );
  }
  return reached(bound);
}
