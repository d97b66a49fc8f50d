/** The module's exports, which `../src/preprocessor.ts` calls. They read the problem from the host's inputs. */
import { Problem } from '@regatta/ir/assembly';
import { Budget } from './budget';
import { ClauseSet } from './clauses/clause-set';
import { giveResult } from './clauses/result';
import { Variables } from './clauses/variables';
import { Needs } from './needs';
import { Effort, Simplifier } from './simplifier';
import * as counters from './sums/counters';
import * as ladders from './sums/ladders';

const LEAST_SPARE = 2000;

let simplifier: Simplifier | null = null;

export function addLadders(ticks: f64): void {
  ladders.addLadders(new Problem(), new Needs(), new Budget(ticks));
}

export function addCounters(): void {
  __collectIfDue();
  counters.addCounters(new Problem().weightConstraints());
}

export function startSimplifying(ticks: f64): void {
  __collectIfDue();
  const needs = new Needs();
  const effort = new Effort();
  const problem = new Problem();
  const variables = new Variables(problem, needs, spareVariables(problem, effort, needs));
  simplifier = new Simplifier(
    new ClauseSet(problem.clauses(), variables, new Budget(ticks), needs.proof),
    effort,
    needs,
  );
}

/** Returns whether a further round is worth a try. */
export function simplifyOnce(): bool {
  __collectIfDue();
  return simplifier!.runRound();
}

export function finishSimplifying(): void {
  __collectIfDue();
  simplifier!.addVariables();
  simplifier!.giveStatistics();
  giveResult(simplifier!.set, simplifier!.reconstruction);
}

/**
 * For factoring. Its variables would turn one model into several, have no name in a proof, and hide the exclusions
 * that cores and the linear relaxation live on.
 */
function spareVariables(problem: Problem, effort: Effort, needs: Needs): i32 {
  const mayAdd = effort.isBudgeted && !needs.models && !needs.proof && problem.objective().count === 0;
  return mayAdd ? LEAST_SPARE + (problem.variableCount >> 2) : 0;
}
