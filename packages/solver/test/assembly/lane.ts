import { giveArray, IntVector } from '@regatta/base/assembly';
import { Walker } from '../../assembly/decisions/walker';
import { CoreMinimiser } from '../../assembly/goals/core-minimiser';
import { Parts } from '../../assembly/parts';
import { theLane } from '../../assembly/the-lane';
import { vectorOf } from './arguments';

function parts(): Parts {
  return theLane().parts;
}

export function decide(literal: i32): void {
  parts().engine.decide(literal);
}

export function backtrack(level: i32): void {
  parts().engine.backtrack(level);
}

export function assumeAt(index: i32, literal: i32): void {
  parts().assumptions.assumeAt(index, literal);
}

export function search(ticks: f64): void {
  parts().search.run(parts().engine.counters.ticks + ticks);
}

export function noteConflict(): void {
  parts().decider.onConflict(vectorOf('involved'), vectorOf('learnt'));
}

export function countVotes(): void {
  parts().phases.countVotes(vectorOf('learnt'));
}

export function nextDecision(): i32 {
  return parts().decider.next();
}

export function walkAfter(ticks: f64): void {
  parts().engine.counters.ticks = ticks;
  new Walker(parts().engine, parts().random).improve(parts().phases);
}

export function giveDecisions(): void {
  const trail = parts().engine.trail;
  const decisions = new IntVector();
  for (let level = 1; level <= trail.level; level++) decisions.push(trail.decisionAt(level));
  giveArray('decisions', decisions.data, decisions.length);
}

export function isComplete(): bool {
  return parts().engine.trail.isComplete();
}

export function fixedValue(literal: i32): i32 {
  return parts().engine.trail.fixedValue(literal);
}

export function rank(variable: i32): f64 {
  return parts().heuristic.rank(variable);
}

export function isWatched(literal: i32): bool {
  return parts().engine.watches.stretchOf(literal).usedWords() > 0;
}

export function learntCount(): i32 {
  return parts().store.learntCount;
}

export function conflicts(): f64 {
  return parts().engine.counters.conflicts;
}

export function minimiseCore(): void {
  const minimiser = new CoreMinimiser(
    parts().engine,
    parts().search,
    parts().assumptions,
    0,
    vectorOf('core'),
  );
  while (!minimiser.isDone()) minimiser.run(Infinity);
  const core = minimiser.core();
  giveArray('core', core.data, core.length);
}
