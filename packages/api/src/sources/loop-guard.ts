/**
 * Loops are analysed a step at a time, so the search does not see one that runs through several steps, and its
 * atoms could support each other. Only a rule for an earlier step's external atom can close such a loop.
 */
import { RegattaError, type RunContext } from '@regatta/base';
import { bodyEnd, bodyStart, forEachPair, headStart, nextRule, type GroundProgram } from '@regatta/ir';
import { StepLoops } from '@regatta/verify';
import type { AtomNames } from './atom-names';

/** Refuses an answer that rests on a positive loop through several steps. All other results are right as they are. */
export class LoopGuard {
  /** Only of the steps that rest on an external atom. */
  private readonly loops: StepLoops;
  /** The external atoms that no rule has defined yet. */
  private readonly open = new Set<number>();
  /** Those that were defined after a rule had needed them, each with the step that did so. */
  private readonly late = new Map<number, number>();
  /** Late atoms wait until an answer has one of them: a look for loops at every step would take quadratic time. */
  private unexamined: number[] = [];
  private hasLoop = false;

  constructor(
    context: RunContext,
    private readonly names: AtomNames,
  ) {
    this.loops = new StepLoops(context);
  }

  get needsAnswers(): boolean {
    return this.hasLoop || this.unexamined.length > 0;
  }

  addStep(step: GroundProgram, stepNumber: number): void {
    const { open } = this;
    forEachPair(step.externals, (atom) => open.add(atom));
    if (open.size === 0) return;
    this.noteDefinitions(step, stepNumber);
    if (this.restsOnExternal(step)) this.loops.addStep(step);
  }

  checkAnswer(isTrue: (atom: number) => boolean): void {
    if (this.unexamined.some(isTrue)) {
      this.hasLoop ||= this.loops.hasLoopThrough(this.unexamined);
      this.unexamined = [];
    }
    if (!this.hasLoop) return;
    for (const atom of this.loops.unfoundedAtoms(isTrue)) {
      const definedIn = this.late.get(atom);
      if (definedIn !== undefined) throw this.loopError(atom, definedIn);
    }
  }

  private noteDefinitions({ rules: { data, length } }: GroundProgram, stepNumber: number): void {
    for (let rule = 0; rule < length; rule = nextRule(data, rule)) {
      for (let index = headStart(rule); index < bodyStart(data, rule); index++) {
        const atom = data[index];
        if (!this.open.delete(atom) || !this.loops.needs(atom)) continue;
        this.late.set(atom, stepNumber);
        this.unexamined.push(atom);
      }
    }
  }

  private restsOnExternal({ rules: { data, length } }: GroundProgram): boolean {
    for (let rule = 0; rule < length; rule = nextRule(data, rule)) {
      const body = bodyStart(data, rule);
      if (body === headStart(rule)) continue;
      for (let index = body; index < bodyEnd(data, rule); index++) {
        const atom = data[index];
        if (atom > 0 && (this.loops.defines(atom) || this.open.has(atom))) return true;
      }
    }
    return false;
  }

  private loopError(external: number, definedIn: number): RegattaError {
    const name = this.names.nameOf(external);
    const atom = name === undefined ? 'a hidden external atom' : `the external atom ${name}`;
    return new RegattaError(
      'program',
      `step ${definedIn} closes a positive loop through ${atom} of an earlier step\n` +
        'A model rests on that loop. Put all rules of a positive loop in one step.',
    );
  }
}
