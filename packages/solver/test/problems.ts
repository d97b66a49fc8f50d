/** Small problems written as plain arrays, and their models by brute force. */
import { holds, Role } from '@regatta/ir';

export function lists(rows) {
  const starts = [0];
  for (const row of rows) starts.push(starts.at(-1) + row.length);
  return { starts: Int32Array.from(starts), items: Int32Array.from(rows.flat()) };
}

/** Rows are lists of `[item, weight]`. */
export function weighted(rows) {
  const weights = Float64Array.from(rows.flat(), ([, weight]) => weight);
  return { ...lists(rows.map((row) => row.map(([item]) => item))), weights };
}

const EMPTY = {
  clauses: [],
  sums: [],
  atoms: [],
  supports: [],
  hints: [],
  arcs: [],
  assumptions: [],
  objective: [],
};

/**
 * `sums` are `{ head, bound, terms }`, `atoms` are `{ literal, component }`, and `supports` are
 * `{ literal, heads, needs, extras, bound, isDisjunctive }`. `arcs` are `[source, target, literal]`.
 */
export function problemOf(description) {
  const { variables, clauses, sums, atoms, supports, hints, arcs, assumptions, objective } = {
    ...EMPTY,
    ...description,
  };
  return {
    variableCount: variables + 1,
    roles: description.roles ?? new Uint8Array(variables + 1).fill(Role.Atom),
    clauses: Int32Array.from(clauses.flatMap((clause) => [clause.length, ...clause])),
    weightConstraints: {
      ...weighted(sums.map((sum) => sum.terms)),
      heads: Int32Array.from(sums, (sum) => sum.head),
      bounds: Float64Array.from(sums, (sum) => sum.bound),
    },
    loops: {
      atomLiterals: Int32Array.from(atoms, (atom) => atom.literal),
      atomComponents: Int32Array.from(atoms, (atom) => atom.component),
      supportLiterals: Int32Array.from(supports, (support) => support.literal),
      supportHeads: lists(supports.map((support) => support.heads)),
      supportNeeds: weighted(supports.map((support) => support.needs ?? [])),
      supportExtras: weighted(supports.map((support) => support.extras ?? [])),
      supportBounds: Float64Array.from(supports, (support) => support.bound ?? 0),
      supportIsDisjunctive: Uint8Array.from(supports, (support) => +!!support.isDisjunctive),
    },
    hints,
    arcs: {
      nodeCount: Math.max(0, ...arcs.map(([source, target]) => Math.max(source, target) + 1)),
      sources: Int32Array.from(arcs, ([source]) => source),
      targets: Int32Array.from(arcs, ([, target]) => target),
      literals: Int32Array.from(arcs, ([, , literal]) => literal),
    },
    assumptions: Int32Array.from(assumptions),
    objective: weighted(objective),
    shown: Int32Array.from(description.shown ?? []),
    projection: Int32Array.from(description.projection ?? []),
  };
}

export function weightOf(model, terms) {
  return terms.reduce((sum, [literal, weight]) => sum + (holds(model, literal) ? weight : 0), 0);
}

/** Straight from the definition: some set of true atoms has no support from outside. */
function hasUnfoundedSet(model, { atoms = [], supports = [] }) {
  const isTrue = (atom) => holds(model, atoms[atom].literal);
  const trueAtoms = atoms.reduce((set, _, atom) => set | (+isTrue(atom) << atom), 0);
  for (let set = trueAtoms; set > 0; set = (set - 1) & trueAtoms) {
    const isMember = (atom) => (set >> atom) & 1;
    const stays = (atom) => isTrue(atom) && !isMember(atom);
    const supportsSet = ({ literal, heads, needs, extras, bound, isDisjunctive }) => {
      if (!holds(model, literal) || !heads.some(isMember) || (isDisjunctive && heads.some(stays)))
        return false;
      const staying = needs.filter(([atom]) => stays(atom));
      if (!bound) return staying.length === needs.length;
      return staying.reduce((sum, [, weight]) => sum + weight, weightOf(model, extras)) >= bound;
    };
    if (!supports.some(supportsSet)) return true;
  }
  return false;
}

/** Arcs that no other continues are on no cycle, and so go. */
function hasCycle(arcs) {
  const continued = arcs.filter(([, target]) => arcs.some(([source]) => source === target));
  return arcs.length > 0 && (continued.length === arcs.length || hasCycle(continued));
}

/** The models of some steps, under the last one's assumptions. */
export function bruteForce(steps) {
  const { variables, assumptions = [] } = steps.at(-1);
  const models = [];
  const model = new Uint8Array(variables + 1);
  const isTrue = (literal) => holds(model, literal);
  const isSatisfied = ({ clauses = [], sums = [] }) =>
    clauses.every((clause) => clause.some(isTrue)) &&
    sums.every(({ head, bound, terms }) => isTrue(head) === weightOf(model, terms) >= bound);
  for (let bits = 1; bits < 2 << variables; bits += 2) {
    for (let variable = 0; variable <= variables; variable++) model[variable] = (bits >> variable) & 1;
    if (!assumptions.every(isTrue) || !steps.every(isSatisfied)) continue;
    if (steps.some(({ arcs = [] }) => hasCycle(arcs.filter(([, , literal]) => isTrue(literal))))) continue;
    if (!steps.some((step) => hasUnfoundedSet(model, step))) models.push(model.slice());
  }
  return models;
}

/** `count` literals of different variables, from 1 to `variables`. */
export function randomLiterals(random, variables, count) {
  const chosen = new Set();
  while (chosen.size < Math.min(count, variables)) chosen.add(1 + random.below(variables));
  return [...chosen].map((variable) => 2 * variable + random.below(2));
}

export function randomCnf(random, variables, clauseCount) {
  return {
    variables,
    clauses: Array.from({ length: clauseCount }, () => randomLiterals(random, variables, 3)),
  };
}

/** One pigeon more than there are holes. */
export function pigeonhole(holes) {
  const sits = (pigeon, hole) => 2 * (1 + pigeon * holes + hole);
  const clauses = [];
  for (let pigeon = 0; pigeon <= holes; pigeon++) {
    clauses.push(Array.from({ length: holes }, (_, hole) => sits(pigeon, hole)));
    for (let other = 0; other < pigeon; other++) {
      for (let hole = 0; hole < holes; hole++) clauses.push([sits(pigeon, hole) ^ 1, sits(other, hole) ^ 1]);
    }
  }
  return { variables: holes * (holes + 1), clauses };
}
