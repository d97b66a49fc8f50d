/** From the arguments of a control's methods to its commands, and from a core back to the caller's form. */
import { badValue, checkKeys, listAt, objectAt } from './checks';
import type { Assumptions, Atom, Part } from './control-types';
import type { Assumption, AtomName, ControlCommand } from './protocol';
import type { GivenFormula, ProgramOptions, Value } from './types';
import { checkName, factsOf, LARGEST_VARIABLE, snapshotOf, termOf } from './values';

export function atomNameOf(place: string, atom: Atom): AtomName {
  const term = termOf(place, atom);
  if (typeof term === 'string') return term;
  if (typeof term === 'object' && term.type === 'function' && term.name !== '') return term;
  if (typeof term === 'number' && term > 0 && term <= LARGEST_VARIABLE) return term;
  throw badValue(place, 'an atom, or the number of a variable', atom);
}

function assumptionOf(place: string, entry: Atom | readonly (Atom | boolean)[]): Assumption {
  if (typeof entry === 'number') return { atom: atomNameOf(place, Math.abs(entry)), isTrue: entry > 0 };
  if (!Array.isArray(entry)) return { atom: atomNameOf(place, entry as Atom), isTrue: true };
  const [atom, isTrue] = entry;
  if (entry.length !== 2 || typeof isTrue !== 'boolean')
    throw badValue(place, 'an atom and true or false', entry);
  return { atom: atomNameOf(place, atom), isTrue };
}

/** `coreOf` takes places in `list`. */
export function assumptionsOf(given: Assumptions): {
  list: Assumption[];
  coreOf(places: readonly number[]): unknown;
} {
  const entries = Array.isArray(given) ? [...given] : Object.entries(objectAt('assumptions', given));
  const isList = Array.isArray(given);
  return {
    list: entries.map((entry, place) =>
      assumptionOf(`assumptions[${isList ? place : JSON.stringify(entry[0])}]`, entry),
    ),
    coreOf(places) {
      const core = places.map((place) => entries[place]);
      return isList ? core : Object.fromEntries(core);
    },
  };
}

export function addCommand(
  first: string | GivenFormula | Pick<ProgramOptions, 'facts'>,
  parameters?: readonly string[],
  text?: string,
): ControlCommand {
  if (parameters === undefined && text === undefined) {
    if (typeof first === 'string') return { type: 'add', input: first };
    objectAt('the problem (text, facts, or a formula as data)', first);
    if (!('facts' in first)) return { type: 'add', input: snapshotOf(first as GivenFormula) };
    checkKeys('the facts', first, ['facts']);
    return { type: 'addFacts', facts: factsOf(first) };
  }
  const name = first as string;
  const names = [...listAt('the parameters', parameters as readonly string[])];
  for (const each of [name, ...names]) checkName('a part or parameter', each);
  if (typeof text !== 'string') throw badValue('the text of the part', 'a string', text);
  return { type: 'add', input: text, heading: { name, parameters: names } };
}

export function groundCommand(parts: readonly Part[]): ControlCommand {
  const calls = listAt('the parts', parts).map((part) => {
    const [name, values = []] = listAt('a part', part) as [string, Value[]?];
    checkName('a part', name);
    const place = `the values for ${name}`;
    return { name, values: Array.from(listAt(place, values), (value) => termOf(place, value)) };
  });
  return { type: 'groundParts', parts: calls };
}

export function atomsCommand(signature: string, arity?: number): ControlCommand {
  const whole = arity === undefined ? signature : `${signature}/${arity}`;
  const [, sign, name, digits] = /^(-?)(.*)\/(\d{1,9})$/.exec(whole) ?? [];
  if (name === undefined) throw badValue('the signature', "a name and an arity, as in 'edge/2'", whole);
  checkName('the signature', name);
  return { type: 'atoms', name, arity: Number(digits), negated: sign === '-' };
}
