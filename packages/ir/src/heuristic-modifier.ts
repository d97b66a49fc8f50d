/** What a `#heuristic` statement changes. AssemblyScript reads this file too. */
export const enum HeuristicModifier {
  Level,
  Sign,
  Factor,
  Init,
  True,
  False,
}
