import type { Pausable } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import type { PartKind } from '../core';
import { addFacts } from './facts';
import { Stage } from './stage';
import type { Statement, Timing } from './statement';
import type { Workspace } from './workspace';

/** How a step's volatile rules and its `query` atom take part. */
export const enum Volatility {
  /** The step is passed over. */
  Skipped,
  /** They hold until the next step. */
  Guarded,
  /** No step follows. */
  Final,
}

/** Grounds a program slice by slice: the base, and then one step after another. */
export class Slicer {
  readonly firstStep: number;
  private nextStep: number;
  private isBaseDone = false;
  private steps: Stage | undefined = undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly statements: readonly Statement[],
  ) {
    this.firstStep = this.nextStep = workspace.program.stepping === 'incmode' ? 0 : 1;
  }

  /** Grounds all that is still missing up to `lastStep`, which may lie before the first step. */
  *groundUpTo(lastStep: number, volatility: Volatility): Pausable {
    const { program } = this.workspace;
    if (!this.isBaseDone) {
      this.addFacts(['base'], ALWAYS);
      const base = new Stage(
        this.workspace,
        this.statements.filter(({ timing }) => timing === 'base'),
      );
      yield* base.ground({ timings: ['base'], guard: ALWAYS, isLast: true });
      this.isBaseDone = true;
    }
    if (program.stepping === 'none' || lastStep < this.nextStep) return yield* this.groundSlice([], ALWAYS);
    for (; this.nextStep <= lastStep; this.nextStep++) {
      yield* this.groundStep(this.nextStep, this.nextStep === lastStep ? volatility : Volatility.Skipped);
    }
  }

  private *groundStep(step: number, volatility: Volatility): Pausable {
    const { atoms, externals, output, program, slice, terms } = this.workspace;
    const kinds: PartKind[] = step > 0 ? ['check', 'cumulative'] : ['check'];
    let guard = ALWAYS;
    slice.step[0] = terms.integer(step);
    if (volatility !== Volatility.Skipped && program.parts.some(({ kind }) => kind === 'volatile')) {
      kinds.push('volatile');
      if (volatility === Volatility.Guarded) guard = externals.holdForThisStep(output.auxiliary());
    }
    if (volatility !== Volatility.Skipped && program.stepping === 'incmode') {
      const query = atoms.relationOf(program.predicates.get('query', 1));
      query.table.setKey(slice.step);
      if (volatility === Volatility.Final) atoms.addFact(query);
      else externals.holdForThisStep(atoms.addExternal(query));
    }
    this.addFacts(kinds, guard);
    yield* this.groundSlice(kinds, guard);
  }

  private groundSlice(kinds: readonly Timing[], guard: number): Pausable {
    this.steps ??= new Stage(
      this.workspace,
      this.statements.filter(({ timing }) => timing !== 'base'),
    );
    return this.steps.ground({ timings: [...kinds, 'always'], guard, isLast: false });
  }

  private addFacts(kinds: readonly PartKind[], guard: number): void {
    for (const { kind, facts } of this.workspace.program.parts)
      if (kinds.includes(kind)) addFacts(this.workspace, facts, kind === 'volatile' ? guard : ALWAYS);
  }
}
