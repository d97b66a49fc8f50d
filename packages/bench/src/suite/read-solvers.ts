import { resolve } from 'node:path';
import { parseArguments, parsePortfolio, PORTFOLIO_OPTIONS, readText, splitWords } from '@regatta/api';
import { resolveOptions, yesOrNo } from '@regatta/base';
import { combinations } from '../collections';
import { digestOfFile } from '../digest';
import type { Solver } from '../plan';
import { checkCommand } from '../run/command';
import { versionOfProgram, versionOfRegatta } from '../run/versions';
import type { Entry, Field } from './field';

const MOST_THREADS = 1024;

/** One value of one axis of a matrix. */
interface Choice {
  readonly label: string;
  readonly value: string;
  readonly words: readonly string[];
  readonly field: Field;
}

/** Command-line words, with the place to blame for them. */
type Words = Pick<Choice, 'words' | 'field'>;

const SOLVER_KEYS = ['options', 'matrix', 'command', 'threads', 'deterministic', 'check'] as const;
type SolverFields = Partial<Record<(typeof SOLVER_KEYS)[number], Field>>;

export function readSolvers(folder: string, field: Field): Solver[] {
  const solvers = new Map<string, Solver>();
  for (const entry of field.entries()) {
    for (const solver of readSolver(folder, entry)) {
      if (solvers.has(solver.name)) entry.key.fail(`two solvers are named '${solver.name}'`);
      solvers.set(solver.name, solver);
    }
  }
  if (solvers.size === 0) field.fail('the suite has no solvers');
  return [...solvers.values()];
}

function readSolver(folder: string, { key, value }: Entry): Solver[] {
  if (key.text().trim() === '') key.fail('a solver needs a name');
  const fields = fieldsOf(value);
  const axes = fields.matrix?.entries().map((axis) => readAxis(axis, !fields.command)) ?? [];
  const configure = configurer(folder, value, fields);
  return combinations(axes).map((choices) => ({
    name: [key.text(), ...choices.map(({ label }) => label)].join(' '),
    ...configure(choices),
  }));
}

/** A solver whose further options are known only later. Faults in those are the caller's to place. */
export function readConfigurable(folder: string, field: Field) {
  const fields = fieldsOf(field);
  fields.matrix?.fail(`the options to tune belong under 'space'`);
  const configureWith = configurer(folder, field, fields);
  const isRegatta = !fields.command;
  const configure = (name: string, words: readonly string[]): Solver => {
    if (isRegatta) checkOptions(words);
    return { name, ...configureWith([{ words, field }]) };
  };
  return { configure, isRegatta };
}

function fieldsOf(solver: Field): SolverFields {
  return solver.isEmpty ? {} : solver.record(...SOLVER_KEYS);
}

function configurer(folder: string, solver: Field, fields: SolverFields): Configure {
  const common = fields.options ? [{ words: wordsOf(fields.options), field: fields.options }] : [];
  const configure = fields.command
    ? outsideSolver(folder, fields.command, fields)
    : regatta(folder, solver, fields);
  const check = fields.check?.boolean() === false ? false : undefined;
  return (parts) => ({ ...configure([...common, ...parts]), check });
}

function wordsOf(field: Field): string[] {
  if (field.isList) return field.items().map((item) => item.text());
  const text = field.text();
  return field.blame(() => splitWords(text));
}

export function readAxis({ key, value }: Entry, isRegatta: boolean): Choice[] {
  const name = key.text().replace(/^--/, '');
  const wordsFor = (field: Field): string[] => {
    if (field.isEmpty) return [];
    if (!field.isBoolean) return [`--${name}=${field.text()}`];
    if (isRegatta) return [`--${name}=${field.boolean() ? 'yes' : 'no'}`];
    return field.boolean() ? [`--${name}`] : [];
  };
  return value.items().map((field) => {
    const text = field.isEmpty ? 'default' : field.text();
    return { label: `${name}=${text}`, value: text, words: wordsFor(field), field };
  });
}

type Configure = (parts: readonly Words[]) => Omit<Solver, 'name'>;

function outsideSolver(folder: string, field: Field, fields: SolverFields): Configure {
  const template = wordsOf(field);
  field.blame(() => checkCommand(template));
  const version = field.blame(() =>
    template[0] === '{regatta}' ? versionOfRegatta() : versionOfProgram(template[0], folder),
  );
  const files = template.indexOf('{files}');
  return (parts) => ({
    command: template.toSpliced(files, 0, ...parts.flatMap(({ words }) => words)),
    threads: fields.threads?.integer(1, MOST_THREADS) ?? 1,
    deterministic: fields.deterministic?.boolean() ?? false,
    version,
  });
}

function regatta(folder: string, solver: Field, fields: SolverFields): Configure {
  fields.deterministic?.fail(
    `'deterministic' describes a 'command'; give Regatta the option --deterministic`,
  );
  const version = solver.blame(versionOfRegatta);
  const threadCount = fields.threads?.integer(1, MOST_THREADS);
  const threadOption = threadCount ? [`--threads=${threadCount}`] : [];

  return (parts) => {
    for (const { words, field } of parts) field.blame(() => checkOptions(words));
    const options = parts.flatMap(({ words }) => words);
    const place = fields.options ?? solver;
    const { settings } = place.blame(() => parseArguments([...options, ...threadOption]));
    const {
      configuration,
      portfolio: file = configuration.file,
      threads: given,
    } = resolveOptions(PORTFOLIO_OPTIONS, settings);
    const portfolio = file && resolve(folder, file);
    const isClasps = configuration.file !== undefined;
    const lanes = portfolio
      ? place.blame(() => parsePortfolio(portfolio, readText(portfolio), isClasps).length)
      : 1;
    // Left alone, Regatta would take every core.
    const threads = given?.count ?? (isClasps ? 1 : lanes);
    const implied = [
      ...(settings.threads === undefined ? [`--threads=${threads}`] : threadOption),
      ...(settings.seed === undefined ? ['--seed={seed}'] : []),
      ...(settings.stats === undefined ? ['--stats'] : []),
    ];
    return {
      command: ['{regatta}', ...implied, ...options, '{files}'],
      options,
      threads,
      deterministic: threads === 1 || yesOrNo.parse(settings.deterministic ?? 'no') === true,
      version: portfolio ? `${version}, portfolio ${digestOfFile(portfolio)}` : version,
    };
  };
}

function checkOptions(words: readonly string[]): void {
  const { files } = parseArguments([...words]);
  if (files.length > 0) throw new Error(`'${files[0]}' is no option; files belong under 'instances'`);
}
