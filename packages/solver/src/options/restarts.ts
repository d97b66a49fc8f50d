/** When the search starts over. */
import { converted, decimal, either, fields, flag, integer, named, numbers, yesOrNo } from '@regatta/base';
import type { OptionTable } from '@regatta/base';
import { integerOrNo, limit, technique } from './common-types';
import { schedule, scheduleOfNumbers } from './schedule';

const dynamic = fields(
  '',
  { kind: named({ D: 'dynamic' }), window: integer(1, 1_000_000), factor: decimal(1e-6) },
  { glueLimit: limit },
);

export const RESTART_OPTIONS = {
  restarts: {
    type: either('SCHEDULE|D,N,X[,GLUE]|N1[,N2,N3]|no', schedule, dynamic, scheduleOfNumbers),
    short: 'r',
    help:
      "Restart on a SCHEDULE of conflicts: F,N (fixed), L,N (Luby's sequence), x,N,X (N*X^i) or +,N,M (N+M*i), where " +
      'a further ,K starts all but F over after K restarts, then K+1. D restarts when X times the mean glue of the last N ' +
      'conflicts passes that of all; once that is above GLUE, conflict levels count instead. Bare numbers are ' +
      "Luby's unit N1, or N1*N2^i, starting over at the growing limit N3. By default the mode chooses",
  },
  restartMargin: {
    type: decimal(1, 10),
    default: '1.1',
    help: 'Targeted and focused search restart when the recent glue passes the usual glue by this factor',
  },
  localRestarts: flag('Count conflicts for each decision level, and restart when one level has enough'),
  blockRestarts: {
    type: fields(
      'N[,X[,FIRST]]',
      { window: integerOrNo(1_000_000_000) },
      { factor: decimal(1, 5), first: integer() },
    ),
    help:
      'Put restarts off while the assignment is X (1.4) times as large as it was on average in the last N conflicts, ' +
      'but not in the FIRST (10000) conflicts',
  },
  counterRestarts: {
    type: fields('N[,BUMP]', { period: integerOrNo() }, { bump: integer(0, 1_000_000) }),
    help: 'At every Nth restart, bump variables by up to BUMP (9973), by how many literals of earlier levels imply them',
  },
  boundedRestarts: technique(
    'Go on restarting while enumerating by backtracking (default: yes, unless --restarts is given)',
  ),
  resetRestarts: {
    type: either(
      'repeat|disable|yes|no',
      named({ repeat: 'repeat', disable: 'disable' }),
      converted(yesOrNo, (isOn) => (isOn ? 'repeat' : 'no')),
    ),
    default: 'no',
    implicit: 'yes',
    help: 'After each answer, start the restart schedule over (repeat, yes), or restart no more (disable)',
  },
  reuseTrail: technique('Keep the decisions that a restart would repeat (default: yes)'),
  shuffle: {
    type: either('N1,N2|no', numbers('', 2, integer(), integer()), named({ no: [0, 0] })),
    default: 'no',
    short: 's',
    help: 'Shuffle the watch lists after N1 restarts and then after every N2; 0 means never',
  },
} satisfies OptionTable;
