import { IntVector } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import type { AtomLiteral, Literal } from '../core';
import { Query } from '../join/query';
import { isGround } from '../schedule/traversal';
import { columnsOf, NEVER } from '../store/atom-base';
import type { Term } from '../terms/term';
import { conclusionOf } from './conclusions';
import type { Conclusion } from './rule-heads';
import type { Scope } from './scope';
import { AtomTest } from './simple-tests';

const GROUND_BODY = new IntVector();

export function isGroundAtom(literal: Literal): literal is AtomLiteral {
  return literal.kind === 'atom' && isGround(literal);
}

/**
 * Makes the instances of one rule, each once. Its ground atoms stay out of the join, as all instances
 * share them; so a ground rule needs no join at all.
 */
export class RuleInstantiator {
  private readonly conclusion: Conclusion;
  private readonly query: Query | undefined;
  private isDone = false;
  private groundInstances = 0;

  constructor(private readonly scope: Scope) {
    const { head, body } = scope.rule;
    const conclusion = (this.conclusion = conclusionOf(scope));
    const binder = head.kind === 'project' || head.kind === 'heuristic' ? head.atom : undefined;
    if (
      !binder &&
      body.every(isGroundAtom) &&
      conclusion.outputs.every((output) => typeof output === 'number')
    )
      return;
    const builder = scope.builder(
      scope.parameters,
      body.filter((literal) => !isGroundAtom(literal)),
    );
    if (binder) scope.match(builder, binder, true);
    this.query = new Query(scope.workspace, builder.build(conclusion.outputs), conclusion);
  }

  /** Makes the instances that have become possible since the last call. */
  run(): void {
    const { conclusion, query } = this;
    const body = query?.body ?? GROUND_BODY;
    if (this.isDone || !this.loadSharedLiterals(body)) return;
    if (query) {
      query.sharedLength = body.length;
      return query.runNew(this.scope.workspace.slice.step);
    }
    for (let place = 0; place < conclusion.outputs.length; place++)
      conclusion.values[place] = conclusion.outputs[place] as Term;
    conclusion.accept(body);
    this.isDone = true;
    this.groundInstances++;
  }

  get instances(): number {
    return this.query?.instances ?? this.groundInstances;
  }

  /** Makes every instance new again. */
  restart(): void {
    this.isDone = false;
    this.query?.forget();
  }

  /** Tells whether they can all hold. */
  private loadSharedLiterals(body: IntVector): boolean {
    const { rule, workspace } = this.scope;
    body.clear();
    if (workspace.slice.guard !== ALWAYS) body.push(workspace.slice.guard);
    for (const literal of rule.body) {
      if (!isGroundAtom(literal)) continue;
      const test = new AtomTest(this.scope, literal);
      workspace.atoms.relationOf(literal.predicate).table.setKey(columnsOf(literal) as Term[]);
      const result = test.test();
      if (result === NEVER) return false;
      if (result !== ALWAYS) body.push(result);
    }
    return true;
  }
}
