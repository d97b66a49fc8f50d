/** What an atom is from the outset if it is neither `TRUE_LITERAL` nor `FALSE_LITERAL`. AssemblyScript reads this file too. */
export const OPEN = -1;
