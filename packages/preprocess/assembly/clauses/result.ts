/** Hands the host what `../../src/rebuild.ts` makes the simplified problem of. */
import { giveArray, IntVector, uncleared } from '@regatta/base/assembly';
import { FALSE_LITERAL, positive, Role, TRUE_LITERAL } from '@regatta/ir/assembly';
import { ClauseSet, HEADER } from './clause-set';
import { Reconstruction } from './reconstruction';
import { Hold, Variables } from './variables';

/** Of a contradictory set there is only the reconstruction. */
export function giveResult(set: ClauseSet, reconstruction: Reconstruction): void {
  giveArray('reconstruction', reconstruction.entries.data, reconstruction.entries.length);
  if (set.isContradictory) return set.prove();
  giveVariables(set.variables);
  giveClauses(set);
}

function giveVariables(variables: Variables): void {
  const images = uncleared<i32>(variables.firstSpare);
  const pinned = new IntVector();
  for (let variable = 0; variable < variables.firstSpare; variable++) {
    const current = variables.find(positive(variable));
    const value = variables.values[current];
    images[variable] = value === 0 ? current : value > 0 ? TRUE_LITERAL : FALSE_LITERAL;
    if (variables.holds[variable] !== Hold.Pinned) continue;
    variables.roles[variable] &= ~u8(Role.Eliminated);
    if (current !== positive(variable)) pinned.push(positive(variable));
  }
  giveArray('roles', variables.roles, variables.firstSpare);
  giveArray('images', images, variables.firstSpare);
  giveArray('pinned', pinned.data, pinned.length);
}

/** Packs the clauses within the arena, which is of no use afterwards. */
function giveClauses(set: ClauseSet): void {
  const arena = set.arena.data;
  const clauses = set.remaining();
  let packed = 0;
  for (let index = 0; index < clauses.length; index++) {
    const clause = clauses.data[index];
    const end = clause + HEADER + arena[clause];
    arena[packed++] = arena[clause];
    for (let place = clause + HEADER; place < end; place++) arena[packed++] = arena[place];
  }
  giveArray('units', set.units.data, set.units.length);
  giveArray('clauses', arena, packed);
}
