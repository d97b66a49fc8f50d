import type { Random } from '@regatta/base';
import { ExternalValue } from '@regatta/ir';
import type { Rule, Statement } from './statements';

const HUGE = Number.MAX_SAFE_INTEGER;

export function several<T>(count: number, make: () => T): T[] {
  return Array.from({ length: count }, make);
}

/** Steps over the atoms from 1 to `atomCount`, which keep to the rule that a positive loop never spans steps. */
export function randomSteps(random: Random, atomCount: number, stepCount: number): Statement[][] {
  const externals = new Set<number>();
  let known = 0;
  return several(stepCount, () => 0).map((_, step) => {
    const first = known + 1;
    known = step === stepCount - 1 ? atomCount : Math.max(known + random.below(atomCount - known + 1), 1);
    const own = several(known - first + 1, () => 0).map((_, index) => first + index);
    return new StepMaker(random, own, known, externals, stepCount > 1).make();
  });
}

class StepMaker {
  private readonly negativeShare: number;
  private readonly definesOldAtoms: boolean;
  private heads: number[] = [];

  constructor(
    private readonly random: Random,
    private readonly own: number[],
    private readonly known: number,
    private readonly externals: Set<number>,
    private readonly isOneOfSeveral: boolean,
  ) {
    this.negativeShare = random.pick([0.1, 0.3, 0.5]);
    this.definesOldAtoms = externals.size > 0 && random.chance(0.5);
  }

  make(): Statement[] {
    const { random, own, externals } = this;
    const declared = own.filter(() => random.chance(this.isOneOfSeveral ? 0.3 : 0.05));
    const revalued = [...externals].filter(() => random.chance(0.4));
    const statements: Statement[] = [...declared, ...revalued].map((atom) => {
      const value = random.pick([0, 0, 1, 1, 2, 2, 3]);
      if (value === ExternalValue.Released) externals.delete(atom);
      else externals.add(atom);
      return { kind: 'external', atom, value };
    });
    this.heads = [
      ...own.filter((atom) => !declared.includes(atom) || random.chance(0.1)),
      ...[...externals].filter((atom) => this.definesOldAtoms && !own.includes(atom)),
    ];
    const rules = this.heads.length === 0 ? [] : this.rules();
    for (const atom of rules.flatMap(({ head }) => head)) externals.delete(atom);
    return [...statements, ...rules, ...this.directives()];
  }

  private rules(): Rule[] {
    const { random, heads } = this;
    const makers = [
      ...several(4, () => () => this.plainRule('disjunction', 1)),
      ...several(random.below(3), () => () => this.plainRule('choice', 1 + random.below(3))),
      ...several(random.below(3), () => () => this.weightRule()),
      ...several(
        random.pick([0, 0, 1, 4]),
        () => () => this.plainRule('disjunction', random.pick([2, 2, 3, 4, 12])),
      ),
      ...several(random.below(2), () => () => this.plainRule('disjunction', 0)),
    ];
    const rules = several(1 + random.below(3 * heads.length), () => random.pick(makers)());
    for (const { kind, head } of [...rules]) {
      if (kind !== 'disjunction' || head.length < 2 || random.chance(0.7)) continue;
      rules.splice(random.below(rules.length + 1), 0, { ...this.plainRule(kind, head.length), head });
    }
    const guess: Rule = { kind: 'choice', head: heads.filter(() => random.chance(0.4)), body: [] };
    if (random.chance(0.7)) rules.splice(random.below(rules.length), 0, guess);
    return rules;
  }

  private plainRule(kind: 'disjunction' | 'choice', headSize: number): Rule {
    const { random } = this;
    const head = several(headSize, () => random.pick(this.heads));
    const bodySize = random.pick(
      headSize === 1 ? [1, 1, 1, 2, 2, 2, 3, 0] : headSize === 0 ? [1, 2, 3, 3] : [0, 1, 2],
    );
    return { kind, head, body: several(bodySize, () => this.bodyLiteral()) };
  }

  private weightRule(): Rule {
    const { random } = this;
    const body = several(random.below(8), () => this.bodyLiteral());
    const scale = random.pick([
      [1],
      [1],
      [0, 1, 2, 3],
      [1, 5, 12, 30],
      [HUGE, HUGE - 1, 2 ** 52, 2 ** 51 + 1, 1],
    ]);
    const weights = body.map(() => random.pick(scale));
    const someWeights = weights.reduce((sum, weight) => sum + weight * random.below(2), random.below(2));
    return {
      kind: 'weight',
      head: [random.pick(this.heads)],
      body,
      weights,
      bound: Math.min(someWeights, HUGE),
    };
  }

  private bodyLiteral(): number {
    const literal = this.literal(this.negativeShare);
    return this.definesOldAtoms && literal > 0 && !this.heads.includes(literal) ? -literal : literal;
  }

  private literal(negativeShare = 0.4): number {
    return (1 + this.random.below(this.known)) * (this.random.chance(negativeShare) ? -1 : 1);
  }

  private directives(): Statement[] {
    const { random } = this;
    const atom = () => this.literal(0);
    const condition = () => several(random.below(3), () => this.literal());
    const literalOrAlways = () => (random.chance(0.05) ? 0 : this.literal());
    const sometimes = (probability: number, most: number, make: () => Statement) =>
      several(random.chance(probability) ? 1 + random.below(most) : 0, make);
    return [
      ...sometimes(0.9, 6, () => ({ kind: 'show', symbol: random.below(8), literal: literalOrAlways() })),
      ...sometimes(0.5, 3, () => {
        const body = several(random.below(6), literalOrAlways);
        const scale = random.pick([[1], [-3, -1, 0, 1, 2, 7], [-3, 1, 2, 7], [HUGE, -HUGE, HUGE - 1, 1]]);
        return {
          kind: 'minimize',
          priority: random.below(3) - 1,
          body,
          weights: body.map(() => random.pick(scale)),
        };
      }),
      ...sometimes(0.15, 2, () => ({ kind: 'assume', literal: this.literal() })),
      ...sometimes(0.2, 2, () => ({ kind: 'project', atoms: several(random.below(4), atom) })),
      ...sometimes(0.1, 6, () => ({
        kind: 'edge',
        from: random.below(4),
        to: random.below(4),
        body: [this.literal(), ...condition()],
      })),
      ...sometimes(0.2, 4, () => ({
        kind: 'heuristic',
        atom: atom(),
        modifier: random.below(6),
        bias: random.below(5) - 2,
        priority: random.below(2),
        body: condition(),
      })),
    ];
  }
}
