/**
 * What a simplified problem inherits from the search of the original. Eliminating variables keeps all that follows
 * about the others, so every learnt clause without an eliminated variable still holds.
 */
import { Role } from '@regatta/ir';
import { Clause, endOf, Flag } from '../core/arena';
import { ClauseQueue } from '../core/clause-queue';
import type { ClauseStore } from '../core/clause-store';
import type { Engine } from '../core/engine';

export function salvageLearnt({ arena }: Engine, store: ClauseStore, roles: Uint8Array): ClauseQueue {
  const queue = new ClauseQueue();
  const salvage = (literals: Int32Array, start: number, end: number, flags: number) => {
    for (let index = start; index < end; index++) if (roles[literals[index] >> 1] & Role.Eliminated) return;
    queue.add(literals, start, end, flags);
  };
  const pairs = store.learntBinaries;
  for (let index = 0; index < pairs.length; index += 2) salvage(pairs.data, index, index + 2, Flag.Learnt);
  const words = arena.data;
  for (let clause = store.firstLearnt; clause < arena.length; clause = endOf(words, clause)) {
    const flags = words[clause + Clause.Flags];
    if ((flags & (Flag.Learnt | Flag.Garbage)) !== Flag.Learnt) continue;
    salvage(words, clause + Clause.Literals, endOf(words, clause), flags);
  }
  return queue;
}
