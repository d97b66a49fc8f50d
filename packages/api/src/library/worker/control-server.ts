/** The thread's side of a public `Control`. It refuses what a script's `main` would pass over, as clingo does. */
import { MisuseError, RegattaError, Stopped, type Settings } from '@regatta/base';
import type { PartHeading } from '@regatta/grounder';
import type { Control } from '../../run/control';
import type { RunSummary } from '../../run/events';
import type { Job } from '../../run/job';
import { limitOf } from '../../run/solve-job';
import type { SourceText } from '../../sources/inputs';
import type { PartCall } from '../../sources/named-program';
import { readProblem } from '../../sources/open-problem';
import type { Assumption, ControlCommand, Yield } from '../protocol';
import type { GivenFormula } from '../types';
import { AtomNaming } from './atom-naming';
import type { Call } from './call';
import { inputsOf } from './formula-data';
import { Journal } from './journal';
import { outcomeOf, since } from '../outcome';

type CommandOf<Type> = Extract<ControlCommand, { type: Type }>;

const isSyntaxError = (error: unknown) => error instanceof RegattaError && error.kind === 'syntax';
const isRedefinition = (error: unknown): error is RegattaError =>
  error instanceof RegattaError && error.kind === 'program' && error.message.startsWith('redefinition');

export class ControlServer {
  private readonly journal: Journal;
  private readonly naming = new AtomNaming();
  /** The first text settles it. */
  private dialect: 3 | 5 = 5;
  private hasText = false;
  private groundings = 0;
  /** The journal's keys for what has been added, outside a named part, since the last grounding. */
  private additions: symbol[] = [];
  private readonly summaries = new WeakMap<Control, RunSummary>();

  constructor(
    private readonly job: Job,
    private readonly call: Call,
  ) {
    this.journal = new Journal(job, call);
  }

  async perform(command: ControlCommand): Promise<Yield> {
    if (command.type === 'search') return this.search(command.assumptions, command.reasoning);
    if (command.type === 'atoms') return this.naming.list((await this.journal.current()).program, command);
    if (command.type === 'add') await this.add(command.input, command.heading);
    if (command.type === 'addFacts') await this.extend((control) => control.addFacts(command.facts));
    if (command.type === 'groundParts') await this.ground(command.parts);
    if (command.type === 'assign') await this.assign(command);
    if (command.type === 'close') await this.journal.close();
    return {};
  }

  private async add(input: string | GivenFormula, heading?: PartHeading): Promise<void> {
    const job: Job = { ...this.job, ...inputsOf(input), expects: heading ? 'program' : 'anything' };
    const reading = readProblem(job, this.call, () => {});
    if (reading.kind === 'text') return this.addText(reading.sources, heading);
    if (reading.kind === 'formula')
      return this.journal.apply((control) => control.addFormula(reading.formula));
    reading.input.close();
    const what = reading.kind === 'ground' ? 'a ground file' : 'a formula with queries';
    throw new RegattaError(
      'input',
      `${what} has steps of its own, so it cannot be added to a control; use solve`,
    );
  }

  /** Named parts are dialect 5's, so that is meant unless the first text can only be in dialect 3. */
  private async addText(sources: readonly SourceText[], heading?: PartHeading): Promise<void> {
    const add = () => this.extend((control) => control.add(sources, heading), heading?.name);
    try {
      await add();
    } catch (error) {
      if (this.hasText || this.job.settings.dialect !== undefined || !isSyntaxError(error)) throw error;
      await this.changeDialect(3);
      await add().catch(async (second: unknown) => {
        await this.changeDialect(5);
        throw isSyntaxError(second) ? error : second;
      });
    }
    this.hasText = true;
  }

  private changeDialect(dialect: 3 | 5): Promise<void> {
    this.dialect = dialect;
    return this.journal.close();
  }

  private async extend(change: (control: Control) => unknown, part = 'base'): Promise<void> {
    const key = Symbol();
    await this.changeProgram(change, key);
    if (part === 'base') this.additions.push(key);
  }

  private changeProgram(change: (control: Control) => unknown, key?: string | symbol): Promise<void> {
    return this.journal.apply((control) => (control.openProgram(this.dialect), change(control)), key);
  }

  private async ground(parts: readonly PartCall[]): Promise<void> {
    const { program, formula } = await this.journal.current();
    const unknown = parts.find(
      (part) => !program?.hasPart(part) && (part.name !== 'base' || part.values.length > 0),
    );
    if (unknown) throw new MisuseError(`there is no part ${unknown.name}/${unknown.values.length}`);
    if (formula || (!program && !this.job.facts?.length)) return;
    try {
      await this.changeProgram((control) => control.ground(parts));
    } catch (error) {
      const isBase = parts.every(({ name }) => name === 'base');
      if (!isBase || !isRedefinition(error) || this.additions.length === 0 || program?.hasScripts)
        throw error;
      // Left in place, the culprit would fail every later grounding of base.
      await this.journal.withdraw(this.additions.splice(0));
      const note =
        'What was added since the last grounding, without the name of a part, has been taken back.';
      throw new RegattaError(error.kind, `${error.message}\n${note}`, error.location);
    }
    this.additions = [];
    this.groundings++;
  }

  private async assign({ atom, truth }: CommandOf<'assign'>): Promise<void> {
    const control = await this.journal.current();
    const literal = this.naming.externalOf(control, atom);
    await this.changeProgram(
      ({ program }) => program?.assign(literal, truth),
      `${literal} in ${this.groundings}`,
    );
  }

  private async search(assumed: readonly Assumption[] | undefined, reasoning: Settings): Promise<Yield> {
    const started = performance.now();
    let control: Control | undefined;
    let core: number[] | undefined;
    const search = async () => {
      control = await this.journal.current();
      const assumptions = this.prepare(control, assumed ?? []);
      const verdict = await control
        .solve({ assumptions: assumed && assumptions, reasoning })
        .catch(blaming(control));
      core = verdict.core?.map((literal) => assumptions.indexOf(literal));
    };
    const stopped = await limitOf(search());
    if (!control) return { outcome: outcomeOf({ stop: stopped }) };
    const summary = await control.summarise(stopped);
    const outcome = outcomeOf(
      since(summary, this.summaries.get(control)),
      (performance.now() - started) / 1000,
    );
    this.summaries.set(control, summary);
    return { outcome, core };
  }

  /** Notes what the search is about to change, and gives the literals of the assumptions. */
  private prepare(control: Control, assumed: readonly Assumption[]): number[] {
    const { journal } = this;
    const isFormula = control.formula ?? (!control.program && typeof assumed[0]?.atom === 'number');
    const source = isFormula ? control.openFormula() : control.openProgram(this.dialect);
    const literals = assumed.map(
      ({ atom, isTrue }) => (isTrue ? 1 : -1) * this.naming.literalOf(control, atom),
    );
    if ('declare' in source) {
      if (source.declare(literals)) journal.keep((again) => again.openFormula().declare(literals));
      return literals;
    }
    if (source.hasUngroundedBase)
      this.call.context.warn(
        '% warning: some of the base part has not been grounded, and plays no part; call ground',
      );
    const key = `step after ${this.groundings}`;
    if (!journal.isEmpty && !journal.has(key)) journal.keep((again) => again.endStep(), key);
    return literals;
  }
}

/** A search that fails for a reason of its own may have left the lanes in any state. */
function blaming(control: Control): (error: unknown) => never {
  return (error) => {
    if (
      error instanceof RegattaError ? ['internal', 'limit'].includes(error.kind) : !(error instanceof Stopped)
    )
      control.isDamaged = true;
    throw error;
  };
}
