/** What a script's `main` is given. */
import { RegattaError } from '@regatta/base';
import type { ScriptControl, ScriptModel, Scripts, SearchResult } from '@regatta/lua';
import { readWhole } from '../sources/inputs';
import type { NamedProgram } from '../sources/named-program';
import type { Control } from './control';
import type { RunAnswer } from './events';
import type { Host, Job } from './job';
import type { Reasoning } from './plan';
import { ScriptConfiguration } from './script-configuration';
import type { Query, Verdict } from './step-search';

type Driven = Pick<Control, 'add' | 'ground'> & { solve(query: Query): Promise<Verdict> };

function modelOf(
  { grounder }: NamedProgram,
  answer: RunAnswer,
  isTrue: (literal: number) => boolean,
  { consequences }: Reasoning,
): ScriptModel {
  const symbols = answer.solution?.kind === 'program' ? [...answer.solution.symbols] : [];
  return {
    number: answer.number,
    costs: answer.costs,
    isOptimal: answer.isOptimal,
    consequences,
    isTrue,
    shown: () =>
      symbols.map((symbol) => ({
        term: grounder.symbolValue(symbol),
        isAtom: !grounder.isShownTerm(symbol),
      })),
  };
}

function resultOf({ status, isComplete, core }: Verdict): SearchResult {
  return {
    isSatisfiable: status === 'UNKNOWN' ? undefined : status !== 'UNSATISFIABLE',
    isExhausted: isComplete,
    core,
  };
}

export function scriptControlOf(program: NamedProgram, control: Driven, job: Job, host: Host): ScriptControl {
  const configuration = new ScriptConfiguration(job.settings);
  return {
    add: (heading, text) => control.add([{ name: '<block>', bytes: Buffer.from(text) }], heading),
    load(path) {
      if (!job.allowsIncludes)
        throw new RegattaError('input', `cannot load ${path}: this program is not allowed to read files`);
      return control.add([host.blocking(() => readWhole(path, host.context))]);
    },
    ground: (parts) => control.ground(parts),
    async solve(assumptions, onModel) {
      const { changes, reasoning } = configuration;
      const onAnswer: Query['onAnswer'] =
        onModel &&
        ((answer, isTrue, announce) => onModel(modelOf(program, answer, isTrue, reasoning), announce));
      return resultOf(await control.solve({ assumptions, reasoning: changes, onAnswer }));
    },
    assign: (atom, truth) => program.assign(atom, truth),
    literalOf: (atom) => program.literalOf(atom),
    lookUp: (atom) => program.lookUp(atom),
    atomsOf: (name, arity, negated) => program.atomsOf(name, arity, negated),
    signatures: () => program.grounder.predicates(),
    constant: (name) => program.constant(name),
    setting: (key) => configuration.get(key),
    configure: (key, value) => configuration.set(key, value),
  };
}

/** Where the ground program is only printed, a script's `solve` ends a step and finds nothing out. */
export async function printScriptSteps(
  main: NonNullable<Scripts['main']>,
  program: NamedProgram,
  job: Job,
  host: Host,
): Promise<void> {
  const printer: Driven = {
    add: (sources, heading) => program.add(program.parse(sources), heading),
    ground: (parts) => program.ground(parts),
    async solve({ assumptions }) {
      if (assumptions?.length) host.context.warn('% warning: the assumptions of a script are not printed');
      program.nextStep();
      return { status: 'UNKNOWN', isComplete: false };
    },
  };
  await main(scriptControlOf(program, printer, job, host));
  program.nextStep();
}
