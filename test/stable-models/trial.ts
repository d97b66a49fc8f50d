/** Runs one program through the whole solving path, and compares what comes out with the definition. */
import assert from 'node:assert/strict';
import { UNLIMITED, type Settings } from '@regatta/base';
import { Translator, writeSimplified, type Translation } from '@regatta/completion';
import { GroundProgram, HeuristicModifier, holds, userCosts, type Model } from '@regatta/ir';
import { preprocess, type Preprocessed } from '@regatta/preprocess';
import { createLane, type Lane, type Task } from '@regatta/solver';
import { AnswerSetChecker } from '@regatta/verify';
import { answerSets, costsOf, isTrue, projectionOf, shownIn } from './definition';
import { groundProgramOf, type Statement } from './statements';

/** `rewritten` finds all answers of what `--pre` makes of a program of one step, and `minimal` the subset-minimal ones. */
export const MODES = [
  'all',
  'one',
  'project',
  'optimise',
  'brave',
  'cautious',
  'rewritten',
  'minimal',
] as const;

export interface Trial {
  readonly steps: Statement[][];
  readonly atomCount: number;
  readonly mode: (typeof MODES)[number];
  readonly settings: Settings;
  /** After so many steps of search, the preprocessed problem replaces the given one. If absent, it comes first. */
  readonly swapAfter?: number;
}

interface Answer {
  readonly model: Model;
  readonly levelCosts: number[];
  readonly set: number;
  readonly shown: number[];
  readonly costs: bigint[];
}

export const MINIMAL: Settings = { enumMode: 'domRec', domMod: 'false' };

const MOST_SLICES = 100_000;
const ATOM_SYMBOLS = 100;

/** Throws on any disagreement. Returns how many answer sets the last step has. */
export function runTrial({ steps, atomCount, mode, settings, swapAfter }: Trial): number {
  const isIncremental = steps.length > 1;
  const supportedOnly = settings.suppModels === 'yes';
  const translator = new Translator(settings, isIncremental, UNLIMITED);
  const checker = new AnswerSetChecker(UNLIMITED, { supportedOnly });
  const lane = createLane(mode === 'minimal' ? { ...settings, ...MINIMAL } : settings);
  let expected: number[] = [];
  steps.forEach((statements, index) => {
    const stepsSoFar = steps.slice(0, index + 1);
    const program = groundProgramOf(mode === 'minimal' ? statements.map(withoutPreference) : statements);
    expected = answerSets(stepsSoFar, atomCount, supportedOnly);
    checker.addStep(program);
    judgeChecker(checker, expected, stepsSoFar);

    const translation = translator.translate(mode === 'rewritten' ? rewritten(program, settings) : program);
    const needs = {
      models: mode === 'all' || mode === 'rewritten' || mode === 'minimal',
      shown: mode === 'brave' || mode === 'cautious',
      projection: mode === 'project',
      atoms: mode === 'minimal',
    };
    const task = { ...taskFor(mode, translation), hasSequel: isIncremental };
    const most = mode === 'one' ? 1 : Infinity;
    const answers: Answer[] = [];
    let current: Preprocessed = { problem: translation.problem, restore() {}, stats: {} };
    const noteAnswer = () => {
      const model = lane.model().slice();
      current.restore(model);
      const atoms = read(model, translation, mode === 'rewritten' ? 0 : atomCount);
      const levelCosts = lane.costs();
      answers.push({ ...atoms, model, levelCosts, costs: userCosts(translation.costScale, levelCosts) });
    };
    const simplified = () => preprocess(translation.problem, settings, needs, UNLIMITED);
    const searchOn = (slices: number, ticks: number) => {
      for (; slices > 0 && answers.length < most; slices--) {
        const outcome = lane.run(ticks);
        if (outcome === 'exhausted') return false;
        if (outcome === 'model') noteAnswer();
      }
      return answers.length < most;
    };

    if (!isIncremental && swapAfter === undefined) current = simplified();
    lane.load(current.problem);
    lane.begin(task);
    const isOpen = searchOn(isIncremental ? 0 : (swapAfter ?? 0), 1);
    const mayRestart = task.goal !== 'enumerate' || answers.length === 0;
    if (isOpen && mayRestart && !isIncremental && swapAfter !== undefined) {
      current = simplified();
      lane.replace(current.problem);
      lane.begin(task);
      remind(lane, task, answers, translation);
    }
    assert(!isOpen || !searchOn(MOST_SLICES, 1000), 'the search does not end');
    judgeAnswers(answers, expected, mode, stepsSoFar.flat());
  });
  return expected.length;
}

/** A level or a sign would change which answers count as minimal. */
function withoutPreference(statement: Statement): Statement {
  return statement.kind === 'heuristic' ? { ...statement, modifier: HeuristicModifier.Init } : statement;
}

function rewritten(program: GroundProgram, settings: Settings): GroundProgram {
  // Atoms may be merged away, so each is told by a symbol of its own.
  for (let atom = program.atomCount; atom > 0; atom--) program.show(ATOM_SYMBOLS + atom, atom);
  const simplified = new GroundProgram();
  writeSimplified(program, settings, UNLIMITED, simplified);
  return simplified;
}

function taskFor(mode: Trial['mode'], { costScale }: Translation): Omit<Task, 'hasSequel'> {
  if (mode === 'brave' || mode === 'cautious') return { goal: mode, project: false };
  return {
    goal: mode === 'optimise' && costScale.length > 0 ? 'optimise' : 'enumerate',
    project: mode === 'project',
  };
}

/** Tells a lane that has begun again of the answers so far, as a referee would. */
function remind(lane: Lane, { goal }: Task, answers: Answer[], { problem }: Translation): void {
  for (const { model, levelCosts } of answers) {
    if (goal === 'optimise') lane.boundCosts(levelCosts, false);
    else {
      problem.shown.forEach((literal, index) => {
        if (holds(model, literal) === (goal === 'brave')) lane.settleShown(index);
      });
    }
  }
}

function read(model: Model, { literalOf, shownSymbols, problem }: Translation, largestAtom: number) {
  let set = 0;
  for (let atom = 1; atom <= largestAtom; atom++) if (holds(model, literalOf(atom))) set |= 1 << atom;
  const symbols = [...shownSymbols].filter((_, index) => holds(model, problem.shown[index]));
  for (const symbol of symbols) if (symbol > ATOM_SYMBOLS) set |= 1 << (symbol - ATOM_SYMBOLS);
  return { set, shown: symbols.filter((symbol) => symbol < ATOM_SYMBOLS).sort() };
}

function judgeAnswers(
  answers: Answer[],
  expected: number[],
  mode: Trial['mode'],
  statements: Statement[],
): void {
  for (const { set, shown, costs } of answers) {
    assert(expected.includes(set), `${set.toString(2)} is no answer set`);
    assert.equal(shown.join(), shownIn(set, statements).join(), 'wrong symbols');
    assert.equal(costs.join(), costsOf(set, statements).join(), 'wrong costs');
  }
  assert.equal(answers.length > 0, expected.length > 0, 'no answer was found');

  const found = answers.map(({ set }) => set);
  const projections = (sets: number[]) => sets.map((set) => projectionOf(set, statements)).sort();
  const consequences = (sets: number[]) => {
    const shown = sets.map((set) => shownIn(set, statements));
    const brave = [...new Set(shown.flat())].sort();
    return mode === 'brave'
      ? brave
      : brave.filter((symbol) => shown.every((symbols) => symbols.includes(symbol)));
  };
  if (mode === 'all' || mode === 'rewritten') assert.deepEqual(found.sort(), [...expected].sort());
  const isMinimal = (set: number) => expected.every((other) => other === set || (other & ~set) !== 0);
  if (mode === 'minimal') assert.deepEqual(found.sort(), expected.filter(isMinimal).sort());
  if (mode === 'project') assert.deepEqual(projections(found), [...new Set(projections(expected))]);
  if (mode === 'brave' || mode === 'cautious') assert.deepEqual(consequences(found), consequences(expected));
  if (mode === 'optimise' && answers.at(0)?.costs.length) {
    const costs = answers.map((answer) => answer.costs);
    assert(
      costs.every((cost, index) => index === 0 || isCheaper(cost, costs[index - 1])),
      'a model is no better',
    );
    assert(
      !expected.some((set) => isCheaper(costsOf(set, statements), costs[costs.length - 1])),
      'no optimum',
    );
  }
}

function isCheaper(costs: bigint[], others: bigint[]): boolean {
  const level = costs.findIndex((cost, index) => cost !== others[index]);
  return level >= 0 && costs[level] < others[level];
}

/** The checker must pass a few answer sets, and fail those of their neighbours and unions that are none. */
function judgeChecker(checker: AnswerSetChecker, expected: number[], steps: Statement[][]): void {
  const largestAtom = Math.max(...steps.map((statements) => groundProgramOf(statements).atomCount));
  const sample = expected.slice(0, 2);
  const everything = (2 << largestAtom) - 2;
  const neighbours = sample.flatMap((set) =>
    Array.from({ length: largestAtom }, (_, index) => set ^ (2 << index)),
  );
  for (const set of [0, everything, sample[0] | sample[1], ...sample, ...neighbours]) {
    const fault = checker.check((atom) => isTrue(set, atom), costsOf(set, steps.flat()));
    assert.equal(
      fault === undefined,
      expected.includes(set),
      `the checker says of ${set.toString(2)}: ${fault}`,
    );
  }
}
