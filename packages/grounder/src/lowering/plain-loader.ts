import { IntVector } from '@regatta/base';
import { AtomRole, type PlainVisitor, type Span, type StatementOf, visitPlain } from '@regatta/parser';
import { type AtomLiteral, CONSTRAINT, type Head, type Predicate, Sign } from '../core';
import { EMPTY_NAME, type Name, NO_TERM, type Term } from '../terms/term';
import { functionTag } from '../terms/term-store';
import type { Constants } from './constants';
import type { Draft } from './draft';
import { SourceOrigin } from './origins';
import type { OpenPart } from './parts';

const UNKNOWN = -1;
const NO_ARGS: Term[] = [];

/** Lowers runs of plain statements. None of them gets a tree, and a fact gets no object at all. */
export class PlainLoader implements PlainVisitor {
  private readonly stack = new IntVector();
  /** By spelling. */
  private readonly names: Int32Array;
  /** By spelling: its term, unless it is also the name of a `#const`. */
  private readonly values: Int32Array;
  /** By spelling: the predicate that last had that name. */
  private readonly lastPredicates: (Predicate | undefined)[];
  private readonly body: AtomLiteral[] = [];
  private head: Head = CONSTRAINT;
  private run!: Span;
  private part!: OpenPart;
  private isPlain = true;

  constructor(
    private readonly draft: Draft,
    private readonly constants: Constants,
    private readonly spellings: readonly string[],
  ) {
    this.names = new Int32Array(spellings.length).fill(UNKNOWN);
    this.values = new Int32Array(spellings.length).fill(NO_TERM);
    this.lastPredicates = spellings.map(() => undefined);
  }

  /** Adds a run to `part`, unless it has a constant that does not stand for one known term. */
  tryLoad(run: StatementOf<'plain'>, part: OpenPart): boolean {
    const [facts, negated, rules] = [part.facts.data.length, part.facts.negated.length, part.rules.length];
    this.run = run;
    this.part = part;
    this.isPlain = true;
    visitPlain(run.code, this);
    if (!this.isPlain)
      [part.facts.data.length, part.facts.negated.length, part.rules.length] = [facts, negated, rules];
    return this.isPlain;
  }

  integer(value: number): void {
    this.stack.push(this.draft.terms.integer(value));
  }

  constant(spelling: number): void {
    if (this.values[spelling] !== NO_TERM) return this.stack.push(this.values[spelling]);
    const text = this.spellings[spelling];
    const value = this.constants.has(text)
      ? this.constants.valueOf(text)
      : (this.values[spelling] = this.draft.terms.constant(this.nameOf(spelling)));
    if (typeof value !== 'number') this.isPlain = false;
    this.stack.push(typeof value === 'number' ? value : 0);
  }

  string(spelling: number): void {
    if (this.values[spelling] === NO_TERM)
      this.values[spelling] = this.draft.terms.string(this.nameOf(spelling));
    this.stack.push(this.values[spelling]);
  }

  compound(spelling: number, arity: number): void {
    this.apply(this.nameOf(spelling), arity);
  }

  tuple(arity: number): void {
    this.apply(EMPTY_NAME, arity);
  }

  atom(spelling: number, arity: number, negated: boolean, role: AtomRole): void {
    const predicate = this.predicateOf(spelling, arity, negated);
    const values = this.stack.data;
    this.stack.clear();
    if (role === AtomRole.Fact || role === AtomRole.Head) this.draft.usage.define(predicate);
    if (role === AtomRole.Fact) return this.part.facts.add(predicate, values);
    const args = arity === 0 ? NO_ARGS : new Array<Term>(arity);
    for (let index = 0; index < arity; index++) args[index] = values[index];
    if (role === AtomRole.Head) this.head = { kind: 'atom', predicate, args };
    else
      this.body.push({
        kind: 'atom',
        sign: role === AtomRole.Positive ? Sign.Positive : Sign.Not,
        predicate,
        args,
      });
  }

  rule(start: number, end: number): void {
    const { run, head } = this;
    const origin = new SourceOrigin(run.source, { start: run.start + start, end: run.start + end });
    const body = this.body.splice(0);
    for (let index = 0; index < body.length; index++)
      this.draft.usage.use(body[index].predicate, origin, index);
    const rule = { head, body, origin };
    if (!this.part.facts.tryAdd(rule)) this.part.rules.push(rule);
    this.head = CONSTRAINT;
  }

  private predicateOf(spelling: number, arity: number, negated: boolean): Predicate {
    const last = this.lastPredicates[spelling];
    if (last?.arity === arity && last.negated === negated) return last;
    return (this.lastPredicates[spelling] = this.draft.predicates.get(
      this.spellings[spelling],
      arity,
      negated,
    ));
  }

  private apply(name: Name, arity: number): void {
    const { stack } = this;
    stack.length -= arity;
    stack.push(this.draft.terms.intern(functionTag(name, false), stack.data, stack.length, arity));
  }

  private nameOf(spelling: number): Name {
    if (this.names[spelling] === UNKNOWN)
      this.names[spelling] = this.draft.terms.names.of(this.spellings[spelling]);
    return this.names[spelling];
  }
}
