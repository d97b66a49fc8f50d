import { readFileSync } from 'node:fs';
import { Random } from '@regatta/base';
import { regatta, scratchFolder } from '../support/regatta';
import { proofFault } from './drat-checker';
import { solveText } from './solve-text';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 30);
const scratch = scratchFolder();
const range = (count) => Array.from({ length: count }, (_, index) => index);

function textOf(clauses) {
  const largest = clauses.flat().reduce((most, literal) => Math.max(most, Math.abs(literal)), 0);
  return `p cnf ${largest} ${clauses.length}\n${clauses.map((clause) => `${[...clause, 0].join(' ')}\n`).join('')}`;
}

async function refute(clauses, settings = {}) {
  const { status } = await solveText(textOf(clauses), { ...settings, proof: scratch('proof') });
  return { status, proof: readFileSync(scratch('proof'), 'utf8') };
}

function pigeons(holes) {
  const sits = (pigeon, hole) => 1 + pigeon * holes + hole;
  return range(holes + 1).flatMap((pigeon) => [
    range(holes).map((hole) => sits(pigeon, hole)),
    ...range(pigeon).flatMap((other) =>
      range(holes).map((hole) => [-sits(pigeon, hole), -sits(other, hole)]),
    ),
  ]);
}

const GATES = [
  (out, a, b) => [
    [-out, a],
    [-out, b],
    [out, -a, -b],
  ],
  (out, a, b) => [
    [-out, a, b],
    [-out, -a, -b],
    [out, -a, b],
    [out, a, -b],
  ],
  (out, a, b, c) => [
    [-out, -a, b],
    [-out, a, c],
    [out, -a, -b],
    [out, a, -c],
  ],
  (out, a) => [
    [-out, a],
    [out, -a],
  ],
];

/** Two copies of a random circuit that must differ: work for equivalence reasoning and variable elimination. */
function miter(random) {
  const [inputs, size] = [8, 40];
  const copied = (literal) => (Math.abs(literal) > inputs ? literal + Math.sign(literal) * size : literal);
  const circuit = range(size).flatMap((gate) => {
    const earlier = () => (inputs + gate - random.below(Math.min(inputs + gate, 12))) * random.pick([1, -1]);
    return random.pick(GATES)(inputs + gate + 1, earlier(), earlier(), earlier());
  });
  const output = inputs + size;
  return [
    ...circuit,
    ...circuit.map((clause) => clause.map(copied)),
    [output, copied(output)],
    [-output, -copied(output)],
  ];
}

function randomClauses(random) {
  const variables = 20 + random.below(40);
  const literal = () => (1 + random.below(variables)) * random.pick([1, -1]);
  return range(7 * variables).map(() => range(random.pick([2, 3, 3, 3, 3, 3, 3, 3, 4])).map(literal));
}

test.each([
  ['an empty clause', [[1], []]],
  ['opposite units', [[1, 1], [-1]]],
  ['pigeons', pigeons(6)],
  ['sparse variables', pigeons(3).map((clause) => clause.map((literal) => literal * 100_000_000))],
])('the proof for %s holds', async (_, clauses) => {
  const { status, proof } = await refute(clauses);
  expect([status, proofFault(clauses, proof)]).toEqual(['UNSATISFIABLE', undefined]);
});

test.each([miter, randomClauses])('the proofs for %p hold', async (make) => {
  let refuted = 0;
  for (let seed = 0; seed < ROUNDS; seed++) {
    const clauses = make(new Random(seed));
    const { status, proof } = await refute(clauses);
    const fault = status === 'UNSATISFIABLE' ? undefined : 'the empty clause is missing';
    expect([seed, proofFault(clauses, proof)]).toEqual([seed, fault]);
    if (status === 'UNSATISFIABLE') refuted++;
  }
  expect(refuted).toBeGreaterThan(ROUNDS / 2);
});

test.each(['tweety', 'trendy', 'crafty'])('the proofs of --configuration=%s hold', async (configuration) => {
  for (const clauses of [pigeons(5), ...range(5).map((seed) => miter(new Random(seed)))]) {
    const { status, proof } = await refute(clauses, { configuration });
    expect([status, proofFault(clauses, proof)]).toEqual(['UNSATISFIABLE', undefined]);
  }
});

test('the checker rejects a damaged proof', async () => {
  const clauses = pigeons(5);
  const lines = (await refute(clauses)).proof.trimEnd().split('\n');
  const faultOf = (damaged, formula = clauses) => proofFault(formula, damaged.join('\n'));
  expect(faultOf(lines.filter((line) => line !== '0'))).toBe('the empty clause is missing');
  expect(faultOf([...lines.slice(0, 5), '0'])).toBe('does not follow: 0');
  expect(faultOf(['1 0', ...lines])).toBe('does not follow: 1 0');
  expect(faultOf(['d 1 2 3 4 5 0', ...lines])).toMatch('does not follow');
  expect(faultOf(lines, clauses.slice(1))).toMatch('does not follow');
});

test('the command line writes a whole proof, on one lane', () => {
  const clauses = pigeons(5);
  const { exit, stderr } = regatta(
    ['clasp', '--threads=2', `--proof=${scratch('cli.drat')}`],
    textOf(clauses),
  );
  expect([exit, stderr]).toEqual([20, expect.stringContaining('one lane')]);
  expect(proofFault(clauses, readFileSync(scratch('cli.drat'), 'utf8'))).toBeUndefined();
});
