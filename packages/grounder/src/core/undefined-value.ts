import { type Location, RegattaError } from '@regatta/base';

/** Grounding has stopped at something that other `Semantics` would only have dropped. */
export class UndefinedValueError extends RegattaError {
  constructor(
    /** In a few words, without the place. */
    readonly problem: string,
    message: string,
    location: Location | undefined,
  ) {
    super('program', message, location);
  }
}

/** How the warnings start that `--warn=no-operation-undefined` switches off. */
export const UNDEFINED_OPERATION = '% warning: operation undefined';
