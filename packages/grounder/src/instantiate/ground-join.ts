import type { IntVector } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import type { Literal } from '../core';
import { isGroundAtom } from '../core/traversal';
import type { Consumer } from '../join/goals';
import type { Join } from '../join/query';
import { columnsOf, NEVER } from '../store/atom-base';
import type { Term } from '../terms/term';
import type { Scope } from './scope';
import { AtomTest } from './simple-tests';

/** Adds the open literals of the ground atoms among `literals` to `body`, and tells whether they can all hold. */
export function addGroundAtoms(scope: Scope, literals: readonly Literal[], body: IntVector): boolean {
  for (const literal of literals) {
    if (!isGroundAtom(literal)) continue;
    const test = new AtomTest(scope, literal);
    const columns = columnsOf(literal) as readonly Term[];
    for (let column = 0; column < columns.length; column++) test.values[column] = columns[column];
    const result = test.test();
    if (result === NEVER) return false;
    if (result !== ALWAYS) body.push(result);
  }
  return true;
}

/** A join of ground atoms needs no plan, which matters where a written-out aggregate has thousands. */
export class GroundJoin implements Join {
  constructor(
    private readonly scope: Scope,
    private readonly literals: readonly Literal[],
    private readonly outputs: readonly Term[],
    private readonly consumer: Consumer,
    private readonly body: IntVector,
  ) {}

  runAll(): void {
    const { body, consumer, outputs } = this;
    body.clear();
    if (!addGroundAtoms(this.scope, this.literals, body)) return;
    for (let place = 0; place < outputs.length; place++) consumer.values[place] = outputs[place];
    consumer.accept(body);
  }
}
