/** Clauses of three or more literals, one after the other in one array. A clause is known by its offset. */
import { IntVector } from '@regatta/base';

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
}

const GLUE_SHIFT = 12;
export const MAX_GLUE = 255;
/** The top bits of the flags count the literals that contraction hides. */
export const HIDDEN_SHIFT = 20;
export const MAX_HIDDEN = 2047;

/** Leaves the lowest offsets free to stand for other kinds of reason. */
export const FIRST_CLAUSE = 2;

export function glueOf(flags: number): number {
  return (flags >> GLUE_SHIFT) & MAX_GLUE;
}

export function withGlue(flags: number, glue: number): number {
  return (flags & ~(MAX_GLUE << GLUE_SHIFT)) | (Math.min(glue, MAX_GLUE) << GLUE_SHIFT);
}

/** The offset after the clause's last literal, which is that of the next clause. */
export function endOf(words: Int32Array, clause: number): number {
  return (
    clause + Clause.Literals + words[clause + Clause.Size] + (words[clause + Clause.Flags] >> HIDDEN_SHIFT)
  );
}

export function createArena(): IntVector {
  const arena = new IntVector(1024);
  arena.resize(FIRST_CLAUSE);
  return arena;
}

/** Starts a clause at the end of the arena. Push its literals, and then close it. */
export function openClause(arena: IntVector, flags: number): number {
  arena.reserve(Clause.Literals);
  const clause = arena.length;
  arena.data[clause + Clause.Flags] = flags;
  arena.data[clause + Clause.Cursor] = Clause.Unwatched;
  arena.length = clause + Clause.Literals;
  return clause;
}

export function closeClause(arena: IntVector, clause: number): void {
  arena.data[clause + Clause.Size] = arena.length - clause - Clause.Literals;
}
