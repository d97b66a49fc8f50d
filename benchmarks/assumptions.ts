/**
 * 1,000 searches under changing assumptions on one control, against 1,000 calls of `solve` that are given the same
 * demands as constraints. Both have one lane, and their verdicts must agree. Needs the build.
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Random } from '@regatta/base';
import { Bench } from 'tinybench';
import type * as Library from '../packages/api/src/library';

const ROOT = join(__dirname, '..');
const { Control, solve } = createRequire(__filename)(ROOT) as typeof Library;
const QUESTIONS = 1000;

type Question = [atom: string, isTrue: boolean][];

interface Problem {
  readonly file: string;
  readonly constants: Record<string, number>;
  /** Each question assumes so many random atoms of this predicate. */
  readonly signature: string;
  readonly assumed: number;
}

const PROBLEMS: Problem[] = [
  { file: 'examples/queens.lp', constants: { n: 8 }, signature: 'queen/2', assumed: 2 },
  { file: 'examples/queens.lp', constants: { n: 30 }, signature: 'queen/2', assumed: 4 },
  { file: 'examples/sailing.lp', constants: { n: 7, horizon: 20 }, signature: 'steer/2', assumed: 3 },
];

async function compare({ file, constants, signature, assumed }: Problem): Promise<void> {
  const text = readFileSync(join(ROOT, 'instances', file), 'utf8');
  const grounded = async () => {
    const control = new Control({ constants });
    await control.add(text);
    await control.ground();
    return control;
  };
  const scout = await grounded();
  const atoms = (await scout.atoms(signature)).map(({ atom }) => atom);
  await scout.close();
  const random = new Random(1);
  const questions = Array.from({ length: QUESTIONS }, (): Question =>
    Array.from({ length: assumed }, () => [random.pick(atoms), random.chance(0.7)]),
  );

  const staying: string[] = [];
  const afresh: string[] = [];
  const onOneControl = async () => {
    const control = await grounded();
    for (const assumptions of questions) staying.push((await control.solve({ assumptions })).status);
    await control.close();
  };
  const inSingleCalls = async () => {
    for (const question of questions) {
      const demands = question.map(([atom, isTrue]) => `:- ${isTrue ? 'not' : ''} ${atom}.`);
      afresh.push((await solve([text, ...demands].join('\n'), { constants, dialect: 5 })).status);
    }
  };
  const bench = new Bench({ iterations: 1, time: 0, warmup: false, throws: true })
    .add('control', onOneControl, { async: true })
    .add('solve', inSingleCalls, { async: true });
  const [fast, slow] = (await bench.run()).map(({ result }) =>
    result.state === 'completed' ? result.latency.mean / 1000 : NaN,
  );
  if (staying.join() !== afresh.join()) throw new Error(`${file}: the verdicts differ`);
  const satisfiable = staying.filter((status) => status === 'SATISFIABLE').length;
  const name = `${file} ${JSON.stringify(constants)}`.padEnd(44);
  console.log(
    `${name}${satisfiable} satisfiable, control ${fast.toFixed(2)} s, solve ${slow.toFixed(2)} s, ${(slow / fast).toFixed(1)} x`,
  );
}

async function main(): Promise<void> {
  for (const problem of PROBLEMS) await compare(problem);
}

void main();
