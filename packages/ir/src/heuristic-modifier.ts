/** What a `#heuristic` statement changes. AssemblyScript reads this file too. */
export const enum HeuristicModifier {
  Level,
  Sign,
  Factor,
  Init,
  True,
  False,
}

/** How programs spell each of them. */
export const HEURISTIC_MODIFIERS = ['level', 'sign', 'factor', 'init', 'true', 'false'];
