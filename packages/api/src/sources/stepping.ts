/** Which steps of an incremental program are solved. */
import { RegattaError, resolveOptions, type Settings } from '@regatta/base';
import type { LoadedProgram } from '@regatta/grounder';
import { ICLINGO_OPTIONS } from '../options/general';
import { FIXED_STEP_OPTIONS, STEP_OPTIONS } from '../options/steps';
import type { Status } from '../run/events';

/** Steps are counted from 1 here, whatever number the program gives its first. */
export interface Stepping {
  readonly firstSolved: number;
  readonly forgets: { readonly learnt: boolean; readonly heuristic: boolean };
  goesOn(stepCount: number, lastStatus: Status | undefined): boolean;
}

/** Nothing for a program that is solved in one pass. */
export function steppingOf({ program, incmode }: LoadedProgram, settings: Settings): Stepping | undefined {
  const options = resolveOptions({ ...STEP_OPTIONS, ...FIXED_STEP_OPTIONS, ...ICLINGO_OPTIONS }, settings);
  const isFixed =
    options.ibase || options.ifixed !== undefined || (options.clingo && program.stepping === 'iclingo');
  if (program.stepping === 'none' || isFixed) return undefined;
  const {
    imin = incmode?.imin ?? 0,
    imax = incmode?.imax ?? Infinity,
    istop = incmode?.istop ?? 'SAT',
    iquery,
  } = options;
  if (iquery !== undefined && iquery > imax) {
    throw new RegattaError('option', `--iquery=${iquery} lies beyond the last step, which is step ${imax}`);
  }
  return {
    firstSolved: iquery ?? 1,
    forgets: { learnt: options.ilearnt === 'forget', heuristic: options.iheuristic === 'forget' },
    goesOn(stepCount, lastStatus) {
      if (stepCount >= imax) return false;
      if (lastStatus === undefined || stepCount < imin) return true;
      if (lastStatus === 'UNKNOWN') return istop !== 'UNKNOWN';
      return istop !== (lastStatus === 'UNSATISFIABLE' ? 'UNSAT' : 'SAT');
    },
  };
}
