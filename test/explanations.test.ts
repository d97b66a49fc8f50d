/** Every explanation is unsatisfiable and minimal: for programs by a plain run on its text, for formulas by brute force. */
import { solveJob } from '@regatta/api';
import { Random, UNLIMITED } from '@regatta/base';
import { ground } from '../packages/api/src/library';
import { several } from './stable-models/random-program';

const ROUNDS = Number(process.env.ROUNDS ?? 25);
const HOST = { context: UNLIMITED, blocking: (work) => work(), print() {}, report() {} };

async function run(content, settings) {
  let summary;
  const job = { inputs: [{ name: 'in', content }], expects: 'anything', settings, defaultThreads: 1 };
  await solveJob(job, HOST, { onAnswer() {}, onEnd: (last) => (summary = last) });
  return summary;
}

async function expectMinimalClash({ reasons, isMinimal }, isSatisfiable) {
  expect(isMinimal).toBe(true);
  expect(await isSatisfiable(reasons)).toBe(false);
  for (const reason of reasons)
    expect(await isSatisfiable(reasons.filter((other) => other !== reason))).toBe(true);
}

const pickWith = (random) => (items) => items[random.below(items.length)];

/** Each line has a `free` form, without its constraint or bounds. */
function randomProgram(random, dialect) {
  const pick = pickWith(random);
  const atom = (...args) => `${pick(['p', 'q', 'r'])}(${pick([...args, ...args, 1, 2])})`;
  const literal = (...args) => pick(['', '', 'not ']) + atom(...args);
  const set = (name) => `{ ${name}(Z) : d(Z) }`;
  const constraint = () => ({
    head: '',
    body: pick([
      `d(X), ${literal('X')}, ${literal('X')}`,
      `d(X), d(Y), X < Y, ${literal('X')}, ${literal('Y')}`,
      `d(X), ${literal('X')}, ${pick(['', 'not '])}2 ${set(pick(['p', 'r']))}`,
      `p(X), q(Y), r(_)`,
      `${literal()}, ${literal()}`,
    ]),
    free: '',
  });
  const bounded = () => {
    const [choice, body] = [set(pick(['p', 'q'])), `d(X), ${literal('X')}`];
    return {
      head: `${random.below(3)} ${choice} ${1 + random.below(2)}`,
      body,
      free: `${choice} :- ${body}.`,
    };
  };
  const rule = () => {
    const head = pick([atom('X'), atom('X'), `${atom('X')} ${dialect === 3 ? '|' : ';'} ${atom('X')}`]);
    const body = `d(X), ${literal('X')}`;
    return { head, body, free: `${head} :- ${body}.` };
  };
  const base = `d(1..3). ${set('p')}. ${set('q')}. r(3) :- q(3).`;
  const lines = several(9 + random.below(8), () =>
    pick([constraint, constraint, constraint, bounded, rule])(),
  );
  const instanceText = ({ location, variables }) => {
    const { head, body } = lines[location.line - 2];
    return `${head} :- ${[body, ...variables.map(({ name, text }) => `${name} == ${text}`)].join(', ')}.`;
  };
  return {
    text: [base, ...lines.map(({ head, body }) => `${head} :- ${body}.`)].join('\n'),
    textWithOnly: (reasons) =>
      [base, ...lines.map(({ free }) => free), ...reasons.map(instanceText)].join('\n'),
  };
}

test.each([3, 5])('programs of dialect %i', async (dialect) => {
  const random = new Random(dialect);
  const settings = { dialect: String(dialect) };
  const kinds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const { text, textWithOnly } = randomProgram(random, dialect);
    const { status, explanation } = await run(text, { ...settings, explain: 'yes' });
    expect(explanation !== undefined).toBe(status === 'UNSATISFIABLE');
    if (!explanation) continue;
    kinds.push(...explanation.reasons.map(({ kind }) => kind));
    await expectMinimalClash(
      explanation,
      async (reasons) => (await run(textWithOnly(reasons), settings)).status === 'SATISFIABLE',
    );
  }
  expect(kinds.length).toBeGreaterThan(ROUNDS / 2);
  expect(new Set(kinds)).toEqual(new Set(['constraint', 'bound']));
});

test.each([
  ['aspif', /^1 0 0 /],
  ['lparse', /^(1|2|5) 1 /],
])('ground files in %s', async (format, constraint) => {
  const random = new Random(7);
  let explained = 0;
  for (let round = 0; round < ROUNDS / 3; round++) {
    const text = await ground(randomProgram(random, 5).text, { format });
    const { status, explanation } = await run(text, { explain: 'yes' });
    expect(explanation !== undefined).toBe(status === 'UNSATISFIABLE');
    if (!explanation) continue;
    explained++;
    await expectMinimalClash(explanation, async (reasons) => {
      const isKept = (line, index) =>
        !constraint.test(line) || reasons.some(({ location }) => location.line === index + 1);
      return (await run(text.split('\n').filter(isKept).join('\n'), {})).status === 'SATISFIABLE';
    });
  }
  expect(explained).toBeGreaterThan(ROUNDS / 10);
});

const VARIABLES = 5;
const holds = (model, literal) => ((model >> (Math.abs(literal) - 1)) & 1) === Number(literal > 0);
const RELATIONS = {
  '>=': (a, b) => a >= b,
  '<=': (a, b) => a <= b,
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

function randomLines(random, format) {
  const pick = pickWith(random);
  const literal = () => pick([1, -1]) * (1 + random.below(VARIABLES));
  const clause = (weight) => {
    const literals = several(pick([1, 2, 2, 2, 3, 3]), literal);
    const isMet = (model) => literals.some((each) => holds(model, each));
    return { text: `${weight}${literals.join(' ')} 0`, isMet };
  };
  const constraint = () => {
    const scale = pick([1n, 1n, 10n ** 20n]);
    const terms = several(4, () => [scale * BigInt(random.below(7) - 3), several(pick([1, 1, 2]), literal)]);
    const [relation, bound] = [pick(Object.keys(RELATIONS)), scale * BigInt(random.below(3) - 1)];
    const name = (each) => `${each < 0 ? '~' : ''}x${Math.abs(each)}`;
    const sum = terms.map(
      ([weight, factors]) => `${weight < 0 ? '' : '+'}${weight} ${factors.map(name).join(' ')}`,
    );
    const valueIn = (model) =>
      terms.reduce(
        (total, [weight, factors]) => total + (factors.every((each) => holds(model, each)) ? weight : 0n),
        0n,
      );
    return {
      text: `${sum.join(' ')} ${relation} ${bound};`,
      isMet: (model) => RELATIONS[relation](valueIn(model), bound),
    };
  };
  if (format === 'opb') return [{ text: '* a comment' }, { text: 'min: +1 x1;' }, ...several(7, constraint)];
  if (format === 'wcnf')
    return several(24, () => (random.below(4) ? clause('h ') : { text: clause('2 ').text }));
  return [{ text: `p cnf ${VARIABLES} 18` }, ...several(18, () => clause(''))];
}

test.each(['cnf', 'wcnf', 'opb'])('formulas in %s', async (format) => {
  const random = new Random(format.length);
  let explained = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const lines = randomLines(random, format);
    const hasModel = (some) =>
      [...Array(2 ** VARIABLES).keys()].some((model) => some.every(({ isMet }) => isMet?.(model) ?? true));
    const { explanation } = await run(lines.map(({ text }) => `${text}\n`).join(''), { explain: 'yes' });
    expect(explanation === undefined).toBe(hasModel(lines));
    if (!explanation) continue;
    explained++;
    const lineOf = ({ location }) => lines[location.line - 1];
    for (const reason of explanation.reasons) expect(reason.text).toBe(lineOf(reason).text.replace('h ', ''));
    await expectMinimalClash(explanation, (reasons) => hasModel(reasons.map(lineOf)));
  }
  expect(explained).toBeGreaterThan(ROUNDS / 4);
});
