import { IntVector } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import { areTerms, isGroundAtom } from '../core/traversal';
import { Query } from '../join/query';
import type { Term } from '../terms/term';
import { conclusionOf } from './conclusions';
import { addGroundAtoms } from './ground-join';
import type { Conclusion } from './rule-heads';
import type { Scope } from './scope';

const GROUND_BODY = new IntVector();

/** Which instances of a rule have been made. */
export interface Progress {
  readonly isDone: boolean;
  readonly seenRows: readonly number[] | undefined;
}

/**
 * Makes the instances of one rule, each once. Its ground atoms stay out of the join, as all instances
 * share them; so a ground rule needs no join at all.
 */
export class RuleInstantiator {
  private readonly conclusion: Conclusion;
  private readonly query: Query | undefined;
  /** Whether it is a ground rule, and has had its instance. */
  isDone = false;
  private groundInstances = 0;

  constructor(private readonly scope: Scope) {
    const { head, body } = scope.rule;
    const conclusion = (this.conclusion = conclusionOf(scope));
    const binder = head.kind === 'project' || head.kind === 'heuristic' ? head.atom : undefined;
    if (!binder && body.every(isGroundAtom) && areTerms(conclusion.outputs)) return;
    const builder = scope.builder(
      scope.parameters,
      body.filter((literal) => !isGroundAtom(literal)),
    );
    if (binder) scope.match(builder, binder, true);
    this.query = new Query(scope.workspace, builder.build(conclusion.outputs), conclusion);
    this.query.mayPause = true;
  }

  /** Makes the instances that have become possible since the last call, or goes on if it `isPaused`. */
  run(): void {
    const { conclusion, query } = this;
    if (query?.isPaused) return query.runNew(this.scope.workspace.slice.step);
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

  get isPaused(): boolean {
    return this.query?.isPaused ?? false;
  }

  get instances(): number {
    return this.query?.instances ?? this.groundInstances;
  }

  progress(): Progress {
    return { isDone: this.isDone, seenRows: this.query?.progress() };
  }

  resume({ isDone, seenRows }: Progress): void {
    this.isDone = isDone;
    if (seenRows) this.query?.resume(seenRows);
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
    return addGroundAtoms(this.scope, rule.body, body);
  }
}
