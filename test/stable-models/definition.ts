/** Answer sets by their definition, found by trying every set of atoms. A set is a bit mask, with bit `a` for atom `a`. */
import { ExternalValue } from '@regatta/ir';
import { isRule, only, type Rule, type Statement } from './statements';

/** Atom 0 stands for what always holds. */
export function isTrue(set: number, literal: number): boolean {
  return literal === 0 || ((set >> Math.abs(literal)) & 1) === (literal > 0 ? 1 : 0);
}

export function answerSets(steps: Statement[][], atomCount: number, supportedOnly: boolean): number[] {
  const statements = steps.flat();
  const rules = [...statements.filter(isRule), ...rulesForExternals(statements)];
  const assumptions = only('assume', steps[steps.length - 1]);
  const edges = only('edge', statements);
  return Array.from({ length: 1 << atomCount }, (_, index) => index << 1).filter(
    (set) =>
      assumptions.every(({ literal }) => isTrue(set, literal)) &&
      satisfiesReduct(set, set, rules) &&
      (supportedOnly ? isSupported(set, atomCount, rules) : isMinimal(set, rules)) &&
      isAcyclic(edges.filter(({ body }) => body.every((literal) => isTrue(set, literal)))),
  );
}

/** Most significant first. */
export function costsOf(set: number, statements: Statement[]): bigint[] {
  const parts = only('minimize', statements);
  return [...new Set(parts.map(({ priority }) => priority))]
    .sort((first, second) => second - first)
    .map((priority) =>
      parts
        .filter((part) => part.priority === priority)
        .reduce((sum, { body, weights }) => sum + weigh(set, set, body, weights), 0n),
    );
}

export function shownIn(set: number, statements: Statement[]): number[] {
  const shows = only('show', statements).filter(({ literal }) => isTrue(set, literal));
  return [...new Set(shows.map(({ symbol }) => symbol))].sort();
}

/** What tells answers apart under projection. */
export function projectionOf(set: number, statements: Statement[]): string {
  const projects = only('project', statements);
  if (projects.length === 0) return shownIn(set, statements).join();
  return projects.flatMap(({ atoms }) => atoms.map((atom) => isTrue(set, atom))).join();
}

function rulesForExternals(statements: Statement[]): Rule[] {
  const values = new Map<number, ExternalValue>();
  for (const { atom, value } of only('external', statements)) {
    if (values.get(atom) !== ExternalValue.Released) values.set(atom, value);
  }
  for (const atom of statements.filter(isRule).flatMap(({ head }) => head)) values.delete(atom);
  return [...values]
    .filter(([, value]) => value === ExternalValue.Free || value === ExternalValue.True)
    .map(([atom, value]) => ({
      kind: value === ExternalValue.Free ? 'choice' : 'disjunction',
      head: [atom],
      body: [],
    }));
}

/** In the reduct by `set`, negative literals are read in `set` and positive ones in `subset`. */
function holdsInReduct(subset: number, set: number, literal: number): boolean {
  return isTrue(literal < 0 ? set : subset, literal);
}

function weigh(subset: number, set: number, literals: number[], weights: number[]): bigint {
  return literals.reduce(
    (sum, literal, index) => (holdsInReduct(subset, set, literal) ? sum + BigInt(weights[index]) : sum),
    0n,
  );
}

function bodyHolds(subset: number, set: number, rule: Rule): boolean {
  if (rule.kind === 'weight') return weigh(subset, set, rule.body, rule.weights) >= rule.bound;
  return rule.body.every((literal) => holdsInReduct(subset, set, literal));
}

function satisfiesReduct(subset: number, set: number, rules: Rule[]): boolean {
  return rules.every((rule) => {
    const headHolds =
      rule.kind === 'choice'
        ? rule.head.every((atom) => isTrue(subset, atom) || !isTrue(set, atom))
        : rule.head.some((atom) => isTrue(subset, atom));
    return headHolds || !bodyHolds(subset, set, rule);
  });
}

function isMinimal(set: number, rules: Rule[]): boolean {
  for (let subset = set; subset !== 0;) {
    subset = (subset - 1) & set;
    if (satisfiesReduct(subset, set, rules)) return false;
  }
  return true;
}

function isSupported(set: number, atomCount: number, rules: Rule[]): boolean {
  const supports = (rule: Rule, atom: number) =>
    rule.head.includes(atom) &&
    bodyHolds(set, set, rule) &&
    (rule.kind === 'choice' || rule.head.every((other) => other === atom || !isTrue(set, other)));
  for (let atom = 1; atom <= atomCount; atom++) {
    if (isTrue(set, atom) && !rules.some((rule) => supports(rule, atom))) return false;
  }
  return true;
}

function isAcyclic(edges: { from: number; to: number }[]): boolean {
  const continued = edges.filter(({ to }) => edges.some(({ from }) => from === to));
  return edges.length === 0 || (continued.length < edges.length && isAcyclic(continued));
}
