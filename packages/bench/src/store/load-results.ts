import { RegattaError } from '@regatta/base';
import { keyOf, runsOf, type Plan } from '../plan';
import type { Result } from '../result';
import { deliveriesIn } from './deliveries';
import { readPlan, readResultLog } from './format';

export interface Results {
  readonly plan: Plan;
  /** In the plan's order. Runs that have not ended yet are absent. */
  readonly results: readonly Result[];
}

/** Reads a results folder, also while a run is writing to it. */
export function loadResults(folder: string): Results {
  const plan = readPlan(folder);
  if (!plan) throw new RegattaError('input', `${folder} holds no results of 'regatta bench run'`);
  // Deliveries first: one that is collected meanwhile is then found in the log.
  const delivered = [...deliveriesIn(folder)].map(({ result }) => result);
  const { results, unterminated } = readResultLog(folder);
  const all = delivered.concat(unterminated ?? [], results);
  const byKey = new Map(all.map((result) => [keyOf(result), result]));
  return { plan, results: [...runsOf(plan)].flatMap(({ id }) => byKey.get(keyOf(id)) ?? []) };
}
