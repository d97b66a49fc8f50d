/** Several results folders as one. */
import { relative } from 'node:path';
import { RegattaError } from '@regatta/base';
import { counted } from '../collections';
import { keyOf, runsOf, type Instance, type Limits, type Plan, type Solver } from '../plan';
import type { Result } from '../result';
import { seenFrom } from './earlier';
import { loadResults, type Results } from './load-results';

/** Things of one name and kind are one. Where the name is taken by another kind, the folder is added to it. */
class Register<T extends { readonly name: string }> {
  readonly items = new Map<string, T>();

  constructor(private readonly kindOf: (item: T) => unknown) {}

  /** Returns the name that each item goes by. */
  add(items: readonly T[], folder: string): Map<string, string> {
    const isOther = (known: T | undefined, item: T) =>
      known && JSON.stringify(this.kindOf(known)) !== JSON.stringify(this.kindOf(item));
    const names = new Map<string, string>();
    for (const item of items) {
      let { name } = item;
      while (isOther(this.items.get(name), item)) name = `${name} (${folder})`;
      this.items.set(name, { ...this.items.get(name), ...item, name });
      names.set(item.name, name);
    }
    return names;
  }
}

/** Paths of runs' output are relative to `home`, where the report goes. */
export function mergeResults(
  folders: readonly string[],
  home: string,
  warn: (message: string) => void,
): Results {
  const parts = folders.map((folder) => ({ folder, ...loadResults(folder) }));
  const solvers = new Register<Solver>(({ command, version, threads }) => [command, version, threads]);
  const instances = new Register<Instance>(({ digest }) => digest);
  const byKey = new Map<string, Result>();
  for (const { folder, plan, results } of parts) {
    if (describe(plan) !== describe(parts[0].plan)) {
      const limits = `${folders[0]} has ${describe(parts[0].plan)}, and ${folder} has ${describe(plan)}`;
      throw new RegattaError('input', `results under different limits cannot be ranked together: ${limits}`);
    }
    const [solverNames, instanceNames] = [
      solvers.add(plan.solvers, folder),
      instances.add(plan.instances, folder),
    ];
    const sizeBefore = byKey.size;
    for (const result of results) {
      const renamed = {
        ...seenFrom(relative(home, folder), result),
        solver: solverNames.get(result.solver) ?? result.solver,
        instance: instanceNames.get(result.instance) ?? result.instance,
      };
      byKey.set(keyOf(renamed), renamed);
    }
    const twice = sizeBefore + results.length - byKey.size;
    if (twice > 0)
      warn(`${folder} repeats ${counted(twice, 'run')} of the folders before it; its results count`);
  }
  const plans = parts.map(({ plan }) => plan);
  const measures = plans.flatMap(({ measures = {} }) => Object.entries(measures));
  const plan: Plan = {
    ...plans[0],
    name: [...new Set(plans.map(({ name }) => name))].join(' + '),
    solvers: [...solvers.items.values()],
    instances: [...instances.items.values()],
    seeds: [...new Set(plans.flatMap(({ seeds }) => seeds))],
    repeats: Math.max(...plans.map(({ repeats }) => repeats)),
    measures: Object.fromEntries(measures),
  };
  return { plan, results: [...runsOf(plan)].flatMap(({ id }) => byKey.get(keyOf(id)) ?? []) };
}

function describe({ timeLimit, memoryLimit }: Limits): string {
  return `${timeLimit} s${memoryLimit ? ` and ${memoryLimit} MB` : ''}`;
}
