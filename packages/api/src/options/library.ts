/** The options that the library takes by their keys: none that writes a file or shapes printed output. */
import type { OptionTable } from '@regatta/base';
import { TRANSLATION_OPTIONS } from '@regatta/completion';
import { LANGUAGE_OPTIONS } from '@regatta/grounder';
import { PORTFOLIO_OPTIONS } from '@regatta/portfolio';
import { PREPROCESS_OPTIONS } from '@regatta/preprocess';
import { SEARCH_OPTIONS } from '@regatta/solver';
import { LIMIT_OPTIONS } from './general';
import { CHECKING_OPTIONS, REASONING_OPTIONS } from './reasoning';
import { FIXED_STEP_OPTIONS, STEP_OPTIONS } from './steps';

function without(table: OptionTable, ...keys: string[]): OptionTable {
  return Object.fromEntries(Object.entries(table).filter(([key]) => !keys.includes(key)));
}

export const LIBRARY_PROGRAM_OPTIONS: OptionTable = {
  dialect: LANGUAGE_OPTIONS.dialect,
  ifixed: FIXED_STEP_OPTIONS.ifixed,
  ...LIMIT_OPTIONS,
};

export const LIBRARY_SOLVER_OPTIONS: OptionTable = {
  ...without(REASONING_OPTIONS, 'number'),
  ...without(CHECKING_OPTIONS, 'proof'),
  ...STEP_OPTIONS,
  ...without(PORTFOLIO_OPTIONS, 'portfolio'),
  ...TRANSLATION_OPTIONS,
  ...PREPROCESS_OPTIONS,
  ...SEARCH_OPTIONS,
};
