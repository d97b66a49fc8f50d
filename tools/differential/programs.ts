import { Dice } from './dice';
import { LiteralGenerator, Scope, type Signature } from './literals';

const PREDICATES: readonly Signature[] = [
  ['p', 1],
  ['a', 0],
  ['q', 1],
  ['-p', 1],
  ['b', 0],
  ['r', 2],
  ['c', 0],
  ['s', 1],
];

/** A program and the options to solve it with. The `fixed` statements make its answers comparable. */
export interface Trial {
  readonly fixed: readonly string[];
  readonly statements: readonly string[];
  readonly options: readonly string[];
  readonly isIncremental?: boolean;
}

/** `withBounds` adds chains of comparisons, and variables that only comparisons bind. */
export function randomTrial(seed: number, withBounds: boolean): Trial {
  const dice = new Dice(seed);
  const generator = new ProgramGenerator(dice, withBounds);
  return dice.chance(0.12) ? generator.incrementalTrial() : generator.trial();
}

class ProgramGenerator {
  private readonly predicates: Signature[];
  private readonly literals: LiteralGenerator;

  constructor(
    private readonly dice: Dice,
    withBounds: boolean,
  ) {
    this.predicates = PREDICATES.filter((_, index) => index < 2 || dice.chance(0.5));
    this.literals = new LiteralGenerator(dice, withBounds, this.predicates, this.predicates);
  }

  trial(): Trial {
    const { dice, literals, predicates } = this;
    const statements = [
      ...this.facts(),
      `{ ${dice.several(1, 3, () => literals.headAtom(new Scope())).join('; ')} }.`,
    ];
    // In a layered program most rules read only what earlier ones define; in the others, recursion is the rule.
    const isLayered = dice.chance(0.5);
    for (let count = 2 + dice.below(5); count > 0; count--) {
      const layer = 1 + dice.below(predicates.length - 1);
      literals.heads = isLayered ? [predicates[layer]] : predicates;
      literals.readable = isLayered ? predicates.slice(0, layer) : predicates;
      statements.push(this.rule());
    }
    literals.heads = literals.readable = predicates;
    const extra = dice.oneOf<Trial>(
      [6, () => ({ fixed: [], statements: [], options: [] })],
      [2, () => this.costs()],
      [2, () => ({ fixed: [], statements: dice.several(1, 3, () => this.show()), options: [] })],
      [1, () => ({ fixed: [], statements: this.externals(), options: [] })],
      [1, () => ({ fixed: [], statements: dice.several(1, 3, () => this.edge()), options: [] })],
      [0.5, () => ({ fixed: [], statements: [this.heuristic()], options: ['--heuristic=Domain'] })],
      [1, () => this.projection()],
    );
    return { ...extra, statements: [...statements, ...extra.statements] };
  }

  /** Three steps are solved whatever their results. Each statement names its part, so any can be left out. */
  incrementalTrial(): Trial {
    const { dice, literals } = this;
    const at = (step: string) => this.predicates.map(([name, arity]): Signature => [name, arity, step]);
    const part = (heading: string, heads: Signature[], readable: Signature[], least: number) => {
      literals.heads = heads;
      literals.readable = readable;
      const rules = [`{ ${literals.headAtom(new Scope())} }.`, ...dice.several(least, 2, () => this.rule())];
      return rules.map((rule) => `#program ${heading}. ${rule}`);
    };
    const base = part('base', at('0'), at('0'), 0);
    literals.known = ['t'];
    const step = part('step(t)', at('t'), [...at('t'), ...at('t-1')], 1);
    const check = part('check(t)', [['goal', 0, 't']], [...at('t'), ['query', 0, 't']], 0);
    const fixed = ['#include <incmode>. #const imin = 3. #const imax = 3.'];
    return {
      fixed,
      statements: [...this.facts(), ...base, ...step, ...check],
      options: [],
      isIncremental: true,
    };
  }

  private facts(): string[] {
    const { dice } = this;
    const node = () => 1 + dice.below(3);
    return [
      `#const n = ${node()}.`,
      dice.pick(['d(1..3).', 'd(1;2).', 'd(1..n;a).', 'd(1;2;f(1);(1,2)).']),
      ...dice.several(1, 4, () => `e(${node()},${node()}).`),
      ...dice.several(1, 3, () => `w(${node()},${dice.below(7) - 3}).`),
    ];
  }

  private body(scope: Scope, least = 0): string[] {
    const { dice, literals } = this;
    const body = literals.conjunction(scope, least, 2);
    const sign = () => dice.pick(['', '', '', '', 'not ', 'not not ']);
    const complex = () =>
      dice.oneOf(
        [5, () => sign() + literals.guarded(scope, literals.aggregate(scope, 'body'))],
        [3, () => literals.conditioned(scope, (inner) => literals.test(inner), 1)],
        [1.5, () => `${literals.aggregate(scope, 'body')} = ${scope.bind(false)}`],
      );
    return [...body, ...dice.several(0, dice.pick([0, 1, 1, 2]), complex)];
  }

  private rule(): string {
    const { dice, literals } = this;
    const scope = new Scope();
    const body = this.body(scope);
    // clingo loses members of a pool before the colon of a disjunct.
    const disjunct = (inner: Scope) =>
      dice.chance(0.9) ? literals.headAtom(inner, inner === scope) : literals.test(inner, 'head');
    const choice = () => `{ ${dice.several(1, 2, () => literals.conditioned(scope, disjunct)).join('; ')} }`;
    const head = dice.oneOf(
      [10, () => literals.headAtom(scope)],
      [3, choice],
      [2, () => literals.guarded(scope, literals.aggregate(scope, 'head'))],
      [1.5, () => dice.several(2, 3, () => disjunct(scope)).join(' | ')],
      [1.5, () => dice.several(1, 2, () => literals.conditioned(scope, disjunct)).join('; ')],
      [body.length > 1 ? 2 : 0, () => ''],
      [body.length > 0 ? 0.5 : 0, () => literals.test(scope, 'head')],
    );
    return body.length > 0 ? `${head} :- ${body.join('; ')}.` : `${head}.`;
  }

  /** `start` with a body, and what follows the period. */
  private directive(start: (scope: Scope) => string, end?: (scope: Scope) => string): string {
    const scope = new Scope();
    const body = this.body(scope, 1).join('; ');
    return `${start(scope)} ${body}.${end ? ` [${end(scope)}]` : ''}`;
  }

  private costs(): Trial {
    const { dice, literals } = this;
    const cost = (scope: Scope) =>
      [
        literals.term(scope) + dice.pick(['', '@0', '@1', '@(0;1)']),
        ...dice.several(0, 1, () => literals.term(scope)),
      ].join(',');
    const elements = () => dice.several(1, 2, () => literals.conditioned(new Scope(), cost)).join('; ');
    const statement = () =>
      dice.chance(0.5)
        ? this.directive(() => ':~', cost)
        : `${dice.pick(['#minimize', '#maximize'])}{ ${elements()} }.`;
    // Both priorities exist whatever a grounder simplifies away.
    const fixed = ['{ zero }. :- zero. :~ not zero. [0@(0;1),zero]'];
    return { fixed, statements: dice.several(1, 3, statement), options: ['--opt-mode=enum'] };
  }

  private show(): string {
    const { dice, literals } = this;
    return dice.oneOf(
      [3, () => `#show ${dice.pick(this.predicates).join('/')}.`],
      [1, () => '#show.'],
      [
        3,
        () =>
          this.directive((scope) => `#show ${dice.pick([literals.term(scope), literals.headAtom(scope)])} :`),
      ],
    );
  }

  /** The external atoms have a predicate of their own: how rules for one override it depends on simplifications. */
  private externals(): string[] {
    const { dice, literals } = this;
    const value = dice.pick(['', ' [true]', ' [false]', ' [free]', ' [release]']);
    const atom = dice.pick(['x(1..2)', 'x(X) : d(X)', 'x(X) : e(X,_), not w(X,1)']);
    literals.readable = [['x', 1], ['x', 1], ...this.predicates];
    return [`#external ${atom}.${value}`, this.rule(), this.rule()];
  }

  private edge(): string {
    const arc = (scope: Scope) => `${this.literals.simple(scope.all)},${this.literals.term(scope)}`;
    return this.directive((scope) => `#edge (${this.dice.several(1, 2, () => arc(scope)).join('; ')}) :`);
  }

  private heuristic(): string {
    const modifier = this.dice.pick(['level', 'sign', 'factor', 'init', 'true', 'false']);
    return this.directive(
      (scope) => `#heuristic ${this.literals.headAtom(scope)} :`,
      (scope) => `${this.literals.term(scope)}@${this.dice.below(3)}, ${modifier}`,
    );
  }

  /** Only what is projected on is shown, since the rest of a projected answer is arbitrary. */
  private projection(): Trial {
    const { dice } = this;
    const [name, arity] = dice.pick(this.predicates);
    const byPattern = arity === 1 && dice.chance(0.5);
    const projected = byPattern ? `${name}(X) : d(X)` : `${name}/${arity}`;
    const shown = byPattern ? `#show ${name}(X) : ${name}(X), d(X).` : `#show ${projected}.`;
    return {
      fixed: [`{ zero }. #project zero/0. #project ${projected}. #show zero/0. ${shown}`],
      statements: [],
      options: ['--project'],
    };
  }
}
