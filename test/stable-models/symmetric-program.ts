import type { Random } from '@regatta/base';
import { randomSteps } from './random-program';
import type { Statement } from './statements';

/**
 * A step whose statements come with their images under a rotation of the atoms. Now and then one is left out:
 * a symmetry that just one loop, weight or cost spoils is the kind that is broken by mistake.
 */
export function symmetricProgram(random: Random): { steps: Statement[][]; atomCount: number } {
  const copies = 2 + random.below(2);
  const stride = 1 + random.below(3);
  const atomCount = copies * stride;
  const [statements] = randomSteps(random, atomCount, 1);
  const kept = statements.filter(
    (statement) => 'body' in statement && statement.kind !== 'heuristic' && random.chance(0.6),
  );
  // Each copy has a node, and one more is common to all. Arcs that stay in place are symmetric in their bodies alone.
  const nodesTurn = random.chance(0.7);
  for (let count = random.pick([0, 0, 1, 2, 3]); count > 0; count--) {
    const [from, to] = [random.below(copies + 1), random.below(copies + 1)];
    kept.push({ kind: 'edge', from, to, body: [random.pick([1, -1]) * (1 + random.below(atomCount))] });
  }
  const images = Array.from({ length: copies }, (_, copy) => {
    const rotate = (literal: number) =>
      Math.sign(literal) * (((Math.abs(literal) - 1 + copy * stride) % atomCount) + 1) || 0;
    const turn = (node: number) => (node < copies && nodesTurn ? (node + copy) % copies : node);
    const rotated = (statement, key) => (key in statement ? { [key]: statement[key].map(rotate) } : {});
    return kept.map((statement) => ({
      ...statement,
      ...rotated(statement, 'head'),
      ...rotated(statement, 'body'),
      ...(statement.kind === 'edge' && { from: turn(statement.from), to: turn(statement.to) }),
    }));
  }).flat();
  if (random.chance(0.4)) images.splice(random.below(images.length), 1);
  return { steps: [images], atomCount };
}
