import { integer, numbers, yesOrNo, type OptionTable, type ValueType } from '@regatta/base';

/** Any of these may be `Infinity`. */
export interface Effort {
  readonly rounds: number;
  /** A variable with more clauses than this of both signs is not eliminated. */
  readonly cutoff: number;
  readonly seconds: number;
  /** Whether work is limited in proportion to the problem's size. */
  readonly isBudgeted: boolean;
}

const FULL: Effort = { rounds: Infinity, cutoff: Infinity, seconds: Infinity, isBudgeted: false };
const SYNTAX = 'auto|yes|no|N1[,N2,N3]';

const effort: ValueType<Effort> = {
  syntax: SYNTAX,
  parse(text) {
    if (text === 'auto') return { ...FULL, cutoff: 100, isBudgeted: true };
    const limits = numbers(SYNTAX, 1, integer(-1), integer(-1), integer(-1)).parse(text);
    if (limits) {
      const [rounds, cutoff = Infinity, seconds = Infinity] = limits.map((limit) =>
        limit < 0 ? Infinity : limit,
      );
      return { ...FULL, rounds, cutoff, seconds };
    }
    const isOn = yesOrNo.parse(text);
    return isOn === undefined ? undefined : { ...FULL, rounds: isOn ? Infinity : 0 };
  },
};

export const PREPROCESS_OPTIONS = {
  satPrepro: {
    type: effort,
    default: 'auto',
    implicit: 'yes',
    help:
      'Simplify the clauses before the search: within a budget (auto), fully (yes), or for N1 rounds and N3 seconds, ' +
      'sparing variables with over N2 clauses of each sign; -1 lifts a limit',
  },
  breakSymmetries: {
    type: yesOrNo,
    implicit: 'yes',
    help: 'Rule out symmetric copies of solutions when any one will do; the default with --sat-prepro=auto',
  },
} as const satisfies OptionTable;
