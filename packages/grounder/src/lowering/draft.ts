import type { Gist, RunContext } from '@regatta/base';
import type { Dialect } from '@regatta/parser';
import { PredicateTable } from '../core';
import { TermStore } from '../terms/term-store';
import type { WarningClass } from './options';
import type { SourceOrigin } from './origins';
import { PredicateUsage } from './predicate-usage';

export interface Warning {
  readonly class: WarningClass;
  readonly message: string;
  readonly gist?: Gist;
}

/** What the lowering of one program in one dialect builds up. Warnings wait here until the dialect is settled. */
export class Draft {
  readonly terms = new TermStore();
  readonly predicates = new PredicateTable();
  readonly usage = new PredicateUsage();
  readonly warnings: Warning[] = [];
  /** The first term that dialect 3 could only fail on, while dialect 5 has a meaning for it. */
  doubt?: SourceOrigin;
  /** The first constant that stays a symbol in dialect 3, because its `#const` comes later. */
  earlyConstant?: SourceOrigin;
  private lastNumber = 0;

  constructor(
    readonly dialect: Dialect,
    readonly context: RunContext,
  ) {}

  /** A number that no other made-up variable or element of this program has. */
  nextNumber(): number {
    return ++this.lastNumber;
  }
}
