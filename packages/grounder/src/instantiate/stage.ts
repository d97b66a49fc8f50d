import { formatLocation, type Pausable } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import { silentOutput } from '../output/output';
import { Schedule } from '../schedule/schedule';
import { ChoiceMerger } from './choice-merger';
import { Fixpoint, type RuleRunner } from './fixpoint';
import type { DryRun } from './dry-run';
import { Scope } from './scope';
import type { Statement, Timing } from './statement';
import type { Workspace } from './workspace';

/** Which rules a slice grounds. */
export interface SlicePlan {
  readonly timings: readonly Timing[];
  /** The literal that volatile rules depend on. */
  readonly guard: number;
  /** Whether the stage has no further slice, so that its joins can be let go. */
  readonly isLast: boolean;
}

/** Rules that are grounded together, a component at a time: those of the base, or those of every step. */
export class Stage implements RuleRunner {
  private readonly schedule: Schedule;
  private plan: SlicePlan = { timings: [], guard: ALWAYS, isLast: false };
  private dryRunSpace: Workspace | undefined = undefined;

  constructor(
    private readonly workspace: Workspace,
    readonly statements: readonly Statement[],
  ) {
    this.schedule = new Schedule(
      statements.map((statement) => statement.rule),
      workspace,
    );
  }

  *ground(plan: SlicePlan): Pausable {
    const { atoms, choices, diagnostics, output, slice } = this.workspace;
    this.plan = plan;
    slice.number++;
    for (const { rules, isRecursive } of this.schedule.components()) {
      const active = rules.filter((rule) => plan.timings.includes(this.statements[rule].timing));
      atoms.nextRound();
      output.formulas.isRecursive = isRecursive;
      for (const rule of active)
        if (this.statements[rule].repeats) this.statements[rule].instantiator?.restart();
      if (isRecursive) yield* this.groundRecursive(active);
      else for (const rule of active) while (!this.instantiate(rule)) yield;
      for (const rule of active) this.finish(this.statements[rule]);
    }
    output.formulas.isRecursive = false;
    diagnostics.rule = undefined;
    choices.flush();
    atoms.endSlice();
  }

  scopeOf(rule: number, isDryRun: boolean): Scope {
    const statement = this.statements[rule];
    const workspace = isDryRun ? (this.dryRunSpace ??= silenced(this.workspace)) : this.workspace;
    return new Scope(
      workspace,
      statement.rule,
      statement.parameters,
      this.schedule.recursionOf(rule),
      isDryRun,
    );
  }

  instantiate(rule: number): boolean {
    if (this.claimsPause()) return false;
    const statement = this.statements[rule];
    const start = statement.instantiator?.isPaused ? performance.now() : this.takeUp(statement);
    if (!statement.instantiator) {
      const scope = this.scopeOf(rule, false);
      // In a large encoding, many rules are about things that the instance does not have.
      if (scope.needsEmptyRelation()) return true;
      statement.instantiator = statement.start(scope);
    }
    const { instantiator } = statement;
    try {
      instantiator.run();
    } finally {
      // The rule that a limit interrupts is the one that statistics are wanted for.
      statement.instances = instantiator.instances;
      statement.milliseconds += performance.now() - start;
    }
    // Nothing wakes a ground rule again, and a component may have a million of them.
    if (instantiator.isDone && this.plan.isLast) statement.instantiator = undefined;
    if (instantiator.isPaused) this.workspace.meter.isPauseDue = false;
    return !instantiator.isPaused;
  }

  claimsPause(): boolean {
    const { meter } = this.workspace;
    const { isPauseDue } = meter;
    meter.isPauseDue = false;
    return isPauseDue;
  }

  runDry(rule: number, dryRun: DryRun): boolean {
    const statement = this.statements[rule];
    const start = this.takeUp(statement);
    this.workspace.atoms.isDryRun = true;
    const isFinished = dryRun.run();
    this.workspace.atoms.isDryRun = false;
    statement.milliseconds += performance.now() - start;
    return isFinished;
  }

  private *groundRecursive(rules: readonly number[]): Pausable {
    const { atoms, output } = this.workspace;
    const postponed = yield* new Fixpoint(atoms, this, rules).reach();
    output.setLooping(true);
    for (const rule of postponed) while (!this.instantiate(rule)) yield;
    output.setLooping(false);
  }

  /** Returns the time. */
  private takeUp({ rule, timing }: Statement): number {
    const { choices, diagnostics, meter, slice } = this.workspace;
    if (diagnostics.rule !== rule.origin || rule.head.kind !== 'choice') choices.flush();
    diagnostics.rule = rule.origin;
    slice.guard = timing === 'volatile' ? this.plan.guard : ALWAYS;
    meter.epoch++;
    meter.spend(1);
    return performance.now();
  }

  private finish(statement: Statement): void {
    const { origin } = statement.rule;
    this.workspace.trace?.(
      `% ${formatLocation(origin.location)}: ${statement.instances} instances of ${origin.text}`,
    );
    if (this.plan.isLast) statement.instantiator = undefined;
  }
}

function silenced(workspace: Workspace): Workspace {
  const output = silentOutput();
  return { ...workspace, output, choices: new ChoiceMerger(output) };
}
