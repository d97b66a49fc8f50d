import type { Pausable } from '@regatta/base';
import { isGround, isGroundAtom, positiveAtoms } from '../core/traversal';
import { nestedConjunctions } from '../schedule/normal-rules';
import type { AtomBase } from '../store/atom-base';
import { Agenda } from './agenda';
import { needsDryRun, DryRun } from './dry-run';
import type { Scope } from './scope';

/** The rules of a stage, by their number. */
export interface RuleRunner {
  scopeOf(rule: number, isDryRun: boolean): Scope;
  /** Tells whether it is done. If not, a pause is due, after which it must be called again. */
  instantiate(rule: number): boolean;
  /** Tells whether the dry run has nothing left to try. */
  runDry(rule: number, dryRun: DryRun): boolean;
  /** Tells whether a pause is due, which the caller must then offer. */
  claimsPause(): boolean;
}

const READY = -1;

/** Derives all atoms of a recursive component. A task is a place in `rules`. */
export class Fixpoint {
  private readonly agenda: Agenda;
  /** By task: how many body literals it no longer waits for, or `READY`. */
  private readonly progress: Int32Array;
  private readonly dryRuns = new Map<number, DryRun>();

  constructor(
    atoms: AtomBase,
    private readonly runner: RuleRunner,
    private readonly rules: readonly number[],
  ) {
    this.agenda = new Agenda(atoms, rules.length);
    this.progress = new Int32Array(rules.length);
  }

  /** Returns the rules that have only had a dry run, and can now be instantiated. */
  *reach(): Pausable<number[]> {
    const { agenda, dryRuns, rules, runner } = this;
    // Trying an aggregate again costs all of its elements, so it waits until the plain rules have run dry.
    const postponed = new Map<number, DryRun>();
    do {
      for (const [rule, dryRun] of postponed) {
        if (runner.runDry(rule, dryRun)) postponed.delete(rule);
        if (runner.claimsPause()) yield;
      }
      for (let task = agenda.next(); task >= 0; task = agenda.next()) {
        if (this.progress[task] !== READY && !this.awaken(task)) continue;
        const dryRun = dryRuns.get(rules[task]);
        if (dryRun) postponed.set(rules[task], dryRun);
        else while (!runner.instantiate(rules[task])) yield;
      }
    } while (postponed.size > 0);
    return [...dryRuns.keys()];
  }

  /** Tells whether the ground atoms of a rule are all there; if so, it starts to follow its other atoms. */
  private awaken(task: number): boolean {
    const { agenda, progress, runner } = this;
    const scope = runner.scopeOf(this.rules[task], false);
    const { body } = scope.rule;
    for (; progress[task] < body.length; progress[task]++) {
      const literal = body[progress[task]];
      if (isGroundAtom(literal) && scope.isMatched(literal) && !agenda.hasOrAwaits(literal, task))
        return false;
    }
    progress[task] = READY;
    for (const atom of positiveAtoms(body)) if (!isGround(atom)) agenda.subscribe(atom, task);
    if (!needsDryRun(scope.rule, scope.recursion)) return true;
    for (const atom of positiveAtoms(nestedConjunctions(scope.rule).flat())) agenda.subscribe(atom, task);
    this.dryRuns.set(this.rules[task], new DryRun(runner.scopeOf(this.rules[task], true)));
    return true;
  }
}
