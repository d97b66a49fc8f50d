import { answers, Control, ground, isAtom, RegattaError, solve, type Term } from 'regatta';

try {
  const { status } = await solve('p(@twice(n)).', {
    constants: { n: 2 },
    functions: { twice: (value: number) => 2 * value },
    heuristic: 'Vsids,92',
    configuration: 'tweety',
  });
  const found: Term[] = [status, await ground('a.')];
  for await (const { terms } of answers('{a}.')) found.push(...terms);
  const formula = { constraints: [{ terms: [[2, 1]], relation: '>=', bound: 1 }] };
  const variables = (await solve(formula)).answers[0].terms;
  const control = new Control({ threads: 2 });
  await control.ground([['step', [variables[0]]]]);
  const clashing: boolean | undefined = (await control.solve({ assumptions: { a: true } })).core?.a;
  const literals: number[] | undefined = (await control.solve({ assumptions: [1, -2] })).core;
  for await (const { terms } of control.answers({ assumptions: [['a', clashing ?? false]] }))
    found.push(...terms.filter(isAtom).map(({ args }) => args[0]), ...(literals ?? []));
  // @ts-expect-error: options have the types of their values.
  await solve('a.', { heuristic: 'Nonesuch' });
} catch (error) {
  if (error instanceof RegattaError) throw new Error(`line ${error.location?.line}`, { cause: error });
}
