import type { Location } from '@regatta/base';
import type { Origin } from '../core';
import type { Statement } from './statement';

export interface RuleStatistics {
  readonly location: Location;
  readonly text: string;
  /** The ways in which its body can hold, whether or not each gave a ground rule. */
  readonly instances: number;
  readonly seconds: number;
}

/** One entry for each rule as the user wrote it, the one with the most instances first. */
export function ruleStatistics(statements: readonly Statement[]): RuleStatistics[] {
  const totals = new Map<Origin, { instances: number; seconds: number }>();
  for (const { rule, instances, milliseconds } of statements) {
    const total = totals.get(rule.origin) ?? { instances: 0, seconds: 0 };
    totals.set(rule.origin, {
      instances: total.instances + instances,
      seconds: total.seconds + milliseconds / 1000,
    });
  }
  return Array.from(totals, ([{ location, text }, total]) => ({ location, text, ...total })).sort(
    (left, right) => right.instances - left.instances,
  );
}
