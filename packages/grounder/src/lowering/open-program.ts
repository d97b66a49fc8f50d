/** A program that takes further text at any time, and whose parts are grounded by name. */
import { RegattaError, resolveOptions, type RunContext, type Settings, UNLIMITED } from '@regatta/base';
import { type Dialect, parseConstantOption, type ParsedProgram, parseProgram } from '@regatta/parser';
import type { SourceFile } from '@regatta/parser';
import type { CoreProgram, Part } from '../core';
import { type FunctionValue, termOfValue, type TermValue, valueOfTerm } from '../terms/term-value';
import { Constants } from './constants';
import { caught } from './dialect-choice';
import { Draft } from './draft';
import { groundingContext, type ProgramEnvironment, warningsOf } from './load-program';
import { BASE, NamedParts } from './named-parts';
import { LANGUAGE_OPTIONS } from './options';
import { ProgramLowering, type Script } from './program-lowering';

function noText(dialect: Dialect): ParsedProgram {
  return { dialect, statements: [], spellings: [], includedFiles: new Set(), hasPrimes: false };
}

/** The ground term that `text` spells, with its arithmetic done; nothing if it is not one. */
export function parseTerm(text: string, dialect: Dialect = 5): TermValue | undefined {
  // No text has a constant of this name.
  const name = '#term';
  const draft = new Draft(dialect, UNLIMITED);
  const term = caught(RegattaError, () => {
    const definition = { ...parseConstantOption(`term=${text}`, dialect), name };
    return new Constants(draft, noText(dialect), new Map(), [definition]).valueOf(name);
  });
  return typeof term === 'number' ? valueOfTerm(draft.terms, term) : undefined;
}

export class OpenProgram {
  readonly program: CoreProgram;
  /** The context to ground with. */
  readonly context: RunContext;
  private readonly options;
  private readonly parts: NamedParts;
  private readonly lowering: ProgramLowering;
  private readonly warned = new Set<string>();
  private askedBaseBlocks = 0;

  constructor(
    dialect: Dialect,
    settings: Settings,
    private readonly environment: ProgramEnvironment,
    private readonly runContext: RunContext,
  ) {
    const { constants = new Map(), facts = [] } = environment;
    this.options = resolveOptions(LANGUAGE_OPTIONS, settings);
    this.context = groundingContext(this.options.warn, runContext);
    this.parts = new NamedParts(dialect);
    this.parts.open(BASE);
    const constantOptions = (this.options.const ?? []).map((text) => parseConstantOption(text, dialect));
    const inputs = { constantOptions, constants, facts };
    this.lowering = new ProgramLowering(noText(dialect), inputs, runContext, this.parts);
    this.program = this.lowering.program;
  }

  /** Changes nothing. */
  parse(sources: readonly SourceFile[]): ParsedProgram {
    const { readInclude, includePath } = this.environment;
    const options = { ...this.options, dialect: this.program.dialect, readInclude, includePath };
    return parseProgram(sources, options, this.runContext).preferred;
  }

  /** `heading` is for the statements before the text's own first. Returns its scripts. */
  add(parsed: ParsedProgram, heading = BASE): Script[] {
    if (parsed.dialect === 3 && (heading.name !== BASE.name || heading.parameters.length > 0))
      throw new RegattaError('program', 'named parts need dialect 5, and this program is in dialect 3');
    this.parts.open(heading);
    this.lowering.addText(parsed);
    return this.lowering.scripts.splice(0);
  }

  addFacts(facts: readonly FunctionValue[]): void {
    this.parts.open(BASE);
    for (const fact of facts) this.lowering.addGivenFact(fact);
  }

  hasPart(name: string, arity: number): boolean {
    return this.parts.blocksOf(name, arity).length > 0;
  }

  /** Whether the base has gained statements since `instancesOf` last gave it. */
  hasUnaskedBase(): boolean {
    const unasked = this.parts.blocksOf(BASE.name, 0).slice(this.askedBaseBlocks);
    return unasked.some(({ instances }) =>
      [...instances.values()].some(({ rules, facts }) => rules.length + facts.data.length > 0),
    );
  }

  /** All that has been added under the name, for these values of its parameters. Nothing if there is no such part. */
  instancesOf(name: string, values: readonly TermValue[]): Part[] {
    const terms = values.map((value) => termOfValue(this.program.terms, value));
    const key = terms.join();
    const blocks = this.parts.blocksOf(name, terms.length);
    if (name === BASE.name && terms.length === 0) this.askedBaseBlocks = blocks.length;
    return blocks.map((block) => {
      const known = block.instances.get(key);
      if (known) return known;
      this.parts.openInstance(block, key);
      const bindings = new Map(block.parameters.map((parameter, index) => [parameter, terms[index]]));
      this.lowering.addInstance(block.statements, bindings);
      return this.parts.current;
    });
  }

  constant(name: string): TermValue | undefined {
    const term = this.lowering.constants.valueOf(name);
    return typeof term === 'number' ? valueOfTerm(this.program.terms, term) : undefined;
  }

  /** Gives each warning once. Until a part is grounded, more text may yet define what it uses. */
  warn(): void {
    for (const { message, gist } of warningsOf({ lowering: this.lowering }, this.options.warn)) {
      if (!this.warned.has(message)) this.runContext.warn(message, gist);
      this.warned.add(message);
    }
  }
}
