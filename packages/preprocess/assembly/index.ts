/** The module's exports, which `../src/preprocessor.ts` calls. They read the problem from the host's inputs. */
import { Problem } from '@regatta/ir/assembly';
import { Budget } from './budget';
import { ClauseSet } from './clauses/clause-set';
import { giveResult } from './clauses/result';
import { Needs } from './needs';
import { Effort, Simplifier } from './simplifier';
import * as counters from './sums/counters';
import * as ladders from './sums/ladders';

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
  simplifier = new Simplifier(
    new ClauseSet(new Problem(), needs, new Budget(ticks), needs.proof),
    new Effort(),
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
  simplifier!.giveStatistics();
  giveResult(simplifier!.set, simplifier!.reconstruction);
}
