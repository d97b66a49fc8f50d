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
import type { ConjunctionBuilder } from '../join/conjunction-builder';
import type { Conjunction } from '../join/goals';
import { orderGoals } from '../join/join-order';
import { knownRegisters, Query } from '../join/query';
import { nestedConjunctions, type NormalRule } from '../schedule/normal-rules';
import type { Recursion } from '../schedule/schedule';
import { Relation } from '../store/relation';
import { conclusionOf } from './conclusions';
import type { Scope } from './scope';

/** The work of a trial from which it pays to let the next one see what it has derived. */
const COSTLY_TRIAL = 128;

function isGrowing(literals: readonly Literal[], recursion: Recursion): boolean {
  return positiveAtoms(literals).some((atom) => recursion.isIncomplete(atom));
}

/** Whether a rule's aggregates or conditions range over atoms of its own component. */
export function needsDryRun(rule: NormalRule, recursion: Recursion): boolean {
  return nestedConjunctions(rule).some((literals) => isGrowing(literals, recursion));
}

/**
 * A rule that recurses through an aggregate cannot be written until all elements are known, and they are
 * not known until the rule has derived its atoms. So it first has a dry run, without output. The rest of the
 * body gives *candidates*, and a candidate is tried again whenever one of its elements has appeared.
 */
export class DryRun {
  private readonly candidates: Relation;
  /** Find new candidates, and old ones with new elements. */
  private readonly watchers: Query[] = [];
  /** The atoms of ground elements that have not been derived; each concerns all candidates. */
  private missingAtoms: Atom[] = [];
  private readonly wholeBody: Query;
  /** The rows of the candidates to try, and by row whether it is among them. */
  private readonly due = new IntVector();
  private readonly isDue = new IntVector();
  /** How many of `due` have been tried. */
  private tried = 0;

  constructor(private readonly scope: Scope) {
    const { workspace, rule, parameters, recursion } = scope;
    const isSettled = (literal: Literal) =>
      !isNested(literal) || !isGrowing(conjunctionsOf(literal).flat(), recursion);
    const settled = scope.builder(parameters, rule.body.filter(isSettled));
    const names = variablesBoundBy(settled);
    this.candidates = new Relation(-1, { id: -1, name: 'candidate', arity: names.length, negated: false });
    this.watch(settled.build(names.map(variable)));
    for (const literals of nestedConjunctions(rule)) {
      if (isGrowing(literals, recursion)) this.watchElement(literals, names);
    }
    const conclusion = conclusionOf(scope);
    this.wholeBody = new Query(
      workspace,
      scope.builder(names, rule.body).build(conclusion.outputs),
      conclusion,
    );
  }

  /**
   * Derives atoms that have become possible since the last call, and tells whether that was all of them.
   * It pauses after a costly success: the candidates behind it often need just that atom.
   */
  run(): boolean {
    const { due, wholeBody } = this;
    const { atoms, meter, slice } = this.scope.workspace;
    const { table } = this.candidates;
    for (const watcher of this.watchers) watcher.runNew(slice.step);
    this.noticeGroundElements();
    wholeBody.body.clear();
    if (slice.guard !== ALWAYS) wholeBody.body.push(slice.guard);
    wholeBody.sharedLength = wholeBody.body.length;
    while (this.tried < due.length) {
      const row = due.data[this.tried++];
      const workBefore = meter.spent;
      this.isDue.data[row] = 0;
      wholeBody.runAll(table.setKey(table.cells, row * table.arity).key);
      if (atoms.grown.length > 0 && meter.spent - workBefore > COSTLY_TRIAL) return false;
    }
    due.clear();
    this.tried = 0;
    return true;
  }

  /** `names` are the variables that make up a candidate. */
  private watchElement(literals: readonly Literal[], names: readonly string[]): void {
    const atoms = positiveAtoms(literals);
    if (atoms.every(isGround)) {
      for (const atom of atoms) this.missingAtoms.push(atom);
      return;
    }
    const shared = this.scope.globalsIn(literals.flatMap(outerExpressions));
    const columns = names.map((name) => variable(shared.includes(name) ? name : `#other ${name}`));
    const element = this.scope.builder(
      [],
      literals.filter((literal) => literal.kind !== 'atom' || literal.sign === Sign.Positive),
    );
    element.match(this.candidates, columns, true);
    this.watch(element.build(columns));
  }

  /** Each new instance of `conjunction` will make the candidate in its outputs due. */
  private watch(conjunction: Conjunction): void {
    const { table } = this.candidates;
    const marker = { values: table.key, accept: () => this.markDue(table.add()) };
    this.watchers.push(new Query(this.scope.workspace, conjunction, marker, true));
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

/** The variables that the builder's goals can bind by themselves. */
function variablesBoundBy(builder: ConjunctionBuilder): string[] {
  const conjunction = builder.build([]);
  const known = knownRegisters(conjunction);
  const bound = new Set([...known, ...orderGoals(conjunction, known).flatMap((goal) => goal.args)]);
  return [...builder.variables].filter(([, register]) => bound.has(register)).map(([name]) => name);
}
