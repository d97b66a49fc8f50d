/**
 * What a simplified problem inherits from the search of the original. Eliminating variables keeps all that follows
 * about the others, so every learnt clause without an eliminated variable still holds.
 */
import { Bytes, Ints } from '@regatta/base/assembly';
import { Role, variableOf } from '@regatta/ir/assembly';
import { Clause, endOf, Flag } from '../core/arena';
import { ClauseQueue } from '../core/clause-queue';
import { ClauseStore } from '../core/clause-store';
import { Engine } from '../core/engine';

export function salvageLearnt(engine: Engine, store: ClauseStore, roles: Bytes): ClauseQueue {
  const queue = new ClauseQueue();
  const pairs = store.learntBinaries;
  for (let index = 0; index < pairs.length; index += 2) {
    if (survives(pairs.data, index, index + 2, roles)) queue.add(pairs.data, index, index + 2, Flag.Learnt);
  }
  const words = engine.arena.data;
  for (let clause = store.firstLearnt; clause < engine.arena.length; clause = endOf(words, clause)) {
    const flags = words[clause + Clause.Flags];
    if ((flags & (Flag.Learnt | Flag.Garbage)) !== Flag.Learnt) continue;
    const start = clause + Clause.Literals;
    if (survives(words, start, endOf(words, clause), roles))
      queue.add(words, start, endOf(words, clause), flags);
  }
  return queue;
}

function survives(literals: Ints, start: i32, end: i32, roles: Bytes): bool {
  for (let index = start; index < end; index++) {
    if (roles[variableOf(literals[index])] & Role.Eliminated) return false;
  }
  return true;
}
