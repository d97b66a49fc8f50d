/** Random terms, literals and aggregates of dialect 5. All are safe, and heads stay within a finite set of atoms. */
import type { Dice } from './dice';

/** In an incremental program, an atom has one more argument, which says when it holds. */
export type Signature = readonly [name: string, arity: number, step?: string];

const RELATIONS = ['<', '<=', '=', '!=', '>', '>='];
const SYMBOLS = ['a', '-a', 'b', '"s"', 'f(1)', '-f(1)', 'f(a,2)', '(1,2)', '(1,)', '()', '#inf', '#sup'];
const VARIABLES = 'XYZUVWABCDEFGH';

/** The variables that are bound at some place in a statement. */
export class Scope {
  /** Those whose values heads may use as they are, because they come from atoms. */
  readonly finite: string[];
  readonly all: string[];

  constructor(
    outer?: Scope,
    /** Local variables are named apart from any global that comes later. */
    private readonly suffix: string = outer ? `${outer.suffix}l` : '',
  ) {
    this.finite = [...(outer?.finite ?? [])];
    this.all = [...(outer?.all ?? [])];
  }

  bind(isFinite: boolean): string {
    const name = (VARIABLES[this.all.length] ?? `N${this.all.length}`) + this.suffix;
    this.all.push(name);
    if (isFinite) this.finite.push(name);
    return name;
  }
}

export class LiteralGenerator {
  constructor(
    private readonly dice: Dice,
    private readonly withBounds: boolean,
    /** The predicates that rules may define, and those that they may read. */
    public heads: readonly Signature[],
    public readable: readonly Signature[],
    /** Terms that are known everywhere, such as constants and the step. */
    public known: readonly string[] = ['n'],
  ) {}

  simple(variables: readonly string[]): string {
    const { dice } = this;
    return dice.oneOf(
      [variables.length > 0 ? 12 : 0, () => dice.pick(variables)],
      [6, () => String(1 + dice.below(3))],
      [0.5, () => dice.pick(this.known)],
      [0.5, () => dice.pick(SYMBOLS)],
    );
  }

  /** Arithmetic may be undefined. Pools and intervals come only if `several` values are allowed. */
  term(scope: Scope, several = true): string {
    const { dice } = this;
    const simple = () => this.simple(scope.all);
    const small = () => dice.pick(['0', '1', '2', '3', '-1', '-2']);
    return dice.oneOf(
      [20, simple],
      [2, small],
      [
        4,
        () =>
          `${simple()}${dice.pick(['+', '-', '*', '/', '\\', '&', '?', '^'])}${dice.pick([simple(), '1', '2'])}`,
      ],
      [0.5, () => `(${simple()}-2)**${dice.pick(['2', '(-1)'])}`],
      [1, () => dice.pick([`-${simple()}`, `|${simple()}-2|`, `~${simple()}`, `6/(${simple()}-2)`])],
      [0.7, () => dice.pick([`f(${simple()})`, `(${simple()},${simple()})`])],
      [several ? 1.5 : 0, () => `(${simple()};${simple()})`],
      [
        several ? 1.5 : 0,
        () => `(${dice.pick(['1', small(), this.simple(scope.finite)])}..${this.simple(scope.finite)})`,
      ],
    );
  }

  headAtom(scope: Scope, pools = true): string {
    const { dice } = this;
    const simple = () => this.simple(scope.finite);
    return this.atom(dice.pick(this.heads), () =>
      dice.oneOf(
        [12, simple],
        [2, () => `|${this.term(scope, false)}|\\3+1`],
        [pools ? 1 : 0, () => `(${simple()};${simple()})`],
        [1, () => `1..${simple()}`],
      ),
    );
  }

  /** A positive atom that binds new variables. */
  binder(scope: Scope): string {
    const { dice } = this;
    const before = new Scope(scope);
    return this.atom(dice.pick([...this.readable, ['d', 1], ['d', 1], ['e', 2], ['w', 2]]), () =>
      dice.oneOf(
        [12, () => scope.bind(true)],
        [3, () => this.term(before)],
        [1.5, () => '_'],
        [0.7, () => dice.pick(['$+1', '3-$', '2*$', '-$', 'f($)', '($,_)']).replace('$', scope.bind(false))],
      ),
    );
  }

  /** A literal that binds nothing and, in a head, derives nothing. */
  test(scope: Scope, place: 'head' | 'body' = 'body', mayBeAnonymous = place === 'body'): string {
    const { dice } = this;
    const sign = place === 'body' && dice.chance(0.45) ? '' : dice.pick(['not ', 'not ', 'not ', 'not not ']);
    const argument = () => (mayBeAnonymous && dice.chance(0.12) ? '_' : this.term(scope));
    return dice.oneOf(
      [12, () => sign + this.atom(dice.pick(this.readable), argument)],
      [1, () => sign + this.atom(['e', 2], argument)],
      [3, () => `${sign}${this.term(scope)} ${dice.pick(RELATIONS)} ${this.term(scope)}`],
      [this.withBounds ? 1.5 : 0, () => sign + this.chain(scope)],
      [0.2, () => sign + dice.pick(['#true', '#false'])],
    );
  }

  /** Literals for a body or condition, in an order that binds before it uses. */
  conjunction(scope: Scope, least: number, most: number): string[] {
    const { dice } = this;
    return dice.several(least, most, () =>
      dice.oneOf(
        [5, () => this.binder(scope)],
        [4, () => this.test(scope)],
        [0.7, () => this.assignment(scope)],
        [this.withBounds ? 2 : 0, () => this.bounds(scope)],
      ),
    );
  }

  /** What `make` gives, with a condition that binds its local variables. */
  conditioned(outer: Scope, make: (scope: Scope) => string, least = 0): string {
    const scope = new Scope(outer);
    const condition = this.conjunction(scope, least, 2);
    return make(scope) + (condition.length > 0 ? ` : ${condition.join(', ')}` : '');
  }

  tuple(scope: Scope): string {
    return [this.term(scope), ...this.dice.several(0, 1, () => this.term(scope))].join(',');
  }

  aggregate(scope: Scope, place: 'head' | 'body'): string {
    const { dice } = this;
    const name = dice.pick(['', '', '#count', '#sum', '#sum', '#sum+', '#min', '#max']);
    const literal = (inner: Scope) =>
      place === 'head' && dice.chance(0.9) ? this.headAtom(inner) : this.test(inner, place, false);
    const element = (inner: Scope) => {
      if (name === '') return literal(inner);
      return place === 'head' ? `${this.tuple(inner)} : ${literal(inner)}` : this.tuple(inner);
    };
    const least = name !== '' && place === 'body' ? 1 : 0;
    return `${name}{ ${dice.several(dice.chance(0.03) ? 0 : 1, 3, () => this.conditioned(scope, element, least)).join('; ')} }`;
  }

  /** There is always a guard: clingo takes an aggregate without one as true, even under `not`. */
  guarded(scope: Scope, aggregate: string): string {
    const { dice } = this;
    const relation = () => dice.pick([...RELATIONS, '', '<=']);
    const left = dice.chance(0.6) ? `${this.term(scope)} ${relation()} ` : '';
    return left + aggregate + (dice.chance(left ? 0.3 : 1) ? ` ${relation()} ${this.term(scope)}` : '');
  }

  /** Its terms are never undefined: under `not`, clingo would take that as true in a chain, and only there. */
  private chain(scope: Scope): string {
    const { dice } = this;
    const simple = () => this.simple(scope.all);
    const term = () => dice.pick([simple(), simple(), simple(), `(${simple()};${simple()})`, '(1..2)']);
    return term() + dice.several(2, 3, () => ` ${dice.pick(RELATIONS)} ${term()}`).join('');
  }

  /** Comparisons that leave one or two new variables a few values. */
  private bounds(scope: Scope): string {
    const { dice } = this;
    const shape = dice.pick([
      '$ > LOW, $ LESS HIGH',
      'not $ < LOW, not HIGH LESS $',
      'HIGH >= $ > LOW',
      'LOW LESS 2*$+1, 3*$ LESS HIGH+4',
      '-$ LESS LOW, $+$ LESS HIGH',
      'LOW LESS $ < @ LESS HIGH',
      '$ >= LOW, @ > 0, $+2*@ LESS HIGH+1',
      '$ = LOW..2, $ < @, @-$ LESS 2',
      '$+@ = HIGH, $ > 0, LOW LESS @',
    ]);
    const [first, second] = [scope.bind(true), shape.includes('@') ? scope.bind(true) : ''];
    return shape
      .replaceAll('LOW', () => dice.pick(['-1', '0', '1']))
      .replaceAll('HIGH', () => dice.pick(['2', '3', 'n']))
      .replaceAll('LESS', () => dice.pick(['<', '<=']))
      .replaceAll('$', first)
      .replaceAll('@', second);
  }

  private assignment(scope: Scope): string {
    const value = this.term(scope);
    const name = scope.bind(false);
    return this.dice.pick([
      `${name} = ${value}`,
      `${value} = ${name}`,
      `${name}+1 = ${value}`,
      `(${name},1) = (${value},1)`,
    ]);
  }

  private atom([name, arity, step]: Signature, argument: () => string): string {
    const args = [...Array.from({ length: arity }, argument), ...(step ? [step] : [])];
    return args.length > 0 ? `${name}(${args.join(',')})` : name;
  }
}
