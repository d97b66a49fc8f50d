/** What a script's `main` drives. Literals are those of the ground program. */
import type { FunctionValue, PartHeading, Predicate, TermValue } from '@regatta/grounder';

export interface ScriptAtom {
  readonly term: FunctionValue;
  readonly literal: number;
  readonly isFact: boolean;
  readonly isExternal: boolean;
}

export interface ScriptModel {
  readonly number: number;
  readonly costs: readonly bigint[];
  readonly isOptimal: boolean;
  readonly consequences?: 'brave' | 'cautious';
  isTrue(literal: number): boolean;
  shown(): { readonly term: TermValue; readonly isAtom: boolean }[];
}

export interface SearchResult {
  /** Absent if that is not known. */
  readonly isSatisfiable?: boolean;
  readonly isExhausted: boolean;
  readonly core?: readonly number[];
}

export type ExternalTruth = 'true' | 'false' | 'free' | 'released';

/** A `RegattaError` from the first four ends the run; from the others, the script may catch it. */
export interface ScriptControl {
  add(heading: PartHeading, text: string): Promise<void>;
  load(path: string): Promise<void>;
  ground(parts: readonly { readonly name: string; readonly values: readonly TermValue[] }[]): void;
  /** `onModel` returns whether to go on. A model is printed after it, or when it calls `print`. */
  solve(
    assumptions: readonly number[],
    onModel?: (model: ScriptModel, print: () => void) => boolean,
  ): Promise<SearchResult>;

  /** Does nothing to an atom that is not external. */
  assign(atom: number, truth: ExternalTruth): void;
  /** For any atom, known or not. */
  literalOf(atom: TermValue): number;
  lookUp(atom: TermValue): ScriptAtom | undefined;
  atomsOf(name: string, arity: number, negated: boolean): ScriptAtom[];
  signatures(): readonly Predicate[];
  constant(name: string): TermValue | undefined;
  setting(key: string): string;
  configure(key: string, value: string): void;
}
