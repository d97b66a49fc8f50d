import { IntVector } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import { type Atom, type Literal, Sign } from '../core';
import {
  conjunctionsOf,
  isGround,
  isNested,
  outerExpressions,
  positiveAtoms,
  variable,
} from '../core/traversal';
import { orderGoals } from '../join/join-order';
import { knownRegisters, Query } from '../join/query';
import { nestedConjunctions, type NormalRule } from '../schedule/normal-rules';
import type { Recursion } from '../schedule/schedule';
import { Relation } from '../store/relation';
import { conclusionOf } from './conclusions';
import type { Scope } from './scope';

function isGrowing(literals: readonly Literal[], recursion: Recursion): boolean {
  return positiveAtoms(literals).some((atom) => recursion.isIncomplete(atom));
}

/** Whether a rule's aggregates or conditions range over atoms of its own component. */
export function needsRehearsal(rule: NormalRule, recursion: Recursion): boolean {
  return nestedConjunctions(rule).some((literals) => isGrowing(literals, recursion));
}

/**
 * A rule that recurses through an aggregate cannot be written until all elements are known, and they are
 * not known until the rule has derived its atoms. So it is first rehearsed, without output. The rest of the
 * body gives *candidates*, and a candidate is tried again whenever one of its elements has appeared.
 */
export class Rehearsal {
  private readonly candidates: Relation;
  /** Find new candidates, and old ones with new elements. */
  private readonly watchers: Query[];
  /** The atoms of ground elements that have not been derived; each concerns all candidates. */
  private missingAtoms: Atom[] = [];
  private readonly wholeBody: Query;
  /** The rows of the candidates to try, and by row whether it is among them. */
  private readonly due = new IntVector();
  private readonly isDue = new IntVector();

  constructor(private readonly scope: Scope) {
    const { workspace, rule, parameters, recursion } = scope;
    const isSettled = (literal: Literal) =>
      !isNested(literal) || !isGrowing(conjunctionsOf(literal).flat(), recursion);
    const builder = scope.builder(parameters, rule.body.filter(isSettled));
    const settled = builder.build([]);
    const known = knownRegisters(settled);
    const bound = new Set([...known, ...orderGoals(settled, known).flatMap((goal) => goal.args)]);
    const names = [...builder.variables].filter(([, register]) => bound.has(register)).map(([name]) => name);

    this.candidates = new Relation(-1, { id: -1, name: 'candidate', arity: names.length, negated: false });
    const marker = {
      values: this.candidates.table.key,
      accept: () => this.markDue(this.candidates.table.add()),
    };
    this.watchers = [new Query(workspace, builder.build(names.map(variable)), marker, true)];
    for (const literals of nestedConjunctions(rule).filter((literals) => isGrowing(literals, recursion))) {
      const atoms = positiveAtoms(literals);
      if (atoms.every(isGround)) {
        for (const atom of atoms) this.missingAtoms.push(atom);
        continue;
      }
      const shared = scope.globalsIn(literals.flatMap(outerExpressions));
      const columns = names.map((name) => variable(shared.includes(name) ? name : `#other ${name}`));
      const element = scope.builder(
        [],
        literals.filter((literal) => literal.kind !== 'atom' || literal.sign === Sign.Positive),
      );
      element.match(this.candidates, columns, true);
      this.watchers.push(new Query(workspace, element.build(columns), marker, true));
    }
    const conclusion = conclusionOf(scope);
    this.wholeBody = new Query(
      workspace,
      scope.builder(names, rule.body).build(conclusion.outputs),
      conclusion,
    );
  }

  /** Derives the atoms that have become possible since the last call. */
  run(): void {
    const { due, wholeBody } = this;
    const { slice } = this.scope.workspace;
    const { table } = this.candidates;
    for (const watcher of this.watchers) watcher.runNew(slice.step);
    this.noticeGroundElements();
    wholeBody.body.clear();
    if (slice.guard !== ALWAYS) wholeBody.body.push(slice.guard);
    wholeBody.sharedLength = wholeBody.body.length;
    for (const row of due.view()) {
      this.isDue.data[row] = 0;
      wholeBody.runAll(table.setKey(table.cells, row * table.arity).key);
    }
    due.clear();
  }

  private noticeGroundElements(): void {
    const { atoms } = this.scope.workspace;
    const before = this.missingAtoms.length;
    this.missingAtoms = this.missingAtoms.filter((atom) => !atoms.isDerived(atom));
    if (this.missingAtoms.length === before) return;
    for (let row = 0; row < this.candidates.table.count; row++) this.markDue(row);
  }

  private markDue(row: number): void {
    if (row === this.isDue.length) this.isDue.push(0);
    if (this.isDue.data[row] === 0) this.due.push(row);
    this.isDue.data[row] = 1;
  }
}
