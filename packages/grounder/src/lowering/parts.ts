import type { ParsedProgram, Statement, StatementOf } from '@regatta/parser';
import { type CoreProgram, FactList, type Part, type PartKind, type Rule } from '../core';
import type { Draft } from './draft';
import { citation, originOf } from './origins';
import { STEP } from './term-lowering';

const INCMODE_PARTS = new Map<string, PartKind>([
  ['step', 'cumulative'],
  ['check', 'check'],
]);

export interface OpenPart extends Part {
  readonly rules: Rule[];
}

/** Sorts statements into the parts of a program. */
export interface PartSorter {
  readonly stepping: CoreProgram['stepping'];
  /** Where statements go now. */
  readonly current: OpenPart;
  /** The names that stand for the step number now. */
  readonly parameters: readonly string[];
  all(): Part[];
  enter(statement: StatementOf<'part'>): void;
  /** Told of each statement that makes rules. */
  keep?(statement: Statement): void;
}

/** For a program whose text says which parts are grounded. */
export class Parts implements PartSorter {
  readonly stepping: CoreProgram['stepping'];
  current = openPart('base');
  parameters: readonly string[] = [];
  private readonly grounded = new Map([['base' as PartKind, this.current]]);
  private readonly ignored = new Set<string>();

  constructor(
    private readonly draft: Draft,
    { statements, dialect }: ParsedProgram,
  ) {
    const steps = statements.some((it) =>
      dialect === 3 ? it.kind === 'part' && it.name !== 'base' : it.kind === 'incmode',
    );
    this.stepping = steps ? (dialect === 3 ? 'iclingo' : 'incmode') : 'none';
  }

  all(): Part[] {
    return [...this.grounded.values()];
  }

  enter(statement: StatementOf<'part'>): void {
    const kind = this.kindOf(statement);
    this.parameters = statement.parameters;
    if (kind && !this.grounded.has(kind)) this.grounded.set(kind, openPart(kind));
    // The statements of a part that nothing grounds are still checked, and then dropped.
    this.current = (kind && this.grounded.get(kind)) ?? openPart('cumulative');
    if (!kind) this.noteIgnored(statement);
  }

  private kindOf({ name, parameters }: StatementOf<'part'>): PartKind | undefined {
    if (this.draft.dialect === 3) return name as PartKind;
    if (name === 'base' && parameters.length === 0) return 'base';
    return this.stepping === 'incmode' && parameters.length === 1 ? INCMODE_PARTS.get(name) : undefined;
  }

  private noteIgnored(statement: StatementOf<'part'>): void {
    if (this.ignored.has(statement.name)) return;
    this.ignored.add(statement.name);
    const reason = "Only base is grounded and, with '#include <incmode>.', step(t) and check(t).";
    const message = `% warning: ${citation(originOf(statement))} is never grounded\n${reason}`;
    this.draft.warnings.push({ class: 'other', message });
  }
}

export function openPart(kind: PartKind): OpenPart {
  return { kind, parameter: kind === 'base' ? undefined : STEP.name, rules: [], facts: new FactList() };
}
