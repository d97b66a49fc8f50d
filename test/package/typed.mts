import { answers, ground, RegattaError, solve, type Term } from 'regatta';

try {
  const { status } = await solve('p(@twice(n)).', {
    constants: { n: 2 },
    functions: { twice: (value: number) => 2 * value },
    heuristic: 'Vsids',
  });
  const found: Term[] = [status, await ground('a.')];
  for await (const { terms } of answers('{a}.')) found.push(...terms);
  // @ts-expect-error: options have the types of their values.
  await solve('a.', { heuristic: 'Nonesuch' });
} catch (error) {
  if (error instanceof RegattaError) throw new Error(`line ${error.location?.line}`, { cause: error });
}
