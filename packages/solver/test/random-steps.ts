/** Seeded random problems and settings. */
import { flagOf } from '@regatta/base';
import { FALSE_LITERAL, TRUE_LITERAL } from '@regatta/ir';
import { checkSearchSettings } from '../src';
import { withClaspChoices } from './clasp-choices';
import { randomLiterals } from './problems';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function randomTerms(random, variables, count) {
  const heaviest = random.pick([1, 1, 3, 10, 2 ** 48]);
  return randomLiterals(random, variables, count).map((literal) => [literal, 1 + random.below(heaviest)]);
}

function randomBound(random, terms) {
  return Math.round(random.next() * terms.reduce((sum, [, weight]) => sum + weight, 1));
}

function randomSum(random, variables) {
  const [[head], ...terms] = randomTerms(random, variables, 3 + random.below(5));
  return {
    head: random.pick([head, head, TRUE_LITERAL, FALSE_LITERAL]),
    bound: randomBound(random, terms),
    terms,
  };
}

/** Loops over any literals, with the clauses and sums that the contract promises about them. */
function addLoops(random, step) {
  const anyLiteral = () => randomLiterals(random, step.variables, 1)[0];
  const addClause = (literals) => {
    if (!literals.some((literal) => literals.includes(literal ^ 1)))
      step.clauses.push([...new Set(literals)]);
  };
  const allowsDisjunction = random.chance(0.4);
  for (let component = 0, count = 1 + random.below(2); component < count; component++) {
    const members = times(
      2 + random.below(2),
      () => step.atoms.push({ literal: anyLiteral(), component }) - 1,
    );
    const some = (share) => members.filter(() => random.chance(share));
    const literalOf = (atom) => step.atoms[atom].literal;
    for (const first of [...members, ...some(0.7)]) {
      const heads = [...new Set([first, ...some(0.3)])];
      const needs = some(0.35).map((atom) => [atom, 1]);
      const isDisjunctive = allowsDisjunction && heads.length > 1;
      const support = { literal: anyLiteral(), heads, needs, extras: [], bound: 0, isDisjunctive };
      if (random.chance(0.25)) {
        for (const need of needs) need[1] += random.below(3);
        support.extras = times(random.below(3), () => [anyLiteral(), 1 + random.below(3)]);
        support.bound = 1 + random.below(3);
      } else for (const [atom] of needs) addClause([support.literal ^ 1, literalOf(atom)]);
      if (isDisjunctive) addClause([support.literal ^ 1, ...heads.map(literalOf)]);
      step.supports.push(support);
    }
  }
}

/** Arcs may be parallel, share a literal, or have a constant for one. */
export function randomArcs(random, variables, nodeCount, arcCount) {
  return times(arcCount, () => {
    const source = random.below(nodeCount);
    return [source, (source + 1 + random.below(nodeCount - 1)) % nodeCount, random.below(2 * variables + 2)];
  });
}

export function randomStep(random, variables, earlier = []) {
  const anyLiteral = () => random.below(2 * variables + 2);
  const clause = () => randomLiterals(random, variables, random.pick([2, 3, 3, 3, 4, 5]));
  const step = {
    variables,
    roles: Uint8Array.from(times(variables + 1, () => 1 + random.below(3))),
    clauses: times(random.below(2 * variables), clause),
    sums: times(random.below(3), () => randomSum(random, variables)),
    atoms: [],
    supports: [],
    hints: times(random.below(6), () => ({
      literal: randomLiterals(random, variables, 1)[0],
      modifier: random.below(6),
      bias: random.below(5) - 2,
      priority: random.below(3),
      condition: random.chance(0.5) ? TRUE_LITERAL : anyLiteral(),
    })),
    assumptions: times(random.pick([0, 0, 1, 2]), anyLiteral),
    objective: times(random.below(4), () => randomTerms(random, variables, random.below(variables + 1))),
    shown: times(random.below(8), anyLiteral),
    projection: times(random.below(6), anyLiteral),
  };
  if (random.chance(0.5)) addLoops(random, step);
  if (random.chance(0.25)) {
    const arcs = randomArcs(random, variables, 3 + random.below(5), 2 + random.below(12));
    step.arcs = [...(earlier.findLast((other) => other.arcs)?.arcs ?? []), ...arcs];
  }
  return step;
}

const CHOICES = withClaspChoices({
  search: ['alternate', 'targeted', 'focused', 'plain', 'voting', 'stable', 'guide', 'clasp', 'clasp'],
  solutionRecording: ['yes'],
  restartOnModel: ['yes'],
  optHeu: ['yes'],
  heuristic: ['Berkmin', 'Vmtf', 'Vsids', 'Unit', 'None', 'Domain'],
  signDef: ['pos', 'neg', 'rnd'],
  targetPhases: ['no', 'always'],
  lookahead: ['atom', 'body', 'hybrid'],
  initialLookahead: ['0', '3'],
  randFreq: ['0.3', '1'],
  randProb: ['3,1'],
  randWatches: ['yes'],
  restarts: ['1', '1,1.5', '1,2,4', 'no'],
  boundedRestarts: ['yes', 'no'],
  resetRestarts: ['yes'],
  reuseTrail: ['no'],
  saveProgress: ['2'],
  shuffle: ['1,1'],
  deletion: ['100,1,1'],
  reduceOnRestart: ['yes'],
  estimate: ['yes'],
  strengthen: ['bin', 'tern', 'no'],
  recursiveStr: ['no'],
  shrink: ['no'],
  loops: ['common', 'distinct', 'shared', 'no'],
  contraction: ['1', '3'],
  inprocess: ['0', '500'],
  vivifyOriginals: ['yes'],
  chrono: ['1', '1', '2,3'],
});

/** Drops the later of any two that contradict each other. */
export function withoutContradictions(settings) {
  const kept = { ...settings };
  for (;;) {
    try {
      checkSearchSettings(kept);
      return kept;
    } catch (error) {
      const flags = /^Options '([^'=]+).*' and '([^'=]+).*' contradict/.exec(error.message)?.slice(1);
      if (!flags) throw error;
      delete kept[Object.keys(kept).findLast((key) => flags.includes(flagOf(key)))];
    }
  }
}

export function randomSettings(random) {
  const settings = { seed: String(random.below(1000)), optStrategy: random.pick(['bb', 'usc', 'both']) };
  const share = random.pick([0, 0.15, 0.4]);
  for (const [key, values] of Object.entries(CHOICES))
    if (random.chance(share)) settings[key] = random.pick(values);
  if (random.chance(0.3)) settings.relaxation = 'always';
  if (random.chance(0.4)) settings.cuttingPlanes = 'always';
  if (random.chance(0.4)) settings.watchSums = 'always';
  if (settings.restarts && random.chance(0.3)) settings.localRestarts = 'yes';
  if (random.chance(0.1)) settings.noLookback = 'yes';
  if (random.chance(0.3)) settings.optStrategy = random.pick(CHOICES.optStrategy);
  if (settings.optStrategy === 'both' && random.chance(0.3)) settings.optStrategy = 'lns';
  if (random.chance(0.8)) settings.optTurn = random.pick(['1', '30']);
  return withoutContradictions(settings);
}
