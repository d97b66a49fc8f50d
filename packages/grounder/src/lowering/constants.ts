import {
  type ParsedProgram,
  type Statement,
  type StatementOf,
  type Term as WrittenTerm,
  walkTerm,
} from '@regatta/parser';
import type { Term } from '../terms/term';
import type { Draft } from './draft';
import { citation, originOf, Rejection, SourceOrigin } from './origins';
import { TermLowering } from './term-lowering';

const LONGEST_CHAIN = 200;

type Definition = StatementOf<'const'>;

/** A ground term, or one that must be lowered at each use because it holds a pool, an interval or a call. */
export type ConstantValue = Term | WrittenTerm;

/**
 * The values of named constants. In dialect 5 a `#const` holds everywhere. In dialect 3 it holds from where
 * it stands, and in all included files, which gringo 3 reads last.
 */
export class Constants {
  /** Whether the statement being lowered comes from an included file. */
  inIncludedFile = false;
  private readonly definitions = new Map<string, Definition>();
  private readonly values = new Map<string, ConstantValue>();
  private readonly evaluating = new Set<string>();
  private readonly warnedOfOrder = new Set<string>();
  /** The names that the caller has given values. */
  private readonly fixed = new Set<string>();

  /** `given` and `options` come from the caller, and beat what the program says. */
  constructor(
    private readonly draft: Draft,
    { statements }: ParsedProgram,
    given: ReadonlyMap<string, Term>,
    options: readonly Definition[],
  ) {
    this.declareAll(statements);
    for (const option of options) this.definitions.set(option.name, option);
    for (const [name, value] of given) this.values.set(name, value);
    for (const { name } of options) this.define(name);
    for (const name of [...given.keys(), ...options.map(({ name }) => name)]) this.fixed.add(name);
  }

  declareAll(statements: readonly Statement[]): void {
    for (const statement of statements)
      if (statement.kind === 'const' && !this.fixed.has(statement.name)) this.declare(statement);
  }

  /** Runs `work` with the parameters of a part as constants, which hide any others of their names. */
  during(parameters: ReadonlyMap<string, Term>, work: () => void): void {
    const hidden = [...parameters.keys()].map((name) => [name, this.values.get(name)] as const);
    for (const [name, value] of parameters) this.values.set(name, value);
    work();
    for (const [name, value] of hidden) {
      if (value === undefined) this.values.delete(name);
      else this.values.set(name, value);
    }
  }

  /** Whether `name` is a constant anywhere in the program. */
  has(name: string): boolean {
    return this.definitions.has(name) || this.values.has(name);
  }

  /** Puts the constant into force. */
  define(name: string): ConstantValue | undefined {
    const definition = this.definitions.get(name);
    if (definition && !this.values.has(name)) this.values.set(name, this.evaluate(definition));
    return this.values.get(name);
  }

  valueOf(name: string): ConstantValue | undefined {
    const value = this.values.get(name);
    if (value !== undefined) return value;
    const looksAhead = this.draft.dialect === 5 || (this.inIncludedFile && !this.evaluating.has(name));
    return looksAhead ? this.define(name) : undefined;
  }

  /** Tells the user, once for each name, that a constant stays a symbol because its `#const` comes later. */
  warnOfEarlyUse(name: string, use: SourceOrigin): void {
    const definition = this.definitions.get(name);
    if (!definition || this.warnedOfOrder.has(name)) return;
    this.warnedOfOrder.add(name);
    this.draft.earlyConstant ??= use;
    const lines = [
      `% warning: ${citation(use, `${name} is used before its #const, and stays a symbol here`)}`,
      citation(originOf(definition)),
      'Move the #const up, or use --dialect=5, in which it holds everywhere.',
    ];
    this.draft.warnings.push({ class: 'other', message: lines.join('\n') });
  }

  private declare(definition: Definition): void {
    const earlier = this.definitions.get(definition.name);
    if (!earlier || (definition.override && !earlier.override)) {
      this.definitions.set(definition.name, definition);
      this.values.delete(definition.name);
      return;
    }
    const [first, second] = [originOf(earlier), originOf(definition)];
    const isRepeat = first.of(earlier.value).text === second.of(definition.value).text;
    if (isRepeat || earlier.override !== definition.override) return;
    if (this.draft.dialect === 5) {
      const advice = 'Remove one of them, or put [override] after the one that is to count.';
      throw new Rejection('redefinition of a constant', second, [second.excerpt, citation(first), advice], {
        gist: second.gist('redefined-constant'),
      });
    }
    const message = `% warning: ${citation(second)} has no effect, as the first one counts:\n${citation(first)}`;
    this.draft.warnings.push({ class: 'other', message });
  }

  private evaluate(definition: Definition): ConstantValue {
    const { name, value } = definition;
    const origin = originOf(definition);
    walkTerm(value, (term) => {
      if (term.kind !== 'variable' && term.kind !== 'anonymous') return;
      throw new Rejection('variable in a constant', origin, [
        origin.of(term).excerpt,
        'A #const must be ground.',
      ]);
    });
    if (this.evaluating.has(name) || this.evaluating.size > LONGEST_CHAIN) {
      const reason = this.evaluating.has(name)
        ? 'itself'
        : `a chain of more than ${LONGEST_CHAIN} later constants`;
      const details = [origin.excerpt, `The value of ${name} rests on ${reason}.`];
      throw new Rejection('cyclic constants', origin, details, { gist: origin.gist('cyclic-constant') });
    }
    this.evaluating.add(name);
    const lowering = new TermLowering(this.draft, this, origin);
    const members = lowering.unpool(value);
    const lowered = members.length === 1 ? lowering.lower(members[0], []) : undefined;
    this.evaluating.delete(name);
    if (typeof lowered === 'number') return lowered;
    return members.length === 1
      ? members[0]
      : { ...value, kind: 'pool', style: 'parenthesised', args: members };
  }
}
