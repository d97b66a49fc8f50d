import { regatta } from '../support/regatta';

const verdictsOf = (text) => regatta('--verify', text).stdout.match(/^[svf] .*/gm);

test('each query of an incremental CNF gets its verdict, and a model or its failed assumptions', () => {
  expect(
    verdictsOf('c first\np inccnf\n1 2 0\na -1 0\n-2\n30 0\nc between\na -30 7 -1 0\n-1 0 -30 0\n'),
  ).toEqual(['s SATISFIABLE', 'v -1 2 0', 's UNSATISFIABLE', 'f -30 -1 0', 's UNSATISFIABLE', 'f 0']);
});

test.each([
  ['p inccnf\n1 0\na 1 x 0\n', 'Line 3'],
  ['p inccnf\n1 0\na 1\n', 'cut off'],
  ['p inccnf 3 1\n', "the end of the 'p' line"],
])('%j is refused', (text, words) => {
  expect(regatta('', text)).toMatchObject({ exit: 1, stderr: expect.stringContaining(words) });
});
