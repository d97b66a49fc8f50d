/** A tuning file is a suite with one solver, a space of its options and a budget. */
import { dirname, resolve } from 'node:path';
import { Random } from '@regatta/base';
import { shuffled } from '../collections';
import { namesMatching } from '../names';
import type { Instance, Plan } from '../plan';
import { objectivesOf, type Objective } from '../tune/objective';
import type { Budget, Tuning } from '../tune/tuning';
import type { Field } from './field';
import { usualCache } from './files';
import { readConfigurable } from './read-solvers';
import { readSpace } from './read-space';
import { COMMON_KEYS, readAmount, readSuiteFile, SECONDS, suiteOf } from './read-suite';

const USUAL_HOLD_OUT = 1 / 3;
/** Fewer give no interval. */
const LEAST_HELD_OUT = 2;
/** Fewer do not pay for one race. */
const LEAST_RUNS = 20;

export function readTuning(path: string, cache = usualCache()): Tuning {
  return readSuiteFile(path, (top) => {
    const fields = top.record(...COMMON_KEYS, 'solver', 'space', 'budget', 'objective', 'holdOut');
    const required = (key: keyof typeof fields) => fields[key] ?? top.fail(`tuning needs '${key}'`);
    const { configure, isRegatta } = readConfigurable(dirname(resolve(path)), required('solver'));
    const suite = suiteOf(path, cache, top, fields, () => [configure('default', [])]);
    const space = readSpace(required('space'), isRegatta, (words) => configure('', words));
    const budget = readBudget(required('budget'));
    const objective = readObjective(fields.objective, suite.plan);

    const { instances } = suite.plan;
    const heldOut = readHoldOut(fields.holdOut, instances);
    // A copy under another name would let the tuner see the test.
    const training = instances.filter(({ digest }) => heldOut.every((other) => other.digest !== digest));
    if (heldOut.length < LEAST_HELD_OUT || training.length === 0) {
      (fields.holdOut ?? required('instances')).fail(
        `tuning needs an instance to tune on and ${LEAST_HELD_OUT} others to test on, ` +
          `but has ${training.length} and ${heldOut.length}`,
      );
    }
    return { suite, space, configure, budget, objective, training, heldOut };
  });
}

function readBudget(field: Field): Budget {
  const runs = /^(\d+)( runs)?$/.exec(field.text())?.[1];
  if (runs === undefined) {
    const description = 'a number of runs, such as 500, or a time, such as 2h';
    return { unit: 'seconds', amount: readAmount(field, { ...SECONDS, description, most: Infinity }) };
  }
  if (Number(runs) < LEAST_RUNS) field.expected(`at least ${LEAST_RUNS} runs`);
  return { unit: 'runs', amount: Number(runs) };
}

function readObjective(field: Field | undefined, plan: Plan): Objective {
  const objectives = objectivesOf(plan);
  if (!field) return objectives[0];
  const names = objectives.map(({ name }) => name);
  return objectives.find(({ name }) => name === field.text()) ?? field.expected(`one of ${names.join(', ')}`);
}

function readHoldOut(field: Field | undefined, instances: readonly Instance[]): Instance[] {
  if (field?.isList) {
    const names = field
      .items()
      .flatMap((item) => item.blame(() => namesMatching(item.text(), instances, 'instance')));
    return instances.filter(({ name }) => names.includes(name));
  }
  const share = field ? Number(/^(\d\d?)%$/.exec(field.text())?.[1]) / 100 : USUAL_HOLD_OUT;
  if (!(share > 0)) field?.expected('a share, such as 30%, or a list of names');
  const count = Math.max(LEAST_HELD_OUT, Math.round(share * instances.length));
  // At even steps through the families, so that each gives its share. The same file gives the same choice.
  const families = instances.map(({ family }) => family);
  const lined = shuffled(instances, new Random(1)).sort(
    (a, b) => families.indexOf(a.family) - families.indexOf(b.family),
  );
  const stepOf = (place: number) => Math.round((place * count) / instances.length);
  const chosen = new Set(lined.filter((_, place) => stepOf(place + 1) > stepOf(place)));
  return instances.filter((instance) => chosen.has(instance));
}
