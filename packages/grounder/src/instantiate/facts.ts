import { IntVector } from '@regatta/base';
import { ALWAYS, HeadKind } from '@regatta/ir';
import type { FactList } from '../core';
import { keyOfPropositional } from '../store/atom-base';
import type { Workspace } from './workspace';

/** Makes the facts hold where `guard` does. */
export function addFacts({ atoms, meter, output, program }: Workspace, facts: FactList, guard: number): void {
  const { data, length } = facts.data;
  for (let start = 0; start < length;) {
    const predicate = program.predicates.all[data[start++]];
    const relation = atoms.relationOf(predicate);
    if (predicate.arity === 0) relation.table.key[0] = keyOfPropositional(predicate);
    else relation.table.setKey(data, start);
    start += predicate.arity;
    meter.spend(1);
    if (guard === ALWAYS) atoms.addFact(relation);
    const atom = guard === ALWAYS ? ALWAYS : atoms.define(relation);
    if (atom !== ALWAYS) output.rule(HeadKind.Disjunction, IntVector.from([atom]), IntVector.from([guard]));
  }
}
