import { RegattaError } from '@regatta/base';
import { valueOfTerm } from '../terms/term-value';
import type { ProgramLowering } from './program-lowering';

const STOPS = ['SAT', 'UNSAT', 'UNKNOWN'] as const;

export interface IncmodeSettings {
  readonly imin?: number;
  readonly imax?: number;
  readonly istop?: (typeof STOPS)[number];
}

export function incmodeSettings({ constants, program }: ProgramLowering): IncmodeSettings {
  const read = <Value>(name: string, expected: string, parse: (value: unknown) => Value | undefined) => {
    const term = constants.valueOf(name);
    if (term === undefined) return undefined;
    const value = typeof term === 'number' ? parse(valueOfTerm(program.terms, term)) : undefined;
    if (value === undefined) throw new RegattaError('program', `the constant ${name} must be ${expected}`);
    return value;
  };
  const count = (value: unknown) => (typeof value === 'number' ? value : undefined);
  return {
    imin: read('imin', 'an integer', count),
    imax: read('imax', 'an integer', count),
    istop: read('istop', '"SAT", "UNSAT" or "UNKNOWN"', (value) => STOPS.find((stop) => stop === value)),
  };
}
