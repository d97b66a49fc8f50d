import { VALUE } from '../run/command';
import { isRange, numberText, wordsOf, type Parameter, type Range, type Space } from '../tune/space';
import type { Entry, Field } from './field';
import { readAxis } from './read-solvers';

/** `check` throws if the solver cannot take the words. */
export function readSpace(field: Field, isRegatta: boolean, check: (words: string[]) => void): Space {
  const entries = field.entries();
  if (entries.length === 0) field.fail('the space has no options');
  const space: Parameter[] = [];
  for (const entry of entries) space.push(readParameter(entry, space, isRegatta));
  for (const [index, parameter] of space.entries()) {
    for (const value of valuesToCheck(parameter)) {
      const words = wordsOf(space, exampleWith(space, parameter, value));
      const unfilled = /\{[\w-]+\}/.exec(words.join(' ').replace(VALUE, ''));
      if (unfilled)
        entries[index].value.fail(`'${value}' holds ${unfilled[0]}, which the space does not list`);
      entries[index].value.blame(() => check(words));
    }
  }
  return space;
}

function readParameter({ key, value }: Entry, earlier: Space, isRegatta: boolean): Parameter {
  const name = key.text().replace(/^--/, '');
  if (!/^\w[\w-]*$/.test(name)) key.fail(`'${name}' is not the name of an option`);
  if (earlier.some((other) => other.name === name)) key.fail(`'${name}' is listed twice`);
  const fields = value.isMap ? value.record('choices', 'range', 'log', 'if') : { choices: value };
  if (!fields.choices === !fields.range) value.fail(`'${name}' needs either 'choices' or a 'range'`);
  if (!fields.range) fields.log?.fail(`'log' describes a 'range'`);

  const isPart = earlier.some((other) => userOf(name, other) !== undefined);
  if (isPart) fields.if?.fail(`'${name}' is set whenever a choice holds {${name}}, so it takes no 'if'`);
  const choices = fields.choices ? readAxis({ key, value: fields.choices }, isRegatta) : [];
  for (const { field, value: text } of choices) {
    if (isPart && field.isEmpty) field.fail(`{${name}} cannot be left out`);
    const backward = [name, ...earlier.map((other) => other.name)].find((it) => text.includes(`{${it}}`));
    if (backward) field.fail(`list '${backward}' after the options that hold {${backward}}`);
  }
  return {
    name,
    domain: fields.range
      ? readRange(fields.range, fields.log)
      : choices.map(({ value, words }) => ({ value, words })),
    conditions: fields.if?.entries().map((condition) => readCondition(condition, earlier)) ?? [],
    isPart,
  };
}

function readRange(field: Field, log: Field | undefined): Range {
  const texts = field.items().map((item) => item.text());
  const [low, high] = texts.map(Number);
  if (texts.length !== 2 || !Number.isFinite(high - low) || low >= high) {
    field.fail('a range is two numbers, the lower first, as in [1, 100] or [0.0, 1.0]');
  }
  const isLogarithmic = log?.boolean() ?? false;
  if (isLogarithmic && low <= 0) field.fail('a logarithmic range must start above 0');
  return { low, high, isLogarithmic, isInteger: texts.every((text) => /^-?\d+$/.test(text)) };
}

function readCondition({ key, value }: Entry, earlier: Space): [string, string[]] {
  const domain = earlier.find(({ name }) => name === key.text())?.domain;
  if (!domain || isRange(domain)) return key.fail(`'${key.text()}' is no option with choices above this one`);
  const known = domain.map((choice) => choice.value);
  const values = value.items().map((item) => {
    const text = item.isEmpty ? 'default' : item.text();
    return known.includes(text) ? text : item.fail(`'${key.text()}' has only the choices ${known.join(' ')}`);
  });
  return [key.text(), values];
}

/** The choice of `parameter` that holds `{part}`. */
function userOf(part: string, { domain }: Parameter): string | undefined {
  return isRange(domain) ? undefined : domain.find(({ value }) => value.includes(`{${part}}`))?.value;
}

function valuesToCheck({ domain }: Parameter): string[] {
  if (!isRange(domain)) return domain.map(({ value }) => value);
  const { low, high, isInteger } = domain;
  return [low, high, ...(isInteger ? [] : [low + (high - low) / Math.PI])].map(numberText);
}

/** A configuration of one option, in which `value` shows. */
function exampleWith(space: Space, parameter: Parameter, value: string): Map<string, string> {
  const parts = space.filter(({ isPart }) => isPart);
  const example = new Map(parts.map((part) => [part.name, valuesToCheck(part)[0]])).set(
    parameter.name,
    value,
  );
  let inner = parameter;
  for (const outer of space.toReversed()) {
    const choice = inner.isPart ? userOf(inner.name, outer) : undefined;
    if (choice === undefined) continue;
    example.set(outer.name, choice);
    inner = outer;
  }
  return example;
}
