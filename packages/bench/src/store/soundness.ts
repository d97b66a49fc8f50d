/** Whether parsed JSON has all that reports rely on. It may have been edited, or merged badly. */
import type { Claim, Cost, Instance, Plan, Solver } from '../plan';
import { OUTCOMES, type Improvement, type Result } from '../result';

const isText = (value: unknown) => typeof value === 'string';

function isListOf<T>(list: readonly T[] | undefined, isSound: (item: T) => boolean): boolean {
  return Array.isArray(list) && list.every((item) => item !== null && isSound(item));
}

function isCost(cost: Cost): boolean {
  return isListOf(cost, (level) => /^-?\d+$/.test(level));
}

function isClaim(claim: Claim | undefined): boolean {
  return claim?.cost === undefined || isCost(claim.cost);
}

function isInstance({ name, family, expected, files = [], constants = [] }: Instance): boolean {
  return (
    isText(name) &&
    isText(family) &&
    isListOf(files, isText) &&
    isListOf(constants, isText) &&
    isClaim(expected)
  );
}

function isSolver({ name, command, options = [] }: Solver): boolean {
  return isText(name) && isListOf(command, isText) && isListOf(options, isText);
}

function isImprovement({ seconds, cost }: Improvement): boolean {
  return Number.isFinite(seconds) && isCost(cost);
}

export function isPlan({ instances, solvers, seeds, timeLimit, repeats }: Plan): boolean {
  return (
    isListOf(instances, isInstance) &&
    isListOf(solvers, isSolver) &&
    isListOf(seeds, Number.isFinite) &&
    [timeLimit, repeats].every(Number.isFinite)
  );
}

export function isResult(result: Result): boolean {
  const { solver, instance, seed, repeat, seconds, outcome, improvements = [] } = result;
  return (
    [solver, instance].every(isText) &&
    [seed, repeat, seconds].every(Number.isFinite) &&
    OUTCOMES.includes(outcome) &&
    isClaim(result) &&
    isText(result.output ?? '') &&
    isListOf(improvements, isImprovement)
  );
}
