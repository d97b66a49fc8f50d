/** Rules as the instantiator takes them: heads derive nothing but positive atoms, and check nothing. */
import {
  type AggregateHead,
  type Atom,
  type AtomLiteral,
  type Disjunct,
  type DisjunctionHead,
  type Expression,
  type Head,
  type Literal,
  OPPOSITES,
  type Origin,
  type Rule,
  Sign,
  type SimpleLiteral,
} from '../core';
import {
  allOuterExpressions,
  conjunctionsOf,
  disjunctExpressions,
  hasArithmetic,
  headExpressions,
  innerExpressions,
  isNested,
  isPlain,
  isPositiveAtom,
  variable,
  variablesIn,
} from '../core/traversal';

export interface ChoiceHead {
  readonly kind: 'choice';
  readonly atom: Atom;
}

export interface NormalRule {
  /** The conjuncts of a disjunction are positive atoms. */
  readonly head: Exclude<Head, AggregateHead> | ChoiceHead;
  readonly body: readonly Literal[];
  readonly origin: Origin;
  /**
   * For the rules that share the nested literals of one body: the variables that those take from it, as one
   * object for all. Without it, they are the variables that occur outside nested scopes.
   */
  readonly globals?: ReadonlySet<string>;
}

/** The head of the constraint that the guards of an aggregate in a head become. */
export const BOUNDS: DisjunctionHead = { kind: 'disjunction', disjuncts: [] };

export function normalize(rule: Rule): NormalRule[] {
  const { head } = rule;
  if (head.kind === 'aggregate') return splitAggregate(rule, head);
  if (head.kind === 'disjunction' && head.disjuncts.length > 0) return [withPositiveHead(rule, head)];
  return [rule as NormalRule];
}

/** A choice for each element, and a constraint for the guards. */
function splitAggregate(rule: Rule, head: AggregateHead): NormalRule[] {
  const { origin } = rule;
  // The variables of an element join the body, but must not capture those of the body's nested literals.
  const globals = rule.body.some(isNested) ? globalsOf(rule) : undefined;
  const rules: NormalRule[] = [];
  for (const { literal, tuple, condition } of head.elements) {
    if (!isPositiveAtom(literal)) continue;
    const checks = definedness([...head.guards.map((guard) => guard.term), ...tuple]);
    const body = condition.length + checks.length === 0 ? rule.body : [...rule.body, ...checks, ...condition];
    rules.push({ head: { kind: 'choice', atom: literal }, body, origin, globals });
  }
  if (head.guards.length > 0 || head.function === 'even' || head.function === 'odd') {
    const elements = head.elements.map(({ tuple, literal, condition }) => ({
      tuple,
      condition: [...condition, literal],
    }));
    const violation: Literal = { ...head, sign: Sign.Not, elements };
    rules.push({ head: BOUNDS, body: [...rule.body, violation], origin, globals });
  }
  return rules;
}

/** Literals that hold where all of `terms` are defined. */
function definedness(terms: readonly Expression[]): Literal[] {
  return terms.filter(hasArithmetic).map((right, index) => {
    return { kind: 'comparison', comparator: '=', left: variable(`#defined${index}`), right };
  });
}

/** A disjunct that derives nothing is as good as its negation in the body. */
function withPositiveHead(rule: Rule, head: DisjunctionHead): NormalRule {
  const derives = ({ conjuncts }: Disjunct) => conjuncts.every(({ literal }) => isPositiveAtom(literal));
  const disjuncts = head.disjuncts.filter(derives);
  const negations = head.disjuncts
    .filter((disjunct) => !derives(disjunct))
    .map((disjunct): Literal => {
      const alternatives = disjunct.conjuncts.map(({ literal, bindings }) => [
        ...bindings,
        negation(literal),
      ]);
      return isPlain(disjunct)
        ? alternatives[0][0]
        : { kind: 'conditional', alternatives, condition: disjunct.condition };
    });
  const isSingle = disjuncts.length === 1 && isPlain(disjuncts[0]);
  return {
    head: isSingle ? (disjuncts[0].conjuncts[0].literal as AtomLiteral) : { kind: 'disjunction', disjuncts },
    body: negations.length > 0 ? [...rule.body, ...negations] : rule.body,
    origin: rule.origin,
  };
}

function negation(literal: SimpleLiteral): SimpleLiteral {
  if (literal.kind === 'comparison') return { ...literal, comparator: OPPOSITES[literal.comparator] };
  const atom = literal as AtomLiteral;
  return { ...atom, sign: atom.sign === Sign.Not ? Sign.NotNot : Sign.Not };
}

function outerHeadExpressions(head: Head | ChoiceHead): readonly Expression[] {
  return head.kind === 'choice' ? head.atom.args : headExpressions(head);
}

export function globalsOf({ head, body }: Rule | NormalRule): Set<string> {
  return new Set(variablesIn(allOuterExpressions(body, outerHeadExpressions(head).slice())));
}

/** The name of each occurrence of a variable, in whatever scope. */
export function allVariables({ head, body }: NormalRule): string[] {
  const ofHead =
    head.kind === 'disjunction'
      ? head.disjuncts.flatMap(disjunctExpressions)
      : outerHeadExpressions(head).slice();
  return variablesIn(
    allOuterExpressions(body, ofHead).concat(body.filter(isNested).flatMap(innerExpressions)),
  );
}

/** The atoms that a rule can derive. */
export function headAtoms({ head }: NormalRule): readonly Atom[] {
  if (head.kind === 'atom') return [head];
  if (head.kind === 'choice' || head.kind === 'external') return [head.atom];
  if (head.kind !== 'disjunction') return [];
  return head.disjuncts.flatMap(({ conjuncts }) => conjuncts.map(({ literal }) => literal as AtomLiteral));
}

/** The conjunctions in the nested scopes of a rule. */
export function nestedConjunctions({ head, body }: NormalRule): (readonly SimpleLiteral[])[] {
  if (head.kind !== 'disjunction' && !body.some(isNested)) return [];
  const conditions = head.kind === 'disjunction' ? head.disjuncts.map((disjunct) => disjunct.condition) : [];
  return [...conditions, ...body.filter(isNested).flatMap(conjunctionsOf)].filter(
    (literals) => literals.length > 0,
  );
}

/** Visits the atoms that a rule depends on, and tells for each whether a positive loop can lead through it. */
export function visitDependencies(
  { head, body }: NormalRule,
  visit: (atom: Atom, isPositive: boolean) => void,
): void {
  const visitAll = (literals: readonly Literal[], isPositive: boolean): void => {
    for (const literal of literals) {
      if (literal.kind === 'atom') visit(literal, isPositive && literal.sign === Sign.Positive);
      if (!isNested(literal)) continue;
      const supports =
        literal.kind === 'aggregate' ? literal.sign === Sign.Positive : literal.alternatives.length > 0;
      for (const conjunction of conjunctionsOf(literal)) visitAll(conjunction, supports);
    }
  };
  visitAll(body, true);
  if (head.kind === 'disjunction') for (const { condition } of head.disjuncts) visitAll(condition, true);
  if (head.kind === 'project' || head.kind === 'heuristic') visit(head.atom, false);
}
