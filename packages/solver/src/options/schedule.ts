/** Sequences of conflict counts, which time restarts and deletion. `../../assembly/restarts/schedules.ts` runs them. */
import { converted, decimal, either, fields, integer, named } from '@regatta/base';
import { limit } from './common-types';

export interface Schedule {
  readonly kind: 'never' | 'luby' | 'geometric' | 'arithmetic';
  readonly first: number;
  /** The factor or the summand. */
  readonly step: number;
  /** It starts over after so many intervals, and after one more each time. */
  readonly length: number;
  /** It starts over on passing this interval, which then grows by `step`. */
  readonly ceiling: number;
}

export const NEVER: Schedule = { kind: 'never', first: 0, step: 1, length: Infinity, ceiling: Infinity };

function completed(given: Partial<Schedule>): Schedule {
  return given.first === 0 ? NEVER : { ...NEVER, ...given };
}

const first = integer();
const repeating = { length: limit };

export const schedule = either(
  'SCHEDULE',
  named({ no: NEVER, 0: NEVER }),
  converted(
    either(
      '',
      fields('', { kind: named({ F: 'geometric', fixed: 'geometric' }), first }, {}),
      fields('', { kind: named({ L: 'luby', luby: 'luby' }), first }, repeating),
      fields('', { kind: named({ x: 'geometric', '*': 'geometric' }), first, step: decimal(1) }, repeating),
      fields(
        '',
        { kind: named({ '+': 'arithmetic', add: 'arithmetic' }), first, step: integer() },
        repeating,
      ),
    ),
    completed,
  ),
);

/** The guide's form, which tells the kinds apart by how many numbers there are. */
export const scheduleOfNumbers = converted(
  fields('', { first }, { step: decimal(1), ceiling: converted(integer(), (value) => value || Infinity) }),
  (given) => completed({ ...given, kind: given.step === undefined ? 'luby' : 'geometric' }),
);
