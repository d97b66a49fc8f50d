/** The ground program means the same as rules for the solver, as text and as reified facts. */
import { ReadBack } from '../tools/ci/read-back';

const readBack = new ReadBack(60);

/** Reads the facts of `--reify`. */
const INTERPRETER = {
  name: 'interpreter.lp',
  content: `
    tested(F) :- rule(_,pos(F)).
    tested(F) :- tested(conjunction(S)), set(S,(pos(F);neg(F))).
    holds(conjunction(S)) :- tested(conjunction(S)), holds(F) : set(S,pos(F)); not holds(F) : set(S,neg(F)).
    holds(sum(Low,List,High)) :- tested(sum(Low,List,High)),
      Low <= #sum { W,I : wlist(List,I,pos(F),W), holds(F); W,I : wlist(List,I,neg(F),W), not holds(F) } <= High.
    derived(H) :- rule(pos(H),pos(B)), holds(B).
    holds(atom(A)) :- derived(atom(A)).
    holds(F) : set(S,pos(F)) :- derived(disjunction(S)).
    { holds(F) : wlist(List,_,pos(F),_) } :- derived(sum(_,List,_)).
    :- derived(false).
    :~ minimize(P,List), wlist(List,I,pos(F),W), holds(F). [W@P,I]
    :~ minimize(P,List), wlist(List,I,neg(F),W), not holds(F). [W@P,I]
    #show. #show holds(atom(A)) : holds(atom(A)).`,
};

/** A dialect, a program, and its answers or its optimum. */
const PROGRAMS = [
  [3, '1 { a, b, c } 2. :- 2 [ a, b=2, not c ] 3. #hide c.', ['', 'a', 'a b']],
  [
    3,
    '{ a, b }. c. low :- #min [ a=1, b=3, c=5 ] 3. top(M) :- M = #max [ a=1, b=3, c=0 ]. #hide c.',
    ['a b low top(3)', 'a low top(1)', 'b low top(3)', 'top(0)'],
  ],
  [3, '#even { a, b, c }. :- 2 #avg [ a=1, b=1, c=5 ], c.', ['', 'a b']],
  [3, 'a | b. a :- b. -c :- a. { c }.', ['-c a']],
  [3, '{ s }. a :- 1 { b, s }. b :- a.', ['', 'a b s']],
  [3, '{ a, b }. c. :- a, b. #maximize [ a=2@1, b=3@1 ]. #minimize [ c=4@2 ].', '4 2'],
  [5, '{ p(1..2) }. all :- q(X) : p(X). q(1).', ['all p(1) q(1)', 'all q(1)', 'p(1) p(2) q(1)', 'p(2) q(1)']],
  [5, '{ c(1..2) }. p(X) : c(X). #show p/1.', ['p(1)', 'p(1)', 'p(2)', 'p(2)']],
  [5, 'p(1..2) : c; q. c.', ['c p(1) p(2)', 'c q']],
  [5, '{ -a; b }. odd :- #count { 1 : -a; 2 : b } != 1. #show x : -a.', ['-a b odd x', '-a x', 'b', 'odd']],
  [5, 'a :- not not a. b :- not #count { 1 : not b } >= 1, a.', ['', 'a', 'a b']],
  [5, '{ p(1..3) }. :- #max { X : p(X) } != 2. :- not p(_).', ['p(1) p(2)', 'p(2)']],
  [5, '{ a; b }. :~ a. [-2@1] :~ b. [-2@1] :~ b, not a. [-1@0]', '-2 -1'],
  // Not monotone: reading "a is false" as "not a" would lose these answers.
  [5, 'a :- #sum { 1 : b; -1 : a } >= 0. b :- a.', ['a b']],
  [5, 'a :- #count { 1 : a; 2 : b } != 1. a :- b. b :- a.', ['a b']],
  [5, 'a :- b : a. b :- a.', ['a b']],
];

describe.each(PROGRAMS)('dialect %i: %s', (dialect, content, expected) => {
  const program = { inputs: [{ name: 'test.lp', content }], options: ['0', `--dialect=${dialect}`] };
  const result = Array.isArray(expected) ? { answers: expected } : { optimum: expected };

  test('directly', async () => expect(await readBack.solve(program)).toMatchObject(result));

  test('through text', async () => expect(await readBack.throughText(program)).toMatchObject(result));

  if (dialect === 3) {
    test('through reification', async () => {
      const { answers, optimum } = await readBack.withAllAtomsShown(program);
      const found = await readBack.throughReification(program, INTERPRETER);
      expect(found.answers).toEqual(answers);
      expect(found.optimum).toBe(optimum);
    });
  }
});
