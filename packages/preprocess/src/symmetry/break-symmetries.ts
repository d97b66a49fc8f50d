/**
 * Of each class of symmetric models, keeps at least the lexicographically greatest (Crawford, Ginsberg, Luks and
 * Roy). Symmetric models cost the same, and a search that would refute each of them in turn refutes just one.
 */
import {
  AUXILIARY,
  TRUE_LITERAL,
  negate,
  negative,
  positive,
  variableOf,
  type Problem,
  type ProblemBuilder,
  type ProofLog,
} from '@regatta/ir';
import type { Budget } from './budget';
import { builderFor, extended } from '../extension';
import type { Symmetry } from './automorphisms';
import { LEAST_SYMMETRIC_SHARE, maybeSymmetric } from './likeness';
import { MOST_VERTICES, Partition } from './partition';
import { graphOf, occurs } from './problem-graph';
import { StabiliserChain } from './stabiliser-chain';
import { SwapProof } from './swap-proof';

/** How many variables of a symmetry are compared. The first ones cut off nearly all that the rest could. */
const LONGEST_COMPARISON = 30;
/** How many literals a proof may spend for each tick that the search for symmetries may. */
const PROOF_FACTOR = 4;

export interface BrokenSymmetries {
  readonly problem: Problem;
  readonly symmetries: number;
}

/** Roughly the number of edges in the problem's graph. */
export function graphSizeOf({
  clauses,
  weightConstraints,
  objective,
  loops,
  arcs,
  variableCount,
}: Problem): number {
  const lists = [weightConstraints, objective, loops.supportHeads, loops.supportNeeds, loops.supportExtras];
  return lists.reduce(
    (size, { items }) => size + items.length,
    clauses.length +
      2 * variableCount +
      loops.atomLiterals.length +
      3 * arcs.literals.length +
      arcs.nodeCount,
  );
}

/** Nothing if the problem is plainly not symmetric enough. */
function chainOf(problem: Problem, budget: Budget): StabiliserChain | undefined {
  if (graphSizeOf(problem) >= MOST_VERTICES || !maybeSymmetric(problem)) return undefined;
  const graph = graphOf(problem);
  const partition = new Partition(graph, budget);
  partition.refine();
  const { cells, sizes } = partition;
  const occurring = cells.subarray(0, graph.literalCount).filter((_, literal) => occurs(graph, literal));
  if (occurring.filter((cell) => sizes[cell] > 1).length < LEAST_SYMMETRIC_SHARE * occurring.length)
    return undefined;
  const chain = new StabiliserChain(graph, partition, budget);
  chain.fixUnits();
  return chain;
}

/** Only with the units of the chain, since those have short proofs. */
function breakProvably(
  problem: Problem,
  { links, symmetries }: StabiliserChain,
  proof: SwapProof,
): BrokenSymmetries {
  const builder = builderFor(problem);
  for (const literal of proof.prove(links)) builder.addShortClause(literal);
  return { problem: extended(problem, builder.build()), symmetries: symmetries.length };
}

/** For a problem without assumptions, of which any one optimal model is wanted. */
export function breakSymmetries(problem: Problem, budget: Budget, proof?: ProofLog): BrokenSymmetries {
  const unchanged = { problem, symmetries: 0 };
  const chain = chainOf(problem, budget);
  if (!chain || (proof && chain.links.length === 0)) return unchanged;
  if (proof) return breakProvably(problem, chain, new SwapProof(problem, proof, budget.times(PROOF_FACTOR)));
  chain.complete();
  if (chain.symmetries.length === 0) return unchanged;
  const ranks = new Map(chain.base.map((literal, rank) => [variableOf(literal), rank]));
  const builder = builderFor(problem);
  for (const { clause } of chain.links) builder.addShortClause(clause[0]);
  for (const symmetry of chain.symmetries) {
    addComparison(builder, inOrderOfPreference(symmetry, chain.base, ranks), symmetry, chain.fixed.values);
  }
  return { problem: extended(problem, builder.build()), symmetries: chain.symmetries.length };
}

/** The preferred literal of each variable that `symmetry` moves: first those of the base, then false for the others. */
function inOrderOfPreference(symmetry: Symmetry, base: number[], ranks: Map<number, number>): number[] {
  const variables = [...symmetry.keys()]
    .filter((literal) => literal === positive(variableOf(literal)))
    .map(variableOf);
  return variables
    .map((variable) => ranks.get(variable) ?? base.length + variable)
    .sort((first, second) => first - second)
    .map((rank) => (rank < base.length ? base[rank] : negative(rank - base.length)));
}

/** Demands that `literals` are lexicographically no less than their images. */
function addComparison(
  builder: ProblemBuilder,
  literals: number[],
  symmetry: Symmetry,
  values: Int8Array,
): void {
  const compared = new Set<number>();
  let areEqual = TRUE_LITERAL;
  let last: [literal: number, image: number] | undefined;
  for (const literal of literals) {
    const image = symmetry.get(literal) ?? literal;
    if (values[literal] > 0 && values[image] < 0) return;
    const isSwappedBack = compared.has(variableOf(image)) && symmetry.get(image) === literal;
    if (isSwappedBack || (values[literal] !== 0 && values[literal] === values[image])) continue;
    if (last) {
      const areStillEqual = positive(builder.newVariable(AUXILIARY));
      builder.addShortClause(negate(areEqual), last[0], areStillEqual);
      builder.addShortClause(negate(areEqual), negate(last[1]), areStillEqual);
      areEqual = areStillEqual;
    }
    builder.addShortClause(negate(areEqual), literal, negate(image));
    last = [literal, image];
    if (image === negate(literal) || compared.add(variableOf(literal)).size === LONGEST_COMPARISON) return;
  }
}
