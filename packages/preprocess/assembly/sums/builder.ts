/** The host's `ProblemBuilder`, which has the problem's variables, and brings what it is given to normal form. */
import { Floats, Ints } from '@regatta/base/assembly';

export declare function newVariable(role: i32): i32;
export declare function addShortClause(first: i32, second: i32, third: i32): void;
export declare function addDisjunction(head: i32, literals: Ints, count: i32): void;
export declare function addSum(
  head: i32,
  literals: Ints,
  weights: Floats,
  start: i32,
  end: i32,
  bound: f64,
): void;
