import { UNLIMITED, writtenText } from '@regatta/base';
import { Grounder, loadProgram } from '../src';

export function load(text, dialect = 5) {
  const sources = [{ name: 'test.lp', bytes: Buffer.from(text) }];
  return loadProgram(sources, { dialect: String(dialect) }, {}, UNLIMITED).program;
}

function groundText(text, { dialect = 5, context = UNLIMITED, slices = {}, ...options }) {
  const output = writtenText((out) =>
    new Grounder(load(text, dialect), { text: out }, options, context).groundAll(slices),
  );
  return output.split('\n').filter(Boolean).sort();
}

/** The lines of the ground program, sorted. Interpreted and compiled joins must agree on them. */
export function ground(text, options = {}) {
  const lines = groundText(text, options);
  const compiled = groundText(text, {
    ...options,
    context: UNLIMITED,
    trace: undefined,
    stepsBeforeCompiling: 0,
  });
  expect(compiled).toEqual(lines);
  return lines;
}

/** The ground facts over one predicate, sorted, on one line. */
export function facts(name, text, options = {}) {
  return ground(text, options)
    .filter((line) => line.startsWith(name) && !line.includes(':-'))
    .map((line) => line.slice(0, -1))
    .join(' ');
}

/** A grounder whose sink keeps each step as a list of statements, with shown atoms by name and others as `#N`. */
export function recorded(text, { dialect = 5, context = UNLIMITED, ...options } = {}) {
  const steps = [];
  const symbols = new Map();
  let pending = [];
  let name;
  const later = (describe) => void pending.push(describe);
  const list = (vector) => {
    const literals = Array.from(vector.view());
    return () => literals.map((literal) => name(literal));
  };
  const sink = {
    rule(kind, head, body) {
      const [heads, literals] = [list(head), list(body)];
      later(() => `${kind ? `{${heads().join(';')}}` : heads().join(';')}:-${literals()}`);
    },
    weightRule(head, bound, body, weights) {
      const [literals, copy] = [list(body), Array.from(weights)];
      later(
        () => `${name(head)}:-${bound}[${literals().map((literal, index) => `${literal}=${copy[index]}`)}]`,
      );
    },
    minimize(priority, body, weights) {
      const literals = list(body);
      later(
        () => `minimize@${priority}[${literals().map((literal, index) => `${literal}=${weights[index]}`)}]`,
      );
    },
    external: (atom, value) => later(() => `${['free', 'true', 'false', 'release'][value]} ${name(atom)}`),
    show: (symbol, condition) => symbols.set(condition, symbol),
    endStep(names) {
      const atomName = (atom) =>
        symbols.has(atom) ? writtenText((out) => names.write(symbols.get(atom), out)) : `#${atom}`;
      name = (literal) =>
        literal === 0 ? 'always' : literal < 0 ? `not ${atomName(-literal)}` : atomName(literal);
      steps.push(pending.map((describe) => describe()));
      pending = [];
    },
  };
  return { grounder: new Grounder(load(text, dialect), { sink }, options, context), steps };
}

export function rulesOf(text, options = {}) {
  const { grounder, steps } = recorded(text, options);
  grounder.groundAll();
  return steps[0];
}
