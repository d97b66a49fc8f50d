/** Bits that say what a variable stands for. AssemblyScript reads this file too. */
export const enum Role {
  /** An atom, or a variable of a formula. These determine all other variables. */
  Atom = 1,
  Body = 2,
  /** Occurs in no constraint any more; its value in a lane's model means nothing. */
  Eliminated = 4,
  /** Only helps to restate a weight constraint that is there too. */
  Counter = 8,
}
