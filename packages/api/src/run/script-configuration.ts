/** The part of clingo's `configuration` that a script can change between searches. */
import { RegattaError, type Settings } from '@regatta/base';
import { reasoningOf, type Reasoning } from './plan';

interface Key {
  read(reasoning: Reasoning): string;
  /** Gives nothing for a value that cannot be had. */
  write(value: string, reasoning: Reasoning): Settings | undefined;
}

const PROJECTIONS = new Map([
  ['no', 'no'],
  ['auto', 'yes'],
]);

const KEYS = new Map<string, Key>([
  [
    'solve.models',
    {
      read: ({ mostAnswers = -1 }) => String(mostAnswers === Infinity ? 0 : mostAnswers),
      write: (value) => ({ number: value === '-1' ? undefined : value }),
    },
  ],
  [
    'solve.opt_mode',
    {
      read: ({ optimisation, costBound = [] }) => [optimisation, ...costBound].join(),
      write: (optMode) => ({ optMode, optAll: undefined, optIgnore: undefined, optValue: undefined }),
    },
  ],
  [
    'solve.enum_mode',
    {
      read: ({ consequences, recordsSolutions, recordsDomain }) =>
        consequences ?? (recordsDomain ? 'domRec' : recordsSolutions ? 'record' : 'auto'),
      // How answers are told apart is settled when the lanes are made.
      write: (enumMode, { recordsDomain }) =>
        ['auto', 'brave', 'cautious'].includes(enumMode) && !recordsDomain
          ? { enumMode, brave: undefined, cautious: undefined }
          : undefined,
    },
  ],
  [
    'solve.project',
    {
      read: ({ project }) => (project ? 'auto' : 'no'),
      write: (value) => (PROJECTIONS.has(value) ? { project: PROJECTIONS.get(value) } : undefined),
    },
  ],
]);

export class ScriptConfiguration {
  /** What the script has put in place of the run's options. */
  changes: Settings | undefined;
  reasoning: Reasoning;

  constructor(private readonly settings: Settings) {
    this.reasoning = reasoningOf(settings);
  }

  get(name: string): string {
    return keyOf(name).read(this.reasoning);
  }

  set(name: string, value: string): void {
    const change = keyOf(name).write(value, this.reasoning);
    if (!change) throw new RegattaError('option', `configuration.${name} cannot be set to '${value}'`);
    const changes = { ...this.changes, ...change };
    this.reasoning = reasoningOf({ ...this.settings, ...changes });
    this.changes = changes;
  }
}

function keyOf(name: string): Key {
  const key = KEYS.get(name);
  if (key) return key;
  const known = [...KEYS.keys()].join(', ');
  throw new RegattaError('option', `configuration.${name} is not supported; there are ${known}`);
}
