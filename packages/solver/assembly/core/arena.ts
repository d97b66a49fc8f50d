/** Clauses of three or more literals, one after the other in one array. A clause is known by its offset. */
import { Ints, IntVector } from '@regatta/base/assembly';

export const enum Clause {
  /** The number of literals that propagation sees. */
  Size,
  Flags,
  /** Where the last search for a watch ended, as an offset from the clause (Gent). */
  Cursor,
  /** The first two literals are the watched ones. */
  Literals,
  Unwatched = Literals + 2,
}

/** The same layout as a struct, for propagation. */
@unmanaged
export class ClauseHead {
  size!: i32;
  flags!: i32;
  cursor!: i32;
  firstWatched!: i32;
  secondWatched!: i32;
}

export const enum Flag {
  None = 0,
  /** Follows from the other clauses, and may be deleted. */
  Learnt = 1,
  Garbage = 2,
  /** Came from another lane, and has not been of use yet. */
  Imported = 4,
  Vivified = 8,
  /** Eight bits count the recent conflicts that the clause took part in. */
  OneUse = 16,
  Uses = 255 * OneUse,
  /** Outlives the next round of deletion. */
  Protected = 1 << 20,
}

const GLUE_SHIFT = 12;
export const MAX_GLUE = 255;
/** The top bits of the flags count the literals that contraction hides. */
export const HIDDEN_SHIFT = 21;
export const MAX_HIDDEN = 2047;

export const NO_CLAUSE = 0;
/** Leaves the lowest offsets free to stand for other kinds of reason. */
export const FIRST_CLAUSE = 2;

export function glueOf(flags: i32): i32 {
  return (flags >> GLUE_SHIFT) & MAX_GLUE;
}

export function usesOf(flags: i32): i32 {
  return (flags & Flag.Uses) / Flag.OneUse;
}

export function withoutHidden(flags: i32): i32 {
  return flags & ((1 << HIDDEN_SHIFT) - 1);
}

export function withGlue(flags: i32, glue: i32): i32 {
  return (flags & ~(MAX_GLUE << GLUE_SHIFT)) | (min(glue, MAX_GLUE) << GLUE_SHIFT);
}

/** The offset after the clause's last literal, which is that of the next clause. */
export function endOf(words: Ints, clause: i32): i32 {
  return (
    clause + Clause.Literals + words[clause + Clause.Size] + (words[clause + Clause.Flags] >>> HIDDEN_SHIFT)
  );
}

export function createArena(): IntVector {
  const arena = new IntVector(1024);
  arena.resize(FIRST_CLAUSE, 0);
  return arena;
}

export function appendClause(arena: IntVector, literals: IntVector, flags: i32): i32 {
  arena.reserve(Clause.Literals + literals.length);
  const clause = arena.length;
  arena.data[clause + Clause.Size] = literals.length;
  arena.data[clause + Clause.Flags] = flags;
  arena.data[clause + Clause.Cursor] = Clause.Unwatched;
  arena.length = clause + Clause.Literals;
  arena.appendAll(literals);
  return clause;
}
