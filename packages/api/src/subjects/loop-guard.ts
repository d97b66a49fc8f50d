/**
 * Loops are analysed a step at a time, so the search does not see one that runs through several steps, and its
 * atoms could support each other. Only a rule for an earlier step's external atom can close such a loop.
 */
import { RegattaError, type RunContext } from '@regatta/base';
import { bodyEnd, bodyStart, forEachPair, headStart, nextRule, type GroundProgram } from '@regatta/ir';
import { StepLoops } from '@regatta/verify';
import { trueNames } from '../run/solutions';

interface External {
  symbol?: number;
  /** The step that has given it rules. */
  definedIn?: number;
}

/** Refuses an answer that rests on a positive loop through several steps. All other results are right as they are. */
export class LoopGuard {
  /** Only of the steps that rest on an external atom. */
  private readonly loops: StepLoops;
  /** The external atoms that no rule has defined yet. */
  private readonly open = new Map<number, External>();
  /** Those that were defined after a rule had needed them. */
  private readonly late = new Map<number, External>();
  /** Late atoms wait until an answer has one of them: a look for loops at every step would take quadratic time. */
  private unexamined: number[] = [];
  private hasLoop = false;
  private names: GroundProgram['names'];

  constructor(context: RunContext) {
    this.loops = new StepLoops(context);
  }

  get needsAnswers(): boolean {
    return this.hasLoop || this.unexamined.length > 0;
  }

  addStep(step: GroundProgram, stepNumber: number): void {
    const { open } = this;
    this.names = step.names;
    forEachPair(step.externals, (atom) => open.set(atom, open.get(atom) ?? {}));
    if (open.size === 0) return;
    forEachPair(step.shows, (symbol, condition) => {
      const external = open.get(condition);
      if (external) external.symbol ??= symbol;
    });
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
      const external = this.late.get(atom);
      if (external) throw this.loopError(external);
    }
  }

  private noteDefinitions({ rules: { data, length } }: GroundProgram, stepNumber: number): void {
    for (let rule = 0; rule < length; rule = nextRule(data, rule)) {
      for (let index = headStart(rule); index < bodyStart(data, rule); index++) {
        const atom = data[index];
        const external = this.open.get(atom);
        if (!external) continue;
        this.open.delete(atom);
        if (!this.loops.needs(atom)) continue;
        this.late.set(atom, { ...external, definedIn: stepNumber });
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

  private loopError({ symbol, definedIn }: External): RegattaError {
    const { names } = this;
    const [name] =
      symbol === undefined || !names
        ? []
        : trueNames({ kind: 'program', symbols: Int32Array.of(symbol), names });
    const atom = name === undefined ? 'a hidden external atom' : `the external atom ${name}`;
    return new RegattaError(
      'program',
      `step ${definedIn} closes a positive loop through ${atom} of an earlier step\n` +
        'A model rests on that loop. Put all rules of a positive loop in one step.',
    );
  }
}
