import { readFileSync } from 'node:fs';
import { Random } from '@regatta/base';
import { regatta, scratchFolder } from '../support/regatta';
import { proofFault } from './drat-checker';
import { solveText } from './solve-text';
import { colouring, disguisedPigeons, pigeons, rotated } from './symmetric-clauses';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 30);
const scratch = scratchFolder();
const range = (count) => Array.from({ length: count }, (_, index) => index);

const largestIn = (literals) => literals.reduce((most, literal) => Math.max(most, Math.abs(literal)), 0);

function textOf(clauses) {
  return `p cnf ${largestIn(clauses.flat())} ${clauses.length}\n${clauses.map((clause) => `${[...clause, 0].join(' ')}\n`).join('')}`;
}

async function refute(clauses, settings = {}) {
  const { status } = await solveText(textOf(clauses), { ...settings, proof: scratch('proof') });
  return { status, proof: readFileSync(scratch('proof'), 'utf8') };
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

test.each([disguisedPigeons, colouring, rotated])('the proofs by symmetry for %p hold', async (make) => {
  let bySymmetry = 0;
  for (let seed = 0; seed < ROUNDS / 2; seed++) {
    const clauses = make(new Random(seed));
    const { status, proof } = await refute(clauses);
    const fault = status === 'UNSATISFIABLE' ? undefined : 'the empty clause is missing';
    const plain = await solveText(textOf(clauses), { breakSymmetries: 'no' });
    expect([seed, status, proofFault(clauses, proof)]).toEqual([seed, plain.status, fault]);
    if (largestIn(proof.split(/\s/).map(Number).filter(Boolean)) > largestIn(clauses.flat())) bySymmetry++;
  }
  expect(bySymmetry).toBeGreaterThan(ROUNDS / 10);
});

test('pigeons have a proof of polynomial size', async () => {
  const { status, proof } = await refute(pigeons(12), { searchLimit: '100' });
  expect(status).toBe('UNSATISFIABLE');
  expect(proof.split('\n').length).toBeLessThan(5 * 12 ** 4);
});

test('the checker tells a definition from a clause that is blocked no longer', () => {
  const faultOf = (proof) => proofFault([[1, 2]], proof);
  expect(faultOf('3 -1 0\n-3 1 0\n')).toBe('the empty clause is missing');
  expect(faultOf('3 -1 0\n-3 2 0\n')).toBe('does not follow: -3 2 0');
  expect(faultOf('3 -1 0\nd 3 -1 0\n-3 2 0\n')).toBe('the empty clause is missing');
});

test('the checker rejects a damaged proof', async () => {
  const clauses = pigeons(5);
  const lines = (await refute(clauses, { breakSymmetries: 'no' })).proof.trimEnd().split('\n');
  const faultOf = (damaged, formula = clauses) => proofFault(formula, damaged.join('\n'));
  expect(faultOf(lines.filter((line) => line !== '0'))).toBe('the empty clause is missing');
  expect(faultOf([...lines.slice(0, 5), '0'])).toBe('does not follow: 0');
  expect(faultOf(['1 0', ...lines])).toBe('does not follow: 1 0');
  expect(faultOf(['d 1 2 3 4 5 0', ...lines])).toMatch('does not follow');
  expect(faultOf(lines, clauses.slice(1))).toMatch('does not follow');
});

describe('on several lanes', () => {
  const checked = new Set();

  /** Hard enough for every lane to import, and to delete. */
  function hardClauses(seed, variables = 150) {
    const random = new Random(seed);
    return range(4.8 * variables).map(() =>
      range(3).map(() => (1 + random.below(variables)) * random.pick([1, -1])),
    );
  }

  function race(clauses, ...flags) {
    const file = scratch('cli.drat');
    const command = [
      'clasp',
      '--head-start=0',
      '--stats',
      '--outf=2',
      '--del-max=60',
      `--proof=${file}`,
      ...flags,
    ];
    const { exit, stdout, stderr } = regatta(command, textOf(clauses));
    const proof = readFileSync(file, 'utf8');
    if (!checked.has(proof)) expect([exit, proofFault(clauses, proof)]).toEqual([20, undefined]);
    checked.add(proof);
    return { proof, stderr, imports: stdout.match(/(?<="Imported": )[1-9]/g)?.length ?? 0 };
  }

  test.each(range(Math.ceil(ROUNDS / 30)))('the proof of race %i holds', (seed) => {
    expect(race(hardClauses(seed), '--threads=3').imports).toBeGreaterThan(0);
  });

  test('a deterministic race writes the same proof each time', () => {
    const [first, second] = range(2).map(() => race(hardClauses(1, 165), '--threads=3', '--deterministic'));
    expect(first.imports).toBeGreaterThan(1);
    expect(first.proof === second.proof).toBe(true);
  });

  test('they go on from a proof by symmetry, and do not split', () => {
    const holes = pigeons(4).slice(0, -4);
    const clauses = hardClauses(2).map((clause) =>
      clause.map((literal) => literal + 20 * Math.sign(literal)),
    );
    const copies = range(8).flatMap((copy) =>
      holes.map((clause) => clause.map((literal) => literal + Math.sign(literal) * (170 + 20 * copy))),
    );
    const { proof, stderr } = race([...clauses, ...copies], '--threads=2,split', '--break-symmetries');
    expect([stderr, proof]).toEqual([expect.stringContaining('compete'), expect.stringMatching(/^331 /m)]);
  });
});
