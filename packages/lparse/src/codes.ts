/** The numbers that start the lines of the two formats. */
import { ExternalValue } from '@regatta/ir';

export const enum LparseRule {
  End = 0,
  Basic = 1,
  Cardinality = 2,
  Choice = 3,
  Weight = 5,
  Minimize = 6,
  Disjunctive = 8,
  // clasp's extensions.
  Step = 90,
  External = 91,
  Release = 92,
}

/** By the number that an `LparseRule.External` line has for each. */
export const LPARSE_EXTERNAL_VALUES = [ExternalValue.False, ExternalValue.True, ExternalValue.Free];

/** Head kinds, external values and heuristic modifiers are numbered as in our own enums. */
export const enum AspifStatement {
  End,
  Rule,
  Minimize,
  Project,
  Output,
  External,
  Assume,
  Heuristic,
  Edge,
  Theory,
  Comment,
}

export const enum AspifBody {
  Plain,
  Weight,
}
