import { Input, IntVector } from '@regatta/base/assembly';

export const given = new Input('call');

export function vectorOf(name: string): IntVector {
  const values = given.ints(name);
  const vector = new IntVector();
  vector.append(values, 0, values.length);
  return vector;
}
