/** Walks over the parts of core rules. */
import type { Term } from '../terms/term';
import type { Expression, Variable } from './expressions';
import {
  type Aggregate,
  type Atom,
  type AtomLiteral,
  type ConditionalLiteral,
  type Literal,
  Sign,
  type SimpleLiteral,
} from './literals';
import type { Disjunct, Head } from './rules';

export type NestedLiteral = Aggregate | ConditionalLiteral;

export function isNested(literal: Literal): literal is NestedLiteral {
  return literal.kind === 'aggregate' || literal.kind === 'conditional';
}

export function isGround({ args }: Atom): boolean {
  for (const arg of args) if (typeof arg !== 'number') return false;
  return true;
}

export function isGroundAtom(literal: Literal): literal is AtomLiteral {
  return literal.kind === 'atom' && isGround(literal);
}

export function isPositiveAtom(literal: Literal): literal is AtomLiteral & { sign: Sign.Positive } {
  return literal.kind === 'atom' && literal.sign === Sign.Positive;
}

export function areTerms(expressions: readonly Expression[]): expressions is readonly Term[] {
  return expressions.every((expression) => typeof expression === 'number');
}

/** Visits the expressions and all that they contain. */
export function visitExpressions(
  roots: readonly Expression[],
  visit: (expression: Expression) => void,
): void {
  const unvisited = roots.toReversed();
  for (let next = unvisited.pop(); next !== undefined; next = unvisited.pop()) {
    visit(next);
    if (typeof next === 'number' || next.kind === 'variable') continue;
    for (let index = next.args.length - 1; index >= 0; index--) unvisited.push(next.args[index]);
  }
}

/** The occurrences of variables in `roots`, from left to right. */
export function occurrencesIn(roots: readonly Expression[]): Variable[] {
  const found: Variable[] = [];
  for (let index = 0; index < roots.length; index++) {
    const root = roots[index];
    if (typeof root === 'number') continue;
    if (root.kind === 'variable') found.push(root);
    else
      visitExpressions(root.args, (part) => {
        if (typeof part !== 'number' && part.kind === 'variable') found.push(part);
      });
  }
  return found;
}

/** The name of each occurrence of a variable. */
export function variablesIn(roots: readonly Expression[]): string[] {
  return occurrencesIn(roots).map(({ name }) => name);
}

export function hasArithmetic(root: Expression): boolean {
  if (typeof root === 'number' || root.kind === 'variable') return false;
  let isFound = false;
  visitExpressions([root], (expression) => {
    isFound ||= typeof expression !== 'number' && expression.kind === 'operation';
  });
  return isFound;
}

export function variable(name: string): Expression {
  return { kind: 'variable', name };
}

/** The expressions of a literal that are in the scope around it. */
export function outerExpressions(literal: Literal): readonly Expression[] {
  switch (literal.kind) {
    case 'atom':
      return literal.args;
    case 'comparison':
      return [literal.left, literal.right];
    case 'interval':
      return [literal.target, literal.low, literal.high];
    case 'call':
      return [literal.target, ...literal.args];
    case 'aggregate':
      return literal.guards.map((guard) => guard.term);
    case 'conditional':
      return [];
  }
}

/** Those of all `literals`, added to `found`. This is many times quicker than `flatMap`. */
export function allOuterExpressions(literals: readonly Literal[], found: Expression[] = []): Expression[] {
  for (let index = 0; index < literals.length; index++) {
    const expressions = outerExpressions(literals[index]);
    for (let place = 0; place < expressions.length; place++) found.push(expressions[place]);
  }
  return found;
}

/** The terms that an aggregate can give its value to. An average need not be an integer, and gives it to none. */
export function assignedTerms({ sign, function: name, guards }: Aggregate): Expression[] {
  if (sign !== Sign.Positive || name === 'avg') return [];
  return guards.filter(({ comparator }) => comparator === '=').map(({ term }) => term);
}

/** The expressions of a literal that are in scopes of its own. */
export function innerExpressions(literal: Literal): readonly Expression[] {
  if (literal.kind === 'conditional')
    return allOuterExpressions([literal.condition, ...literal.alternatives].flat());
  if (literal.kind !== 'aggregate') return [];
  return literal.elements.flatMap(({ tuple, condition }) => allOuterExpressions(condition, tuple.slice()));
}

export function isPlain({ condition, conjuncts }: Disjunct): boolean {
  return condition.length === 0 && conjuncts.length === 1 && conjuncts[0].bindings.length === 0;
}

export function disjunctExpressions({ condition, conjuncts }: Disjunct): readonly Expression[] {
  return [...condition, ...conjuncts.flatMap(({ literal, bindings }) => [literal, ...bindings])].flatMap(
    outerExpressions,
  );
}

/** The expressions of a head that are in the scope of the whole rule. */
export function headExpressions(head: Head): readonly Expression[] {
  switch (head.kind) {
    case 'atom':
      return head.args;
    case 'disjunction':
      return head.disjuncts.filter(isPlain).flatMap(disjunctExpressions);
    case 'aggregate':
      return head.guards.map((guard) => guard.term);
    case 'minimize':
      return [head.weight, head.priority, ...head.tuple];
    case 'show':
      return [head.term];
    case 'edge':
      return [head.from, head.to];
    case 'heuristic':
      return [...head.atom.args, head.bias, head.priority, head.modifier];
    default:
      return head.atom.args;
  }
}

/** The conjunctions whose instances make up a nested literal. */
export function conjunctionsOf(literal: NestedLiteral): (readonly SimpleLiteral[])[] {
  if (literal.kind === 'aggregate') return literal.elements.map((element) => element.condition);
  return [
    literal.condition,
    ...literal.alternatives.map((alternative) => [...literal.condition, ...alternative]),
  ];
}

export function positiveAtoms(literals: readonly Literal[]): Atom[] {
  return literals.filter(isPositiveAtom);
}
