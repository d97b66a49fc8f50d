/** Reads comparisons and intervals as linear inequalities over the integers. */
import { foldTerm } from '@regatta/parser';
import type { Expression, Literal, Operation } from '../core';
import type { TermStore } from '../terms/term-store';

/** The sum of `constant` and of each variable times its factor. No factor is zero. */
export interface LinearSum {
  readonly factors: ReadonlyMap<string, bigint>;
  readonly constant: bigint;
}

/** Says that the sum is at least zero. */
export type Inequality = LinearSum;

const NO_FACTORS: LinearSum['factors'] = new Map();
const ZERO: LinearSum = { factors: NO_FACTORS, constant: 0n };

/** What the literal says that is linear, which may be nothing. */
export function inequalitiesOf(literal: Literal, terms: TermStore): Inequality[] {
  const ordered = (lesser: Expression, greater: Expression, gap = 0n): Inequality[] => {
    const [low, high] = [linearSumOf(lesser, terms), linearSumOf(greater, terms)];
    if (!low || !high) return [];
    const { factors, constant } = addScaled(high, -1n, low);
    return [{ factors, constant: constant - gap }];
  };
  if (literal.kind === 'interval')
    return [...ordered(literal.low, literal.target), ...ordered(literal.target, literal.high)];
  if (literal.kind !== 'comparison' || literal.comparator === '!=') return [];
  const { comparator, left, right } = literal;
  if (comparator === '=') return [...ordered(left, right), ...ordered(right, left)];
  const gap = comparator.endsWith('=') ? 0n : 1n;
  return comparator.startsWith('<') ? ordered(left, right, gap) : ordered(right, left, gap);
}

/** An expression in the shape that `foldTerm` walks. Only arithmetic is entered. */
class Operand {
  private operands?: Operand[];

  constructor(readonly expression: Expression) {}

  get args(): readonly Operand[] {
    const { expression } = this;
    const isOperation = typeof expression !== 'number' && expression.kind === 'operation';
    return (this.operands ??= isOperation ? expression.args.map((arg) => new Operand(arg)) : []);
  }
}

function linearSumOf(root: Expression, terms: TermStore): LinearSum | undefined {
  return foldTerm(new Operand(root), ({ expression }, sums: (LinearSum | undefined)[]) => {
    if (typeof expression === 'number') {
      const value = terms.value(expression);
      return Number.isNaN(value) ? undefined : { factors: NO_FACTORS, constant: BigInt(value) };
    }
    if (expression.kind === 'variable') return { factors: new Map([[expression.name, 1n]]), constant: 0n };
    const [left, right] = [sums.at(0), sums.at(-1)];
    return expression.kind === 'operation' && left && right
      ? applied(expression.operator, left, right)
      : undefined;
  });
}

function applied(operator: Operation['operator'], left: LinearSum, right: LinearSum): LinearSum | undefined {
  switch (operator) {
    case 'negate':
      return addScaled(ZERO, -1n, left);
    case '+':
      return addScaled(left, 1n, right);
    case '-':
      return addScaled(left, -1n, right);
    case '*':
      if (left.factors.size === 0) return addScaled(ZERO, left.constant, right);
      return right.factors.size === 0 ? addScaled(ZERO, right.constant, left) : undefined;
    default:
      return undefined;
  }
}

/** `base + scale * addend` */
function addScaled(base: LinearSum, scale: bigint, addend: LinearSum): LinearSum {
  const factors = new Map(base.factors);
  for (const [name, factor] of addend.factors) {
    const total = (factors.get(name) ?? 0n) + scale * factor;
    if (total === 0n) factors.delete(name);
    else factors.set(name, total);
  }
  return { factors, constant: base.constant + scale * addend.constant };
}
