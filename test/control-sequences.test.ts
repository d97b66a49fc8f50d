/** Random sequences of calls on one control, each search held against solving that state afresh. */
import { Random } from '@regatta/base';
import { Control, solve } from '../packages/api/src/library';

const ROUNDS = Number(process.env.CONTROL_ROUNDS ?? 12);
const CALLS = 25;
const MODES = [{ models: 0, optIgnore: true }, {}, { optMode: 'optN' }, { brave: true }, { cautious: true }];

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const textOf = ({ atoms }) => atoms.toSorted().join(' ');

/** What two right results have in common. */
function essenceOf({ status, cost, answers }, mode) {
  if (mode.brave || mode.cautious) return { status, last: answers.slice(-1).map(textOf) };
  const listed = answers.filter(({ optimal }) => optimal || mode.models === 0);
  return { status, cost, listed: listed.map(textOf).sort() };
}

/** Each part defines atoms of its own, so that the parts together mean what their union does. */
class ProgramState {
  text = '';
  atoms = ['absent'];
  externals = new Map();
  parts = 0;
  lamps = 0;

  constructor(random, control) {
    Object.assign(this, { random, control });
  }

  async begin() {
    await this.addToBase('{ on(L) } :- lamp(L). -on(L) :- lamp(L), not on(L). :- on(L), on(M), M = L + 2.');
    // One grounding may drop a priority that has nothing to count, and another keep it.
    await this.addToBase('#minimize { 0@0; 0@1 }.');
  }

  async change() {
    const { random } = this;
    const kind = random.pick(['part', 'part', 'base', 'facts', 'assign', 'assign', 'fault']);
    if (kind === 'part') return this.addPart();
    if (kind === 'base') return this.addToBase(this.rulesOver(`${++this.parts}`));
    if (kind === 'facts') return this.addLamp();
    if (kind === 'assign') return this.assign();
    const fault = this.control.add(
      `bad${++this.parts}`,
      [],
      random.pick(['lost. {', 'lost. p(X).', 'lost(9007199254740991+1).']),
    );
    await expect(fault.then(() => this.control.ground(`bad${this.parts}`))).rejects.toMatchObject({
      name: 'RegattaError',
    });
  }

  async addToBase(text) {
    await this.control.add(text);
    await this.control.ground();
    this.text += `${text}\n`;
  }

  async addLamp() {
    if (this.lamps === 3) return;
    await this.control.add({ facts: { lamp: [++this.lamps] } });
    await this.control.ground();
    this.text += `lamp(${this.lamps}).\n`;
    this.atoms.push(`on(${this.lamps})`, `-on(${this.lamps})`);
  }

  async addPart() {
    const number = ++this.parts;
    const text = this.rulesOver(`${number}`);
    await this.control.add(
      `part${number}`,
      ['t'],
      text.replaceAll(`(${number})`, '(t)').replace(/on\(t\)/g, `on(${number})`),
    );
    await this.control.ground(`part${number}`, [number]);
    this.text += `${text}\n`;
  }

  rulesOver(id) {
    const { random } = this;
    const heads = ['a', 'b', 'c'].map((name) => `${name}(${id})`);
    const rules = [];
    const external = `e(${id})`;
    if (random.chance(0.6)) this.externals.set(external, false);
    this.atoms.push(...heads, external);
    const literal = () =>
      random.pick(['', '', 'not ', 'not not ']) + random.pick(random.chance(0.5) ? heads : this.atoms);
    const literals = (count) => times(count, literal).join('; ');
    const body = () =>
      random.chance(0.2) ? `${random.below(3)} { ${literals(3)} } 2` : literals(1 + random.below(2));
    const head = () => random.pick(heads);
    const forms = [
      () => `{ ${head()} }.`,
      () => `${head()} :- ${body()}.`,
      () => `${head()} :- ${body()}.`,
      () => `${head()} ; ${head()} :- ${body()}.`,
      () => `:- ${literals(3)}.`,
      () => `:~ ${body()}. [${random.below(7) - 2}@${random.below(2)},${random.below(2)}]`,
    ];
    rules.push(...times(2 + random.below(3), () => random.pick(forms)()));
    if (this.externals.has(external)) rules.push(`#external ${external}.`);
    return rules.join('\n');
  }

  async assign() {
    if (this.externals.size === 0) return;
    const atom = this.random.pick([...this.externals.keys()]);
    const truth = this.random.pick([true, true, false, null, 'release']);
    await (truth === 'release'
      ? this.control.releaseExternal(atom)
      : this.control.assignExternal(atom, truth));
    if (truth === 'release') this.externals.delete(atom);
    else this.externals.set(atom, truth);
  }

  assumptions() {
    return times(this.random.below(5), () => [this.random.pick(this.atoms), this.random.chance(0.4)]);
  }

  afresh(assumptions, mode) {
    const values = [...this.externals].map(([atom, truth]) =>
      truth ? `${atom}.` : truth === null ? `{ ${atom} }.` : '',
    );
    const demands = assumptions.map(([atom, isTrue]) => `:- ${isTrue ? 'not' : ''} ${atom}.`);
    return solve([this.text, ...values, ...demands].join('\n'), { dialect: 5, ...mode });
  }
}

class FormulaState {
  formula = { clauses: [], softClauses: [], constraints: [] };

  constructor(random, control) {
    Object.assign(this, { random, control });
  }

  literal() {
    return this.random.pick([1, -1]) * this.random.pick([1, 2, 3, 5, 8, 13, 1000, 2 ** 30 - 1]);
  }

  begin() {
    return this.add({ clauses: [], softClauses: [] });
  }

  change() {
    const { random } = this;
    const clause = () => times(2 + random.below(2), () => this.literal());
    const terms = clause().map((literal) => [1 + random.below(3), literal]);
    const constraint = { terms, relation: random.pick(['>=', '<=']), bound: 2 };
    return this.add(
      random.pick([
        { clauses: [clause()] },
        { softClauses: [{ weight: 1 + random.below(3), clause: clause() }] },
        { constraints: [constraint] },
      ]),
    );
  }

  async add(part) {
    await this.control.add(part);
    for (const [key, items] of Object.entries(part)) this.formula[key].push(...items);
  }

  /** An assumed variable is the formula's from then on. */
  assumptions() {
    const literals = times(this.random.below(5), () => this.literal());
    this.formula.clauses.push(...literals.map((literal) => [literal, -literal]));
    return literals;
  }

  afresh(assumptions, mode) {
    return solve(
      { ...this.formula, clauses: [...this.formula.clauses, ...assumptions.map((literal) => [literal])] },
      mode,
    );
  }
}

async function checkSearch(random, state, control, seen) {
  const assumptions = state.assumptions();
  const mode = random.pick(MODES);
  if (random.chance(0.2)) {
    const abandoned = control.answers({ assumptions });
    await abandoned.next();
    await abandoned.return();
  }
  const result = await control.solve({ assumptions, ...mode });
  expect(essenceOf(result, mode)).toEqual(essenceOf(await state.afresh(assumptions, mode), mode));
  if (result.status !== 'UNSATISFIABLE') return void seen.answers++;
  expect(assumptions).toEqual(expect.arrayContaining(result.core));
  expect((await state.afresh(result.core, {})).status).toBe('UNSATISFIABLE');
  if (result.core.length > 0 && result.core.length < assumptions.length) seen.properCores++;
}

test.each([
  ['a program', ProgramState],
  ['a formula', FormulaState],
])('%s agrees with solving afresh', async (_, State) => {
  const seen = { answers: 0, properCores: 0 };
  for (let seed = 1; seed <= ROUNDS; seed++) {
    const random = new Random(seed);
    const lanes = seed % 8 === 0 && { threads: 2, headStart: 0, deterministic: random.chance(0.5) };
    const control = new Control({ verify: true, optStrategy: random.pick(['bb', 'usc', 'both']), ...lanes });
    const state = new State(random, control);
    try {
      await state.begin();
      for (let call = 0; call < CALLS; call++)
        await (call < 14 && random.chance(0.55) ? state.change() : checkSearch(random, state, control, seen));
    } catch (error) {
      error.message = `Seed ${seed}: ${error.message}\n${state.text ?? ''}`;
      throw error;
    } finally {
      await control.close();
    }
  }
  expect(Math.min(seen.answers, seen.properCores)).toBeGreaterThan(ROUNDS);
});
