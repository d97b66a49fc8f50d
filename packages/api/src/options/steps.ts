/** Options for incremental programs. */
import { flag, integer, oneOf, type OptionTable } from '@regatta/base';

export const FIXED_STEP_OPTIONS = {
  ifixed: { type: integer(), help: 'Ground an incremental program as it stands at step N, in one pass' },
  ibase: flag('Ground only the static part of an incremental program'),
} satisfies OptionTable;

export const STEP_OPTIONS = {
  imin: { type: integer(), help: 'Take at least N steps' },
  imax: { type: integer(), help: 'Take at most N steps' },
  istop: {
    type: oneOf('SAT', 'UNSAT'),
    help: 'Stop after a step with an answer (SAT, unless the program says otherwise) or with none',
  },
  iquery: { type: integer(1), help: 'Only ground the steps before step N, and start solving there' },
  ilearnt: {
    type: oneOf('keep', 'forget'),
    default: 'keep',
    help: 'What becomes of learnt clauses between steps',
  },
  iheuristic: {
    type: oneOf('keep', 'forget'),
    default: 'forget',
    help: 'What becomes of heuristic scores and phases between steps',
  },
} satisfies OptionTable;
