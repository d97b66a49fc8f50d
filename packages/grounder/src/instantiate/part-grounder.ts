/**
 * Grounds named parts on request. A part that is asked for again adds only the instances that new atoms have made
 * possible, so facts can be added to a base that has been grounded.
 */
import { withoutPauses } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import type { Part, Predicate } from '../core';
import { headAtoms, normalize, visitDependencies } from '../schedule/normal-rules';
import { addFacts } from './facts';
import { consistencyStatements } from './program-statements';
import { Stage } from './stage';
import { Statement } from './statement';
import type { Workspace } from './workspace';

export class PartGrounder {
  private readonly byPart = new Map<Part, Statement[]>();
  /** Those that keep atoms apart from their classical negations, in whatever part. */
  private readonly standing: Statement[] = [];
  private readonly consistent = new Set<Predicate>();

  /** `all` is given every statement that is made. */
  constructor(
    private readonly workspace: Workspace,
    private readonly all: Statement[],
  ) {}

  ground(parts: readonly Part[]): void {
    const { workspace, standing } = this;
    for (const { facts } of parts) {
      addFacts(workspace, facts, ALWAYS);
      facts.data.clear();
    }
    const asked = [...new Set(parts)].flatMap((part) => this.statementsOf(part));
    for (const statement of consistencyStatements(workspace.program, this.consistent))
      standing.push(statement);
    const due = this.dueAmong([...asked, ...standing]);
    withoutPauses(
      new Stage(workspace, due).ground({ timings: ['base', 'always'], guard: ALWAYS, isLast: false }),
    );
    for (const statement of due) statement.suspend(workspace.atoms);
  }

  private statementsOf(part: Part): Statement[] {
    let own = this.byPart.get(part);
    if (own) return own;
    this.byPart.set(part, (own = []));
    for (const rule of part.rules.flatMap(normalize)) {
      const statement = new Statement(rule, 'base', undefined, this.workspace.program.semantics);
      own.push(statement);
      this.all.push(statement);
    }
    return own;
  }

  /** Those that are new, have new atoms to look at, or may get some from another that is due. */
  private dueAmong(statements: readonly Statement[]): Statement[] {
    const due = new Set<Statement>();
    const readers = new Map<Predicate, Statement[]>();
    for (const statement of statements) {
      if (statement.hasNews(this.workspace.atoms)) due.add(statement);
      else
        visitDependencies(statement.rule, ({ predicate }) => {
          if (!readers.get(predicate)?.push(statement)) readers.set(predicate, [statement]);
        });
    }
    for (const { rule } of due) {
      for (const { predicate } of headAtoms(rule)) {
        for (const reader of readers.get(predicate) ?? []) due.add(reader);
        readers.delete(predicate);
      }
    }
    return statements.filter((statement) => due.has(statement));
  }
}
