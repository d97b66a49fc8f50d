import { giveArray, IntVector } from '@regatta/base/assembly';
import { Clause, endOf, FIRST_CLAUSE, Flag, glueOf, usesOf, withGlue } from '../../assembly/core/arena';
import { Walker } from '../../assembly/decisions/walker';
import { CoreMinimiser } from '../../assembly/goals/cores/core-minimiser';
import { CoreShrinker, Trials } from '../../assembly/goals/cores/core-shrinker';
import { PrefixShrinker } from '../../assembly/goals/cores/prefix-shrinker';
import { Shrinking } from '../../assembly/goals/options';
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

/** Of the clauses in the arena, oldest first. */
export function giveClauses(): void {
  const arena = parts().engine.arena;
  const sizes = new IntVector();
  const glues = new IntVector();
  const uses = new IntVector();
  for (let clause = FIRST_CLAUSE; clause < arena.length; clause = endOf(arena.data, clause)) {
    const flags = arena.data[clause + Clause.Flags];
    if (flags & Flag.Garbage) continue;
    sizes.push(arena.data[clause + Clause.Size]);
    glues.push(glueOf(flags));
    uses.push(usesOf(flags));
  }
  giveArray('sizes', sizes.data, sizes.length);
  giveArray('glues', glues.data, glues.length);
  giveArray('uses', uses.data, uses.length);
}

export function addLearnt(glue: i32, uses: i32): void {
  parts().store.attach(vectorOf('literals'), withGlue(Flag.Learnt + uses * Flag.OneUse, glue));
}

export function reduce(): void {
  parts().reduction.reduce();
}

export function conflicts(): f64 {
  return parts().engine.counters.conflicts;
}

export function minimiseCore(): void {
  const options = parts().options.optimisation;
  const trials = new Trials(parts().engine, parts().search, parts().assumptions, 0, options);
  let minimiser: CoreShrinker = new CoreMinimiser(trials, vectorOf('core'));
  if (options.shrinking > Shrinking.Minimal)
    minimiser = new PrefixShrinker(trials, options.shrinking, vectorOf('core'));
  while (!minimiser.isDone()) minimiser.run(Infinity);
  const core = minimiser.core();
  giveArray('core', core.data, core.length);
}
