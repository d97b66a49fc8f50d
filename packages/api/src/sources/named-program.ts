import { resolveOptions } from '@regatta/base';
import { BASE, LANGUAGE_OPTIONS, OpenProgram, termOfValue, TermWriter } from '@regatta/grounder';
import type { FunctionValue, Grounder, GroundTarget, PartHeading, TermValue } from '@regatta/grounder';
import { ALWAYS, ExternalValue, GroundProgram } from '@regatta/ir';
import type { ExternalTruth } from '@regatta/lua';
import type { ParsedProgram } from '@regatta/parser';
import { warnOfIdleOptions } from '../options/idle';
import type { Host, Job } from '../run/job';
import type { GroundSource } from './ground-source';
import { environmentOf, Grounding } from './grounding';
import type { SourceText } from './inputs';
import type { StepHooks } from './problem-source';

/** The program literal of an atom that the program does not have. No step has an atom of this number. */
const ABSENT = 2 ** 30;

const EXTERNAL_VALUES = {
  true: ExternalValue.True,
  false: ExternalValue.False,
  free: ExternalValue.Free,
  released: ExternalValue.Released,
};

export interface PartCall {
  readonly name: string;
  readonly values: readonly TermValue[];
}

export interface KnownAtom {
  readonly term: FunctionValue;
  /** A program literal. */
  readonly literal: number;
  readonly isFact: boolean;
  readonly isExternal: boolean;
}

/** A logic program whose parts are added and grounded on request. A step is all that comes before a search. */
export class NamedProgram implements GroundSource {
  readonly isIncremental = true;
  readonly isControlled = true;
  readonly grounder: Grounder;
  stepCount = 0;
  /** Whether anything has been grounded or assigned since the last step. */
  private hasNews = true;
  private readonly writer: TermWriter;
  private readonly collected = new GroundProgram();

  private constructor(
    private readonly text: OpenProgram,
    private readonly grounding: Grounding,
    private readonly host: Host,
    target?: GroundTarget,
  ) {
    this.grounder = grounding.start(target ?? { sink: this.collected });
    this.writer = new TermWriter(text.program.terms, text.program.dialect);
  }

  /** The options have the first word on the dialect. */
  static empty(job: Job, host: Host, dialect: 3 | 5 = 5): NamedProgram {
    const chosen = resolveOptions(LANGUAGE_OPTIONS, job.settings).dialect;
    const { context } = host;
    const text = new OpenProgram(
      chosen ? (Number(chosen) as 3 | 5) : dialect,
      job.settings,
      environmentOf(job, context),
      context,
    );
    return new NamedProgram(text, Grounding.over(text, job, host), host);
  }

  /** Reads `sources` anew for their `main`, now that their scripts have run. */
  static forScript(
    grounding: Grounding,
    sources: readonly SourceText[],
    job: Job,
    host: Host,
    target?: GroundTarget,
  ): NamedProgram {
    warnOfIdleOptions('where a script has control', job.givenSettings ?? job.settings, host.context);
    const text = new OpenProgram(5, job.settings, grounding.environment, host.context);
    host.blocking(() => text.add(text.parse(sources)));
    grounding.switchTo(text);
    return new NamedProgram(text, grounding, host, target);
  }

  get dialect(): 3 | 5 {
    return this.text.program.dialect;
  }

  get hasScripts(): boolean {
    return this.grounding.scripts !== undefined;
  }

  get hasUngroundedBase(): boolean {
    return this.text.hasUnaskedBase();
  }

  parse(sources: readonly SourceText[]): ParsedProgram {
    return this.host.blocking(() => this.text.parse(sources));
  }

  async add(parsed: ParsedProgram, heading: PartHeading = BASE): Promise<void> {
    await this.grounding.runScripts(this.host.blocking(() => this.text.add(parsed, heading)));
  }

  addFacts(facts: readonly FunctionValue[]): void {
    this.host.blocking(() => this.text.addFacts(facts));
  }

  hasPart({ name, values }: PartCall): boolean {
    return this.text.hasPart(name, values.length);
  }

  ground(calls: readonly PartCall[]): void {
    const { text, grounder } = this;
    this.hasNews = true;
    this.grounding.watched(() => {
      const parts = calls.flatMap(({ name, values }) => text.instancesOf(name, values));
      text.warn();
      grounder.groundParts(parts);
    });
  }

  /** Does nothing to an atom that is not external. */
  assign(atom: number, truth: ExternalTruth): void {
    if (!this.grounder.isExternal(atom)) return;
    this.grounder.assign(atom, EXTERNAL_VALUES[truth]);
    this.hasNews = true;
  }

  constant(name: string): TermValue | undefined {
    return this.text.constant(name);
  }

  /** Whether the atom's predicate occurs. */
  mentions({ name, args, negated }: FunctionValue): boolean {
    return this.text.program.predicates.find(name, args.length, negated) !== undefined;
  }

  textOf(atom: FunctionValue): string {
    return this.writer.text(termOfValue(this.text.program.terms, atom));
  }

  /** A program literal for any atom: one that always holds for a fact, and one that never does if it is absent. */
  literalOf(atom: TermValue): number {
    return this.lookUp(atom)?.literal ?? ABSENT;
  }

  lookUp(term: TermValue): KnownAtom | undefined {
    if (typeof term !== 'object' || term.type !== 'function') return undefined;
    const literal = this.grounder.literalOf(term);
    return literal === undefined ? undefined : this.known(term, literal);
  }

  atomsOf(name: string, arity: number, negated: boolean): KnownAtom[] {
    return Array.from(this.grounder.atomsOf(name, arity, negated), ({ args, literal }) =>
      this.known({ type: 'function', name, args, negated }, literal),
    );
  }

  hasStep(): boolean {
    return true;
  }

  /** Gives no ground program if there is nothing new. */
  nextStep(): { number: number; ground?: GroundProgram } {
    const number = ++this.stepCount;
    if (!this.hasNews) return { number };
    this.hasNews = false;
    this.host.blocking(() => this.grounder.endStep());
    return { number, ground: this.collected.take() };
  }

  hooks(literalOf: (programLiteral: number) => number): StepHooks | undefined {
    return this.grounding.hooks(literalOf);
  }

  close(): void {
    this.grounding.close();
  }

  private known(term: FunctionValue, atom: number): KnownAtom {
    const isFact = atom === ALWAYS;
    return { term, literal: isFact ? -ABSENT : atom, isFact, isExternal: this.grounder.isExternal(atom) };
  }
}
