import { resolveOptions } from '@regatta/base';
import { SEARCH_OPTIONS } from '../src';

test.each([
  ['restarts', 'luby,10', 'L,10'],
  ['restarts', 'fixed,10', 'F,10'],
  ['restarts', 'add,10,5', '+,10,5'],
  ['restarts', 'F,umax', 'F,4294967295'],
  ['delCfl', 'Luby,imax,umax', 'L,2147483647'],
  ['saveProgress', 'umax', 'no'],
  ['saveProgress', '-1', 'no'],
  ['saveProgress', 'imax', '2147483647'],
])("%s takes clasp's %s as %s", (key, theirs, ours) => {
  const valueOf = (text) => resolveOptions(SEARCH_OPTIONS, { [key]: text })[key];
  expect(valueOf(theirs)).toEqual(valueOf(ours));
});
