import { IntVector, UNLIMITED } from '@regatta/base';
import { ExternalValue, GroundProgram, HeadKind } from '@regatta/ir';
import { StepLoops } from '@regatta/verify';
import { solve } from '../packages/api/src/library';
import { LoopGuard } from '../packages/api/src/sources/loop-guard';

/** `b` is external in the base, and `a` rests on it. */
const stepping = (step, options = {}) =>
  solve(`#include <incmode>. #external b. a :- b. {c}. #program step(t). ${step}`, {
    imin: 3,
    imax: 3,
    models: 0,
    verify: true,
    ...options,
  });

test.each([
  ['at once', 'b :- a, t = 1.', 1],
  ['by a choice and a sum', '{b} :- 1 { a; c }, t = 2.', 2],
  ['by a disjunction', 'b; d :- a, t = 1. d :- b, t = 1. b :- d, t = 1.', 1],
  ['by way of a step between', 'd :- a, t = 1. b :- d, t = 2.', 2],
])('a loop that is closed through an external atom %s is refused', async (_, step, number) => {
  await expect(stepping(step, { verify: false })).rejects.toMatchObject({
    kind: 'program',
    message: expect.stringContaining(`step ${number} closes a positive loop through the external atom b`),
  });
});

test('steps whose answers have no atom that was defined late are not searched for loops', () => {
  const search = jest.spyOn(StepLoops.prototype, 'hasLoopThrough');
  const guard = new LoopGuard(UNLIMITED);
  for (let atom = 1; atom <= 50; atom++) {
    const step = new GroundProgram();
    step.external(atom + 1, ExternalValue.False);
    step.rule(HeadKind.Disjunction, IntVector.from([atom]), IntVector.from([atom + 1]));
    guard.addStep(step, atom);
    guard.checkAnswer(() => false);
  }
  expect([guard.needsAnswers, search.mock.calls.length]).toEqual([true, 0]);
  guard.checkAnswer(() => true);
  expect([guard.needsAnswers, search.mock.calls.length]).toEqual([false, 1]);
});

test.each([
  ['a rule without a loop', 'b :- c, t = 1.', {}, 2],
  ['a loop through negation', 'b :- not a, c, t = 1.', {}, 1],
  ['a loop inside the later step', 'b :- d, t = 1. d :- b, t = 1. d :- c, t = 1.', {}, 2],
  ['a loop that has support from outside', 'b :- a, t = 1. b :- c, t = 1. :- not c.', {}, 1],
  ['a loop that no answer uses', '{b} :- a, t = 1. :- a.', {}, 2],
  ['a loop through a past query', 'd :- b, query(t), t = 1. b :- d, t = 2.', {}, 2],
  ['a loop in supported models', 'b :- a, t = 1.', { suppModels: true }, 4],
])('an external atom may get %s', async (_, step, options, count) => {
  const { answers } = await stepping(step, options);
  expect(answers.filter(({ atoms }) => atoms.includes('query(2)'))).toHaveLength(count);
});
