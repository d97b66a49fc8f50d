/** Random programs that recurse through aggregates and conditions, against Ferraris's definition of answer sets. */
import { Random } from '@regatta/base';
import { ReadBack } from '../tools/ci/read-back';

const PROGRAMS = Number(process.env.PROGRAMS ?? 150);
const ATOMS = ['a', 'b', 'p(1)', 'p(2)'];
const SETS = Array.from({ length: 1 << ATOMS.length }, (_, set) => set);

const COMPARATORS = {
  '=': (left, right) => left === right,
  '!=': (left, right) => left !== right,
  '<': (left, right) => left < right,
  '>=': (left, right) => left >= right,
};
const total = (weights) => weights.reduce((sum, weight) => sum + weight, 0);
const FUNCTIONS = {
  '#count': (weights) => weights.length,
  '#sum': total,
  '#sum+': (weights) => total(weights.filter((weight) => weight > 0)),
  '#min': (weights) => Math.min(...weights),
  '#max': (weights) => Math.max(...weights),
};

// A formula has its text, and tells whether the set `here` satisfies its reduct by the set `there`.
const inBoth = (text, holds) => ({ text, holds: (here, there) => holds(there, there) && holds(here, there) });
const not = ({ text, holds }) => ({ text: `not ${text}`, holds: (_, there) => !holds(there, there) });
const all = (parts, separator) => ({
  text: parts.map((part) => part.text).join(separator),
  holds: (here, there) => parts.every((part) => part.holds(here, there)),
});
const implication = (text, from, to) =>
  inBoth(text, (here, there) => !from.holds(here, there) || to(here, there));

function randomProgram(random) {
  const some = (least, most, make) => Array.from({ length: least + random.below(most - least + 1) }, make);
  const signed = (formula) =>
    random.chance(0.75) ? formula : random.chance(0.7) ? not(formula) : not(not(formula));
  const atom = () => {
    const index = random.below(ATOMS.length);
    return { text: ATOMS[index], holds: (here) => ((here >> index) & 1) === 1 };
  };
  const literal = () => signed(atom());
  const condition = () => all(some(1, 2, literal), ',');
  const conditional = () => {
    const [from, to] = [condition(), literal()];
    return implication(`${to.text} : ${from.text}`, from, to.holds);
  };
  const aggregate = () => {
    const name = random.pick(Object.keys(FUNCTIONS));
    const elements = some(1, 4, () => ({
      tuple: `${random.below(5) - 2},${random.below(2)}`,
      when: condition(),
    }));
    const guards = some(1, 2, () => [random.pick(Object.keys(COMPARATORS)), random.below(5) - 2]);
    const inside = elements.map(({ tuple, when }) => `${tuple} : ${when.text}`).join('; ');
    const left = guards.length > 1 ? `${guards[1][1]} ${guards[1][0]} ` : '';
    return signed(
      inBoth(`${left}${name} { ${inside} } ${guards[0].join(' ')}`, (here, there) => {
        const tuples = new Set(
          elements.filter(({ when }) => when.holds(here, there)).map(({ tuple }) => tuple),
        );
        const value = FUNCTIONS[name]([...tuples].map((tuple) => parseInt(tuple)));
        return guards.every(([comparator, bound], side) =>
          side === 0 ? COMPARATORS[comparator](value, bound) : COMPARATORS[comparator](bound, value),
        );
      }),
    );
  };
  const rule = () => {
    const body = all(
      some(0, 2, () => random.pick([literal, conditional, aggregate, aggregate])()),
      '; ',
    );
    const heads = some(1, random.chance(0.15) ? 2 : 1, atom);
    const isChoice = heads.length === 1 && random.chance(0.25);
    const options = isChoice ? [heads[0], not(heads[0])] : heads;
    const head = isChoice ? `{ ${heads[0].text} }` : heads.map(({ text }) => text).join('; ');
    return implication(`${head} :- ${body.text}.`, body, (here, there) =>
      options.some(({ holds }) => holds(here, there)),
    );
  };
  return all(some(2, 6, rule), '\n');
}

function answerSetsOf({ holds }) {
  const isStable = (there) =>
    SETS.every((here) => (here & ~there) !== 0 || holds(here, there) === (here === there));
  return SETS.filter(isStable)
    .map((set) => ATOMS.filter((_, index) => (set >> index) & 1).join(' '))
    .sort();
}

test('the answers are those of the definition, directly and through text', async () => {
  const readBack = new ReadBack(60);
  for (let seed = 1; seed <= PROGRAMS; seed++) {
    const formula = randomProgram(new Random(seed));
    const program = { inputs: [{ name: 'random.lp', content: formula.text }], options: ['0', '--dialect=5'] };
    const expected = answerSetsOf(formula);
    const [direct, text] = [await readBack.solve(program), await readBack.throughText(program)];
    expect([formula.text, direct.answers, text.answers]).toEqual([formula.text, expected, expected]);
  }
});
