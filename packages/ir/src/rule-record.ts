/**
 * A rule is a record in one array: its kind and head size, its body size, its head, its body and, for a weight
 * rule, where its bound and then its weights are in a second array. AssemblyScript reads this file too.
 */
export const KIND_BITS = 2;
export const HEADER_SIZE = 2;

/** The first two are `HeadKind`'s. */
export const enum RuleKind {
  Disjunction,
  Choice,
  Weight,
}
