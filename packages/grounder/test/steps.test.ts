import { ground, recorded } from './helpers';

function stepsOf(program, numbers, dialect = 3) {
  const { grounder, steps } = recorded(program, { dialect });
  for (const number of numbers) grounder.groundStep(number);
  return steps;
}

test('each step adds only its slice, also for a rule that does not mention the step', () => {
  expect(stepsOf('#cumulative t. {p(t)}. :- p(X), p(Y), X < Y.', [1, 2, 3])).toEqual([
    ['{p(1)}:-'],
    ['{p(2)}:-', ':-p(1),p(2)'],
    ['{p(3)}:-', ':-p(1),p(3)', ':-p(2),p(3)'],
  ]);
});

test('volatile rules hang on a guard that the next step releases', () => {
  expect(stepsOf('{a}. #volatile t. v(t). :- a.', [1, 2])).toEqual([
    ['{a}:-', 'v(1):-#2', ':-#2,a', 'true #2'],
    ['v(2):-#4', ':-#4,a', 'release #2', 'true #4'],
  ]);
});

test('steps that are passed over have no volatile rules', () => {
  expect(stepsOf('#cumulative t. {p(t)}. #volatile t. :- p(t).', [2])).toEqual([
    ['{p(1)}:-', '{p(2)}:-', ':-#2,p(2)', 'true #2'],
  ]);
});

test('incmode starts at 0, and query(t) holds for its step alone', () => {
  const program = '#include <incmode>. #program step(t). {p(t)}. #program check(t). :- query(t), not p(t).';
  expect(stepsOf(program, [0, 1], 5)).toEqual([
    [':-query(0)', 'true query(0)'],
    ['{p(1)}:-', ':-query(1),not p(1)', 'release query(0)', 'true query(1)'],
  ]);
});

test('in one go, only the last step has volatile rules, and the base may stand alone', () => {
  const program = 'b. #cumulative t. c(t). #volatile t. v(t).';
  expect(ground(program, { dialect: 3, slices: { steps: 2 } })).toEqual(['b.', 'c(1).', 'c(2).', 'v(2).']);
  expect(ground(program, { dialect: 3, slices: { baseOnly: true } })).toEqual(['b.']);
});

test('an atom of an earlier step cannot get another rule, unless it is external', () => {
  expect(() => stepsOf('#cumulative t.\n{p(t)}.\nany :- p(t).', [1, 2])).toThrow(
    /redefinition of any, an atom of an earlier step, in:\ntest.lp:3:1: any :- p\(t\)\./,
  );
  expect(stepsOf('#cumulative t. #external e(t). {p(t)}. e(t-1) :- p(t), t > 1.', [1, 2])[1]).toContain(
    'e(1):-p(2)',
  );
});

test('classical negation and hiding reach the atoms of later steps', () => {
  const steps = stepsOf('#hide q(X). #cumulative t. {p(t)}. {-p(t-1)}. {q(t)}.', [1, 2]);
  expect(steps[1]).toContain(':-p(1),-p(1)');
  expect(steps[1]).toContain('{#6}:-');
});

test('a cost that a later step repeats is not counted again', () => {
  const steps = stepsOf('#include <incmode>. #program step(t). {p(t)}. :~ p(t). [1]', [1, 2], 5);
  const [, atom] = /^minimize@0\[(#\d+)=1\]$/.exec(steps[1].find((line) => line.startsWith('minimize')));
  expect(steps[1]).toContain(`${atom}:-p(2),not p(1)`);
});
