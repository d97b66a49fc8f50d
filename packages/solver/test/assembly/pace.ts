import { Pace } from '../../assembly/goals/cores/pace';
import { given } from './arguments';

/** Each of the given bounds took twice the work of the one before. */
export function doublingsFor(gap: f64): f64 {
  const bounds = given.floats('bounds');
  const pace = new Pace();
  let doublings = Infinity;
  for (let index = 0; index < bounds.length; index++)
    doublings = pace.doublingsFor(gap, f64(1000 << index), bounds[index]);
  return doublings;
}
