/** What a goal can do, given which registers are bound. */
import type { ComputeGoal, Conjunction, Goal, MatchGoal } from './goals';

const SELECTIVITY = { '=': 0.1, '!=': 0.9, '<': 0.5, '<=': 0.5, '>': 0.5, '>=': 0.5 };
/** Columns are rarely independent, so no lookup is trusted to be more selective than this. */
const LEAST_SELECTIVITY = 0.05;
const LEAST_FAN_OUT = 0.5;

export const enum Readiness {
  Blocked,
  /** Has at most one result, and needs no lookup. */
  Immediate,
  /** Has at most one result. */
  Lookup,
  /** Has any number of results. */
  Generator,
  Costly,
}

export function readinessOf(goal: Goal, bound: Uint8Array, conjunction: Conjunction): Readiness {
  const { args } = goal;
  let areOthersBound = true;
  for (let place = 1; place < args.length && areOthersBound; place++)
    areOthersBound = bound[args[place]] === 1;
  const isFirstBound = args.length === 0 || bound[args[0]] === 1;
  switch (goal.kind) {
    case 'match':
      return isFirstBound && areOthersBound ? Readiness.Lookup : Readiness.Generator;
    case 'test':
      if (!isFirstBound || !areOthersBound) return Readiness.Blocked;
      return goal.test.isCostly ? Readiness.Costly : Readiness.Lookup;
    case 'compare':
      return immediateIf(
        goal.comparator === '=' ? isFirstBound || areOthersBound : isFirstBound && areOthersBound,
      );
    case 'compose':
      return immediateIf(isFirstBound || areOthersBound);
    case 'compute':
      return immediateIf(areOthersBound || (isFirstBound && isInvertible(goal, bound, conjunction)));
    case 'range':
      return !areOthersBound ? Readiness.Blocked : isFirstBound ? Readiness.Immediate : Readiness.Generator;
    case 'enumerate':
      if (isFirstBound && goal.enumerator.isProposal) return Readiness.Immediate;
      return areOthersBound ? Readiness.Generator : Readiness.Blocked;
  }
}

function immediateIf(condition: boolean): Readiness {
  return condition ? Readiness.Immediate : Readiness.Blocked;
}

/** Whether the result of an operation tells its one unbound operand. */
function isInvertible(
  { operator, args }: ComputeGoal,
  bound: Uint8Array,
  { constants }: Conjunction,
): boolean {
  const [, left, right] = args;
  if (operator === 'negate') return true;
  if (operator === '+' || operator === '-') return bound[left] + bound[right] === 1;
  const factor = constants.get(left) ?? constants.get(right);
  return operator === '*' && factor !== undefined && factor !== 0;
}

/** The expected number of results of a ready goal, for each binding that reaches it. */
export function fanOutOf(goal: Goal, bound: Uint8Array): number {
  switch (goal.kind) {
    case 'match':
      return matchFanOut(goal, bound);
    case 'range':
      return bound[goal.args[0]] === 1 ? SELECTIVITY['<'] : goal.expectedCount;
    case 'enumerate':
      return bound[goal.args[0]] === 1 ? 1 : goal.enumerator.expectedCount();
    case 'test':
      return goal.test.isDecided() ? SELECTIVITY['<'] : 1;
    default:
      if (!goal.args.every((register) => bound[register] === 1)) return 1;
      return SELECTIVITY[goal.kind === 'compare' ? goal.comparator : '='];
  }
}

function matchFanOut({ args, source }: MatchGoal, bound: Uint8Array): number {
  let rows = source.table.count;
  let isLookup = true;
  for (let column = 0; column < args.length; column++) {
    if (bound[args[column]] === 1) rows /= source.distinctValues(column);
    else isLookup = false;
  }
  return isLookup ? Math.min(1, Math.max(rows, LEAST_SELECTIVITY)) : Math.max(rows, LEAST_FAN_OUT);
}
