import { integer, numbers, yesOrNo, type OptionTable, type ValueType } from '@regatta/base';

/** Any of these may be `Infinity`. */
export interface Effort {
  readonly rounds: number;
  /** A variable with more clauses than this of both signs is not eliminated. */
  readonly cutoff: number;
  readonly seconds: number;
  /** Whether work is limited in proportion to the problem's size. */
  readonly isBudgeted: boolean;
  /** clasp's level, or 0. From 1 only its techniques run: 2 adds blocked clauses within the cutoff, and 3 all of them. */
  readonly level: number;
  /** Nothing is done to a problem with more clauses, or with a greater percentage of variables that must stay. */
  readonly mostClauses: number;
  readonly mostFrozen: number;
  readonly sparesPrograms?: boolean;
  /** How many clauses the elimination of a variable may add. */
  readonly growth: number;
  /** Whether further rounds follow while the search goes on. */
  readonly repeats?: boolean;
}

const FULL: Effort = {
  rounds: Infinity,
  cutoff: Infinity,
  seconds: Infinity,
  isBudgeted: false,
  level: 0,
  growth: 0,
  mostClauses: Infinity,
  mostFrozen: Infinity,
};
const SYNTAX = 'auto|rounds|yes|no|formulas|N1[,N2,N3]|LEVEL,KEY=N...';
const CLASPS_MOST_CLAUSES = 4_000_000;

function claspsEffort(text: string): Effort | undefined {
  if (!/^[1-3](,(iter|occ|time|frozen|size|clause)[=:](\d+|-1))+$/.test(text)) return undefined;
  const [level, ...pairs] = text.split(',').map((pair) => pair.split(/[=:]/));
  const limits = new Map(pairs.map(([key, value]) => [key, Number(value) > 0 ? Number(value) : Infinity]));
  const thousands = limits.get('size') ?? limits.get('clause');
  return {
    ...FULL,
    level: Number(level[0]),
    rounds: limits.get('iter') ?? Infinity,
    cutoff: limits.get('occ') ?? Infinity,
    seconds: limits.get('time') ?? Infinity,
    mostFrozen: limits.get('frozen') ?? Infinity,
    mostClauses: thousands === undefined ? CLASPS_MOST_CLAUSES : 1000 * thousands,
  };
}

/** What clasp does where its configuration is silent. */
const ON_FORMULAS: Effort = {
  ...FULL,
  level: 2,
  rounds: 20,
  cutoff: 25,
  seconds: 120,
  mostClauses: CLASPS_MOST_CLAUSES,
  sparesPrograms: true,
};

const effort: ValueType<Effort> = {
  syntax: SYNTAX,
  parse(text) {
    if (text === 'auto' || text === 'rounds')
      return { ...FULL, cutoff: 100, isBudgeted: true, repeats: text === 'rounds' };
    if (text === 'formulas') return ON_FORMULAS;
    const limits = numbers(SYNTAX, 1, integer(-1), integer(-1), integer(-1)).parse(text);
    if (limits) {
      const [rounds, cutoff = Infinity, seconds = Infinity] = limits.map((limit) =>
        limit < 0 ? Infinity : limit,
      );
      return { ...FULL, rounds, cutoff, seconds };
    }
    const isOn = yesOrNo.parse(text);
    return isOn === undefined ? claspsEffort(text) : { ...FULL, rounds: isOn ? Infinity : 0 };
  },
};

export const PREPROCESS_OPTIONS = {
  satPrepro: {
    type: effort,
    default: 'auto',
    implicit: 'yes',
    help:
      'Simplify the clauses: within a budget if the search goes on (auto), and then again and again (rounds); else before the search, fully (yes) or for N1 rounds and N3 seconds, ' +
      'sparing variables with over N2 clauses of each sign; -1 lifts a limit. A LEVEL from 1 to 3 with keys is as in clasp: ' +
      'only subsumption, variable elimination and, from 2, blocked clauses, within iter, occ, time, frozen and size; ' +
      'formulas is 2,iter=20,occ=25,time=120 on a formula, and no on a program',
  },
  breakSymmetries: {
    type: yesOrNo,
    implicit: 'yes',
    help: 'Rule out symmetric copies of solutions when any one will do; the default with --sat-prepro=auto',
  },
} as const satisfies OptionTable;
