/**
 * The judge of translation, preprocessing and search: random ground programs under random options, against the
 * definition of an answer set. For a long run, set ROUNDS; FIRST_SEED picks other programs or repeats a failure.
 */
import { Random, messageOf } from '@regatta/base';
import { randomSteps } from './stable-models/random-program';
import { randomSettings } from './stable-models/random-settings';
import { shrink } from './stable-models/shrink';
import { symmetricProgram } from './stable-models/symmetric-program';
import { MINIMAL, MODES, runTrial, type Trial } from './stable-models/trial';

const ROUNDS = Number(process.env.ROUNDS ?? 250);
const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const MILLISECONDS_PER_ROUND = 300;

function randomTrial(seed: number, mode: Trial['mode']): Trial {
  const random = new Random(seed * MODES.length + MODES.indexOf(mode));
  const stepCount = mode === 'rewritten' ? 1 : random.pick([1, 1, 1, 2, 4]);
  const settings = randomSettings(random, mode === 'minimal' ? MINIMAL : {});
  const plan = { mode, settings, swapAfter: random.chance(0.5) ? random.below(12) : undefined };
  if (stepCount === 1 && random.chance(0.3)) return { ...symmetricProgram(random), ...plan };
  const atomCount = 2 + random.below(9);
  return { steps: randomSteps(random, atomCount, stepCount), atomCount, ...plan };
}

function faultOf(trial: Trial): string | undefined {
  try {
    runTrial(trial);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

function countAnswers(seed: number, trial: Trial): number {
  try {
    return runTrial(trial);
  } catch (cause) {
    const smallest = shrink(trial, (smaller) => faultOf(smaller) !== undefined);
    throw new Error(`seed ${seed}: ${faultOf(smallest)}\n${JSON.stringify(smallest)}`, { cause });
  }
}

test.each(MODES)(
  'random programs get the answers of the definition in mode %s',
  (mode) => {
    let withSeveralAnswers = 0;
    for (let seed = FIRST_SEED; seed < FIRST_SEED + ROUNDS; seed++) {
      if (countAnswers(seed, randomTrial(seed, mode)) > 1) withSeveralAnswers++;
    }
    // Programs without answers would prove little.
    expect(withSeveralAnswers).toBeGreaterThanOrEqual(Math.floor(ROUNDS / 4));
  },
  ROUNDS * MILLISECONDS_PER_ROUND,
);
