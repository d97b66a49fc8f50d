import { badValue, objectAt } from './checks';
import { addCommand, assumptionsOf, atomNameOf, atomsCommand, groundCommand } from './control-arguments';
import { ControlLine, finish } from './control-line';
import type {
  Assumptions,
  Atom,
  AtomInfo,
  ControlOptions,
  ControlOutcome,
  ControlResult,
} from './control-types';
import type { Core, Limits, Part, QueryOptions } from './control-types';
import { eachAnswer, type Produce, withAnswers } from './conversation';
import { controlSetup, limitSettings, querySettings } from './request';
import { decodeTerms } from './term-code';
import type { Answer, GivenFormula, FunctionTerm, ProgramOptions, Value } from './types';
import { outcomeOf } from './outcome';

/** A control that is dropped without `close` still gives its thread back. */
const forgotten = new FinalizationRegistry((line: ControlLine) => line.closeAfterCalls());

/**
 * A solver that stays: a logic program or a formula that may grow, and lanes that keep what they have learnt from
 * one search to the next. A call that rejects has changed nothing, but that text which redefines an atom in `base`
 * is taken back.
 */
export class Control {
  private readonly line: ControlLine;
  private readonly hasModelLimit: boolean;

  constructor(options: ControlOptions = {}) {
    this.line = new ControlLine(controlSetup(options), { ...options });
    this.hasModelLimit = options.models !== undefined;
    forgotten.register(this, this.line);
  }

  /** Adds program text, facts, or a formula as text or data. Text and facts play no part until they are grounded. */
  add(problem: string | GivenFormula | Pick<ProgramOptions, 'facts'>): Promise<void>;
  /** Adds text as if it stood after `#program name(parameters).` */
  add(name: string, parameters: readonly string[], text: string): Promise<void>;
  async add(
    first: string | GivenFormula | Pick<ProgramOptions, 'facts'>,
    parameters?: readonly string[],
    text?: string,
  ): Promise<void> {
    await finish(this.line.call(addCommand(first, parameters, text)));
  }

  /** Grounds a part, `base` unless another is named. Grounding one again adds what has become possible since. */
  ground(name?: string, values?: readonly Value[], limits?: Limits): Promise<void>;
  /** Grounds several parts together, as in `[['step', [3]], ['check', [3]]]`. */
  ground(parts: readonly Part[], limits?: Limits): Promise<void>;
  async ground(
    first: string | readonly Part[] = 'base',
    second?: readonly Value[] | Limits,
    third?: Limits,
  ): Promise<void> {
    const isOne = typeof first === 'string';
    const command = groundCommand(isOne ? [[first, (second ?? []) as readonly Value[]]] : first);
    const limits = (isOne ? third : (second as Limits | undefined)) ?? {};
    await finish(this.line.call(command, { limits: limitSettings(limits), signal: limits.signal }));
  }

  /** Gives an external atom its value for the searches to come; `null` leaves it to them. */
  async assignExternal(atom: Atom, truth: boolean | null): Promise<void> {
    if (typeof truth !== 'boolean' && truth !== null)
      throw badValue('the truth value', 'true, false or null', truth);
    const name = atomNameOf('the external atom', atom);
    await finish(this.line.call({ type: 'assign', atom: name, truth: truth === null ? 'free' : `${truth}` }));
  }

  /** Makes an external atom false for good. */
  async releaseExternal(atom: Atom): Promise<void> {
    await finish(
      this.line.call({ type: 'assign', atom: atomNameOf('the external atom', atom), truth: 'released' }),
    );
  }

  /** The atoms of a predicate that have been grounded, shown or not: `atoms('edge/2')` or `atoms('edge', 2)`. */
  async atoms(signature: string, arity?: number): Promise<AtomInfo[]> {
    const { atoms } = await finish(this.line.call(atomsCommand(signature, arity)));
    if (!atoms) return [];
    const { texts, terms, kinds } = atoms;
    return (decodeTerms(terms) as FunctionTerm[]).map((term, place) => {
      return {
        atom: texts[place],
        term,
        fact: kinds[place] === 'fact',
        external: kinds[place] === 'external',
      };
    });
  }

  /** A limit ends it with what was found so far. */
  async solve<Form extends Assumptions = Assumptions>(
    options: QueryOptions<Form> = {},
  ): Promise<ControlResult<Form>> {
    return (await withAnswers(this.search(options, false))) as ControlResult<Form>;
  }

  /** Yields answers as they are asked for, all of them unless `models` says otherwise, and returns the outcome. */
  answers<Form extends Assumptions = Assumptions>(
    options: QueryOptions<Form> = {},
  ): AsyncGenerator<Answer, ControlOutcome<Form>, undefined> {
    return eachAnswer(this.search(options, true)) as AsyncGenerator<Answer, ControlOutcome<Form>, undefined>;
  }

  /** Frees the threads. A call that has not ended rejects. */
  close(): Promise<void> {
    return this.line.close();
  }

  private async *search<Form extends Assumptions>(
    options: QueryOptions<Form>,
    isPaced: boolean,
  ): AsyncGenerator<Produce, ControlOutcome<Form>, undefined> {
    const { assumptions: given, ...rest } = objectAt('the options', options);
    const reasoning = { ...(isPaced && !this.hasModelLimit && { number: '0' }), ...querySettings(rest) };
    const assumptions = given === undefined ? undefined : assumptionsOf(given);
    const { outcome = outcomeOf({}), core } = yield* this.line.call(
      { type: 'search', assumptions: assumptions?.list, reasoning },
      { limits: reasoning, signal: rest.signal, isPaced },
    );
    return {
      ...outcome,
      warnings: this.line.takeWarnings(),
      ...(core && { core: assumptions?.coreOf(core) as Core<Form> }),
    };
  }
}
