import { type Extent, foldTerm, type Term as WrittenTerm } from '@regatta/parser';
import type { Expression, Operation, SimpleLiteral, Variable } from '../core';
import { calculate } from '../terms/arithmetic';
import { INFIMUM, SUPREMUM, type Term, TermKind } from '../terms/term';
import { combinations } from './combinations';
import type { Constants } from './constants';
import type { Draft } from './draft';
import { SourceOrigin } from './origins';

/** The variable for the step number. Like all that the lowering makes up, it has a name that no user can write. */
export const STEP: Variable = { kind: 'variable', name: '#step' };

/** One occurrence of a variable that the user wrote, `_` included. */
export interface WrittenVariable extends Variable, Extent {}

export const isAnonymous = ({ name }: Variable) => /^_\d/.test(name);
export const isMadeUp = (name: string) => name.startsWith('#');

const UNARY = { '-': 'negate', '~': 'complement', abs: 'abs' } as const;
const isGround = (expression: Expression): expression is Term => typeof expression === 'number';
const isSymbol = (term: WrittenTerm) => term.kind === 'function' && term.args.length === 0;
/** As most arguments are. A symbol may be a constant that stands for a pool. */
const isSingleLeaf = ({ kind, args }: WrittenTerm) => kind !== 'function' && args.length === 0;

/** Lowers the terms of one statement: first `unpool`, then `lower` for each member. */
export class TermLowering {
  /** Whether any variable has been met or made. */
  hasVariables = false;
  /** The literal that messages about undefined arithmetic quote. */
  literal: Extent;

  constructor(
    readonly draft: Draft,
    private readonly constants: Constants,
    readonly statement: SourceOrigin,
    /** The names that stand for the step number. */
    readonly parameters: readonly string[] = [],
  ) {
    this.literal = statement;
  }

  /** The pool-free terms that a term stands for. Constants that are not plain values are spelt out in them. */
  unpool(root: WrittenTerm): WrittenTerm[] {
    return foldTerm(root, (term, members: WrittenTerm[][]): WrittenTerm[] => {
      if (term.kind === 'pool') return members.flat();
      if (term.kind === 'function' && isSymbol(term) && !this.parameters.includes(term.name)) {
        const value = this.constants.valueOf(term.name);
        if (typeof value === 'object')
          return (value.kind === 'pool' ? value.args : [value]).map((it) => movedTo(term, it));
      }
      if (members.every((list, index) => list.length === 1 && list[0] === term.args[index])) return [term];
      return combinations(members, this.statement).map((args) => ({ ...term, args }));
    });
  }

  /** The pool-free lists of terms that a list stands for. */
  unpoolAll(terms: readonly WrittenTerm[]): WrittenTerm[][] {
    if (terms.every(isSingleLeaf)) return [terms.slice()];
    const members = terms.map((term) => this.unpool(term));
    return combinations(members, this.statement);
  }

  /** Lowers a pool-free term. Each interval and call becomes a new variable, and a literal in `bindings`. */
  lower(root: WrittenTerm, bindings: SimpleLiteral[]): Expression {
    if (root.args.length === 0) return this.combine(root, [], bindings);
    return foldTerm(root, (term, args: Expression[]) => this.combine(term, args, bindings));
  }

  lowerAll(terms: readonly WrittenTerm[], bindings: SimpleLiteral[]): Expression[] {
    return terms.map((term) => this.lower(term, bindings));
  }

  /** The literal that gives `target` the values of an interval or call, whose arguments are `args`. */
  generator(target: Expression, term: WrittenTerm, args: readonly Expression[]): SimpleLiteral {
    const origin = this.originOf(term);
    if (term.kind === 'call') return { kind: 'call', target, name: term.name, args, origin };
    for (const bound of term.args) this.noteIntegerUse(bound);
    return { kind: 'interval', target, low: args[0], high: args[1], origin };
  }

  /** Folds what is ground and defined. What is not is left for the grounder to report, if it gets there. */
  operation(operator: Operation['operator'], args: Expression[], written: Extent): Expression {
    const { terms, dialect } = this.draft;
    const [left, right = left] = args;
    if (operator === 'negate' && dialect === 5) {
      if (isGround(left) && terms.kind(left) === TermKind.Function) return terms.opposite(left);
      if (!isGround(left) && left.kind === 'compound') return { ...left, negated: !left.negated };
    }
    const value =
      isGround(left) && isGround(right) ? calculate(operator, terms.value(left), terms.value(right)) : NaN;
    if (Number.isSafeInteger(value)) return terms.integer(value);
    return { kind: 'operation', operator, args, origin: this.originOf(written) };
  }

  /** A constant whose `#const` comes later can only be an error where dialect 3 needs an integer. */
  noteIntegerUse(term: WrittenTerm): void {
    if (term.kind !== 'function' || !isSymbol(term) || this.parameters.includes(term.name)) return;
    if (this.constants.has(term.name) && this.constants.valueOf(term.name) === undefined) this.doubt(term);
  }

  /** Notes a term that dialect 3 can make nothing of. */
  doubt(term: WrittenTerm): void {
    if (this.draft.dialect === 3) this.draft.doubt ??= this.statement.of(term);
  }

  integer(value: number): Term {
    return this.draft.terms.integer(value);
  }

  freshVariable(): Variable {
    this.hasVariables = true;
    return { kind: 'variable', name: `#${this.draft.nextNumber()}` };
  }

  private combine(term: WrittenTerm, args: Expression[], bindings: SimpleLiteral[]): Expression {
    const { terms } = this.draft;
    switch (term.kind) {
      case 'integer':
        return terms.integer(term.value);
      case 'string':
        return terms.string(terms.names.of(term.value));
      case 'infimum':
        return INFIMUM;
      case 'supremum':
        return SUPREMUM;
      case 'variable':
        return this.variable(term.name, term);
      case 'anonymous':
        return this.variable(`_${this.draft.nextNumber()}`, term);
      case 'function': {
        if (args.length === 0) return this.symbol(term.name, term);
        const name = terms.names.of(term.name);
        return args.every(isGround)
          ? terms.compound(name, args)
          : { kind: 'compound', name, negated: false, args };
      }
      case 'unary':
      case 'binary': {
        const operator = term.kind === 'unary' ? UNARY[term.operator] : term.operator;
        const lowered = this.operation(operator, args, term);
        for (const operand of term.args) this.noteIntegerUse(operand);
        const negatesSymbol = operator === 'negate' && term.args[0].kind === 'function' && args[0] !== STEP;
        if (negatesSymbol && !isGround(lowered)) this.doubt(term);
        return lowered;
      }
      default: {
        const target = this.freshVariable();
        bindings.push(this.generator(target, term, args));
        return target;
      }
    }
  }

  private variable(name: string, { start, end }: Extent): WrittenVariable {
    this.hasVariables = true;
    return { kind: 'variable', name, start, end };
  }

  private symbol(name: string, written: Extent): Expression {
    if (this.parameters.includes(name)) return STEP;
    const { constants, draft } = this;
    const value = constants.valueOf(name);
    if (typeof value === 'number') return value;
    if (value === undefined && constants.has(name))
      constants.warnOfEarlyUse(name, this.statement.of(written));
    return draft.terms.constant(draft.terms.names.of(name));
  }

  private originOf(term: Extent): SourceOrigin {
    return new SourceOrigin(this.statement.source, this.literal, term);
  }
}

/** A copy of `term` that counts as written at `place`, which may be in another file. */
function movedTo({ start, end }: Extent, term: WrittenTerm): WrittenTerm {
  return foldTerm(term, (part, args: WrittenTerm[]) => ({ ...part, args, start, end }));
}
