/** Walks over the parts of core rules. */
import {
  type Aggregate,
  type Atom,
  type ConditionalLiteral,
  type Disjunct,
  type Expression,
  type Head,
  type Literal,
  Sign,
  type SimpleLiteral,
} from '../core';

export type NestedLiteral = Aggregate | ConditionalLiteral;

export function isNested(literal: Literal): literal is NestedLiteral {
  return literal.kind === 'aggregate' || literal.kind === 'conditional';
}

export function isGround({ args }: Atom): boolean {
  for (const arg of args) if (typeof arg !== 'number') return false;
  return true;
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

/** The name of each occurrence of a variable. */
export function variablesIn(expressions: readonly Expression[]): string[] {
  const names: string[] = [];
  visitExpressions(expressions, (expression) => {
    if (typeof expression !== 'number' && expression.kind === 'variable') names.push(expression.name);
  });
  return names;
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

/** The expressions of a literal that are in scopes of its own. */
export function innerExpressions(literal: Literal): readonly Expression[] {
  if (literal.kind === 'conditional')
    return [literal.condition, ...literal.alternatives].flat().flatMap(outerExpressions);
  if (literal.kind !== 'aggregate') return [];
  return literal.elements.flatMap(({ tuple, condition }) => [
    ...tuple,
    ...condition.flatMap(outerExpressions),
  ]);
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
  return literals.filter((literal) => literal.kind === 'atom' && literal.sign === Sign.Positive) as Atom[];
}
