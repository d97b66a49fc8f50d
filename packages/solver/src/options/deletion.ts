/** Which learnt clauses go, and when. */
import { converted, decimal, either, fields, flag, integer, named, oneOf } from '@regatta/base';
import type { OptionTable, OptionValues } from '@regatta/base';
import { count, limit } from './common-types';
import { NEVER, schedule } from './schedule';

const positive = decimal(1e-6);

/** clasp's ipSort and ipHeap delete what its sort does; they only sort in another way. */
const byAlgorithm = fields(
  '',
  { algorithm: named({ basic: 'basic', sort: 'sort', ipSort: 'sort', ipHeap: 'sort' }) },
  {
    percent: integer(1, 100),
    score: either('', oneOf('activity', 'lbd', 'mixed'), named({ 0: 'activity', 1: 'lbd', 2: 'mixed' })),
  },
);

const byNumbers = converted(
  fields('', { divisor: positive }, { growth: decimal(1), ceiling: positive }),
  (limits) => ({ algorithm: 'guide' as const, ...limits }),
);

const ESTIMATES = ['dynamic', 'complexity', 'constraints', 'variables'] as const;

export const DELETION_OPTIONS = {
  deletion: {
    type: either(
      'basic|sort[,PERCENT[,activity|lbd|mixed]]|N1[,N2,N3]|no',
      named({ no: { algorithm: 'no' } }),
      byAlgorithm,
      byNumbers,
    ),
    short: 'd',
    help:
      'Delete up to PERCENT (75) of the learnt clauses when a --del-* limit is reached: the oldest whose score is not well ' +
      'above the mean (basic), or those of the lowest score (sort; also ipSort, ipHeap). Bare numbers keep at most ' +
      'min(c/N1*N2^i, c*N3) clauses, for c constraints and i restarts. Without this and --del-*, clauses are deleted by tiers of glue',
  },
  delInit: {
    type: fields('X[,LEAST[,SPAN]]', { divisor: positive }, { least: integer(), span: count }),
    help: "Start with a limit on learnt clauses of the problem's size over X (3), kept from LEAST (10) to LEAST+SPAN",
  },
  delGrow: {
    type: either(
      'X[,MOST[,SCHEDULE]]|no',
      named({ no: 'no', 0: 'no' }),
      fields(
        '',
        { growth: decimal(1) },
        { ceiling: converted(decimal(), (most) => most || Infinity), schedule },
      ),
    ),
    help:
      "Multiply that limit by X (1.1) at each restart, or on a SCHEDULE as for --restarts, up to MOST (3) times the problem's " +
      'size; no lifts the limit',
  },
  delCfl: {
    type: { ...schedule, syntax: 'SCHEDULE|no' },
    help: 'Also delete on a SCHEDULE of conflicts, as for --restarts',
  },
  delMax: {
    type: fields('N[,MB]', { clauses: either('', limit, named({ no: Infinity })) }, { megabytes: limit }),
    help: 'Also delete when there are N learnt clauses, or when they take MB megabytes',
  },
  delGlue: {
    type: fields('N[,0|1]', { glue: integer(0, 15) }, { isUncounted: named({ 0: false, 1: true }) }),
    help: 'Never delete clauses of glue up to N; with 1, they do not count towards the limits',
  },
  delEstimate: {
    type: { syntax: '0|1|2|3', parse: converted(integer(0, 3), (index) => ESTIMATES[index]).parse },
    implicit: '1',
    help:
      "The problem's size is its variables or constraints, as suits it (0, the default), the estimated number of " +
      'clauses that it stands for (1), its constraints (2) or its variables (3)',
  },
  delOnRestart: { type: integer(0, 100), help: 'Delete N percent of the learnt clauses at every restart' },
  reduceOnRestart: flag('Make a usual round of deletion at every restart'),
  estimate: flag("Base the limit of --deletion's numbers on the estimated complexity of the problem"),
} satisfies OptionTable;

type Chosen = OptionValues<typeof DELETION_OPTIONS>;

export const LIMIT_KEYS = [
  'delInit',
  'delGrow',
  'delCfl',
  'delMax',
  'delGlue',
  'delEstimate',
  'delOnRestart',
] as const;

function algorithmOf(chosen: Chosen): NonNullable<Chosen['deletion']> | { algorithm: 'tiers' } {
  if (chosen.deletion) return chosen.deletion;
  if (LIMIT_KEYS.some((key) => chosen[key] !== undefined)) return { algorithm: 'basic' };
  return chosen.estimate ? { algorithm: 'guide', divisor: 3 } : { algorithm: 'tiers' };
}

/** As `../../assembly/deletion/options.ts` reads it. */
export function completeDeletion(chosen: Chosen) {
  const { delInit, delGrow, delMax, delGlue } = chosen;
  const given = algorithmOf(chosen);
  const isGuides = given.algorithm === 'guide';
  const grow = delGrow === 'no' ? undefined : delGrow;
  return {
    percent: 75,
    score: 'activity',
    divisor: 3,
    least: isGuides ? 0 : 10,
    span: Infinity,
    growth: 1.1,
    ceiling: 3,
    schedule: NEVER,
    ...delInit,
    ...grow,
    ...given,
    hasSizeLimit: delGrow !== 'no' && given.algorithm !== 'no',
    estimate: chosen.estimate ? 'complexity' : (chosen.delEstimate ?? (isGuides ? 'constraints' : 'dynamic')),
    rounds: chosen.delCfl ?? NEVER,
    mostClauses: delMax?.clauses ?? Infinity,
    mostMegabytes: delMax?.megabytes ?? Infinity,
    keptGlue: delGlue?.glue ?? 0,
    countsKept: !delGlue?.isUncounted,
    reducesOnRestart: chosen.reduceOnRestart,
    restartPercent: chosen.delOnRestart ?? 0,
  };
}
