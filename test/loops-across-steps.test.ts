import { solve } from '../packages/api/src/library';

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
  ['by way of a step between', 'd :- a, t = 1. b :- d, t = 2.', 2],
])('a loop that is closed through an external atom %s is refused', async (_, step, number) => {
  await expect(stepping(step)).rejects.toMatchObject({
    kind: 'program',
    message: expect.stringContaining(`step ${number} closes a positive loop through the external atom b`),
  });
});

test.each([
  ['a rule without a loop', 'b :- c, t = 1.', {}, 2],
  ['a loop through negation', 'b :- not a, c, t = 1.', {}, 1],
  ['a loop inside the later step', 'b :- d, t = 1. d :- b, t = 1. d :- c, t = 1.', {}, 2],
  ['a loop in supported models', 'b :- a, t = 1.', { suppModels: true }, 4],
])('an external atom may get %s', async (_, step, options, count) => {
  const { answers } = await stepping(step, options);
  expect(answers.filter(({ atoms }) => atoms.includes('query(2)'))).toHaveLength(count);
});
