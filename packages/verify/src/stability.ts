import { IntVector, type RunContext } from '@regatta/base';
import { END } from './multimap';
import { isTrueIn, type RuleBook, type Truth } from './rule-book';
import { SmallSearch, type WeightedLiteral } from './small-search';

/** A model of the rules, and the true atoms that need no rule. */
export interface Candidate {
  readonly rules: RuleBook;
  readonly truth: Truth;
  readonly given: readonly number[];
}

/** A true atom that no applicable rule derives, or nothing. */
export function unsupportedAtom({ rules, truth, given }: Candidate): number | undefined {
  const isSupported = new Uint8Array(truth.length);
  for (const atom of given) isSupported[atom] = 1;
  for (let rule = 0; rule < rules.count; rule++) {
    if (rules.shortfall(rule, (literal) => isTrueIn(truth, literal)) > 0) continue;
    for (const atom of rules.derivedBy(rule, truth)) isSupported[atom] = 1;
  }
  return remainingAtoms(truth, isSupported).at(0);
}

/** The true atoms that some smaller model of the reduct lacks; none if the candidate is stable. */
export function unfoundedAtoms(candidate: Candidate, context: RunContext): number[] {
  const { rules, truth } = candidate;
  const { isDerived, missing } = deriveForCertain(candidate);
  const doubtful = remainingAtoms(truth, isDerived);
  if (doubtful.length === 0) return [];

  // Variable `a` says that the smaller model keeps the doubtful atom `a`.
  const search = new SmallSearch(truth.length, context);
  const isDoubtful = (literal: number) => literal > 0 && truth[literal] === 1 && isDerived[literal] === 0;
  search.require(
    doubtful.map((atom) => ({ literal: -atom, weight: 1n })),
    1n,
  );
  for (let rule = 0; rule < rules.count; rule++) {
    const heads = rules.trueHeads(rule, truth);
    const alternatives = rules.isChoice.data[rule] === 1 ? heads.map((atom) => [atom]) : [heads];
    const demands = alternatives.filter((atoms) => atoms.length > 0 && atoms.every(isDoubtful));
    if (demands.length === 0) continue;

    const dropped = droppableTerms(rules, rule, isDoubtful);
    // Either enough of the body is dropped for it to fail, or a head is kept.
    const enough = dropped.reduce((sum, { weight }) => sum + weight, 1n) - BigInt(Math.max(missing[rule], 0));
    if (enough <= 0n) continue;
    for (const atoms of demands) {
      search.require(dropped.concat(atoms.map((atom) => ({ literal: atom, weight: enough }))), enough);
    }
  }
  return search.solve() ? doubtful.filter((atom) => search.isFalse(atom)) : [];
}

/** For each doubtful atom in a body, that the smaller model lacks it, with the weight that the body loses then. */
function droppableTerms(
  rules: RuleBook,
  rule: number,
  isDoubtful: (literal: number) => boolean,
): WeightedLiteral[] {
  const terms: WeightedLiteral[] = [];
  for (let term = rules.termStarts.data[rule]; term < rules.termStarts.data[rule + 1]; term++) {
    const literal = rules.termLiterals.data[term];
    if (isDoubtful(literal)) terms.push({ literal: -literal, weight: BigInt(rules.termWeights.data[term]) });
  }
  return terms;
}

/** The atoms that every model of the reduct within the candidate has, and what each body lacks given just these. */
function deriveForCertain({ rules, truth, given }: Candidate): {
  isDerived: Uint8Array;
  missing: Float64Array;
} {
  const isDerived = new Uint8Array(truth.length);
  const missing = new Float64Array(rules.count);
  const news = new IntVector();
  const derive = (atom: number) => {
    if (isDerived[atom] === 0) news.push(atom);
    isDerived[atom] = 1;
  };
  const isTrueNegation = (literal: number) => literal < 0 && truth[-literal] === 0;

  given.forEach(derive);
  for (let rule = 0; rule < rules.count; rule++) {
    missing[rule] = rules.shortfall(rule, isTrueNegation);
    if (missing[rule] <= 0) rules.derivedBy(rule, truth).forEach(derive);
  }
  while (news.length > 0) {
    for (let term = rules.termsByAtom.first(news.pop()); term !== END; term = rules.termsByAtom.next(term)) {
      const rule = rules.termRules.data[term];
      if (missing[rule] <= 0) continue;
      missing[rule] -= rules.termWeights.data[term];
      if (missing[rule] <= 0) rules.derivedBy(rule, truth).forEach(derive);
    }
  }
  return { isDerived, missing };
}

function remainingAtoms(truth: Truth, isAccounted: Uint8Array): number[] {
  const atoms: number[] = [];
  for (let atom = 1; atom < truth.length; atom++) if (truth[atom] > isAccounted[atom]) atoms.push(atom);
  return atoms;
}
