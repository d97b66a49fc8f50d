import { IntVector } from '@regatta/base';
import { type FactVisitor, visitFacts } from '@regatta/parser';
import type { FactList, Predicate } from '../core';
import { EMPTY_NAME, type Name, NO_TERM } from '../terms/term';
import { functionTag } from '../terms/term-store';
import type { Constants } from './constants';
import type { Workspace } from './workspace';

const UNKNOWN = -1;

/** Interns runs of plain facts, without a tree or an object for any of them. */
export class FactLoader implements FactVisitor {
  private readonly stack = new IntVector();
  /** By spelling. */
  private readonly names: Int32Array;
  /** By spelling: its term, unless it is also the name of a `#const`. */
  private readonly values: Int32Array;
  private target = new IntVector();
  private lastName = UNKNOWN;
  private lastPredicate?: Predicate;
  private isPlain = true;

  constructor(
    private readonly workspace: Workspace,
    private readonly constants: Constants,
    private readonly spellings: readonly string[],
  ) {
    this.names = new Int32Array(spellings.length).fill(UNKNOWN);
    this.values = new Int32Array(spellings.length).fill(NO_TERM);
  }

  /** Adds a run to `facts`, unless it has a constant that does not stand for one known term. */
  tryLoad(code: Int32Array, facts: FactList): boolean {
    const { length } = facts.data;
    this.target = facts.data;
    this.isPlain = true;
    visitFacts(code, this);
    if (!this.isPlain) facts.data.length = length;
    return this.isPlain;
  }

  integer(value: number): void {
    this.stack.push(this.workspace.terms.integer(value));
  }

  constant(spelling: number): void {
    if (this.values[spelling] !== NO_TERM) return this.stack.push(this.values[spelling]);
    const text = this.spellings[spelling];
    const value = this.constants.has(text)
      ? this.constants.valueOf(text)
      : (this.values[spelling] = this.workspace.terms.constant(this.nameOf(spelling)));
    if (typeof value !== 'number') this.isPlain = false;
    this.stack.push(typeof value === 'number' ? value : 0);
  }

  string(spelling: number): void {
    if (this.values[spelling] === NO_TERM)
      this.values[spelling] = this.workspace.terms.string(this.nameOf(spelling));
    this.stack.push(this.values[spelling]);
  }

  compound(spelling: number, arity: number): void {
    this.apply(this.nameOf(spelling), arity);
  }

  tuple(arity: number): void {
    this.apply(EMPTY_NAME, arity);
  }

  fact(spelling: number, arity: number, negated: boolean): void {
    let predicate = this.lastPredicate;
    if (spelling !== this.lastName || predicate?.arity !== arity || predicate.negated !== negated) {
      predicate = this.lastPredicate = this.workspace.predicates.get(
        this.spellings[spelling],
        arity,
        negated,
      );
      this.lastName = spelling;
      this.workspace.usage.define(predicate);
    }
    this.target.push(predicate.id);
    this.target.append(this.stack.data, 0, arity);
    this.stack.clear();
  }

  private apply(name: Name, arity: number): void {
    const { stack } = this;
    stack.length -= arity;
    stack.push(this.workspace.terms.intern(functionTag(name, false), stack.data, stack.length, arity));
  }

  private nameOf(spelling: number): Name {
    if (this.names[spelling] === UNKNOWN)
      this.names[spelling] = this.workspace.terms.names.of(this.spellings[spelling]);
    return this.names[spelling];
  }
}
