import { formatLocation } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import { silentOutput } from '../output/output';
import { nestedConjunctions } from '../schedule/normal-rules';
import { Schedule } from '../schedule/schedule';
import { isGround, positiveAtoms } from '../schedule/traversal';
import { Agenda } from './agenda';
import { ChoiceMerger } from './choice-merger';
import { needsRehearsal, Rehearsal } from './rehearsal';
import { isGroundAtom } from './ground-join';
import { RuleInstantiator } from './rule-instantiator';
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
export class Stage {
  private readonly schedule: Schedule;
  private plan: SlicePlan = { timings: [], guard: ALWAYS, isLast: false };
  private rehearsalSpace: Workspace | undefined = undefined;

  constructor(
    private readonly workspace: Workspace,
    readonly statements: readonly Statement[],
  ) {
    this.schedule = new Schedule(
      statements.map((statement) => statement.rule),
      workspace,
    );
  }

  ground(plan: SlicePlan): void {
    const { atoms, choices, diagnostics, output, slice } = this.workspace;
    this.plan = plan;
    slice.number++;
    this.schedule.forEachComponent(({ rules, isRecursive }) => {
      const active = rules.filter((rule) => plan.timings.includes(this.statements[rule].timing));
      atoms.nextRound();
      output.formulas.isRecursive = isRecursive;
      for (const rule of active)
        if (this.statements[rule].repeats) this.statements[rule].instantiator?.restart();
      if (isRecursive) this.groundRecursive(active);
      else for (const rule of active) this.instantiate(rule);
      for (const rule of active) this.finish(this.statements[rule]);
    });
    output.formulas.isRecursive = false;
    diagnostics.rule = undefined;
    choices.flush();
    atoms.endSlice();
  }

  private groundRecursive(rules: readonly number[]): void {
    const agenda = new Agenda(this.workspace.atoms, rules.length);
    /** By task, how many body literals it no longer waits for. */
    const progress = new Int32Array(rules.length);
    const rehearsals = new Map<number, Rehearsal>();
    // Trying an aggregate again costs all of its elements, so it waits until the plain rules have run dry.
    const postponed = new Set<number>();
    for (;;) {
      const task = agenda.next();
      if (task >= 0) {
        const rule = rules[task];
        if (!this.isReady(rule, agenda, task, progress, rehearsals)) continue;
        if (rehearsals.has(rule)) postponed.add(rule);
        else this.instantiate(rule);
      } else if (postponed.size > 0) {
        for (const rule of postponed) this.rehearse(this.statements[rule], rehearsals.get(rule));
        postponed.clear();
      } else {
        break;
      }
    }
    this.workspace.output.setLooping(true);
    for (const rule of rehearsals.keys()) this.instantiate(rule);
    this.workspace.output.setLooping(false);
  }

  /** Whether the rule's ground atoms are all there. The first time that they are, it starts to follow the others. */
  private isReady(
    rule: number,
    agenda: Agenda,
    task: number,
    progress: Int32Array,
    rehearsals: Map<number, Rehearsal>,
  ): boolean {
    const { body } = this.statements[rule].rule;
    if (progress[task] > body.length) return true;
    const scope = this.scopeOf(rule);
    for (; progress[task] < body.length; progress[task]++) {
      const literal = body[progress[task]];
      if (isGroundAtom(literal) && scope.isMatched(literal) && !agenda.hasOrAwaits(literal, task))
        return false;
    }
    progress[task]++;
    const followed = positiveAtoms(body).filter((atom) => !isGround(atom));
    for (const atom of followed) agenda.subscribe(atom, task);
    if (!needsRehearsal(scope.rule, scope.recursion)) return true;
    for (const atom of positiveAtoms(nestedConjunctions(scope.rule).flat())) agenda.subscribe(atom, task);
    rehearsals.set(rule, new Rehearsal(this.scopeOf(rule, true)));
    return true;
  }

  private scopeOf(rule: number, isRehearsal = false): Scope {
    const statement = this.statements[rule];
    const workspace = isRehearsal ? (this.rehearsalSpace ??= silenced(this.workspace)) : this.workspace;
    return new Scope(
      workspace,
      statement.rule,
      statement.parameters,
      this.schedule.recursionOf(rule),
      isRehearsal,
    );
  }

  private instantiate(rule: number): void {
    const statement = this.statements[rule];
    const start = this.takeUp(statement);
    const instantiator = (statement.instantiator ??= new RuleInstantiator(this.scopeOf(rule)));
    try {
      instantiator.run();
    } finally {
      // The rule that a limit interrupts is the one that statistics are wanted for.
      statement.instances = instantiator.instances;
      statement.milliseconds += performance.now() - start;
    }
  }

  private rehearse(statement: Statement, rehearsal: Rehearsal | undefined): void {
    const start = this.takeUp(statement);
    rehearsal?.run();
    statement.milliseconds += performance.now() - start;
  }

  /** Returns the time. */
  private takeUp({ rule, timing }: Statement): number {
    const { choices, diagnostics, meter, slice } = this.workspace;
    if (diagnostics.rule !== rule.origin) choices.flush();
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
