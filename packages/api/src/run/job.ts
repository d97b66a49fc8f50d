/** What a run is given. */
import type { RunContext, Settings } from '@regatta/base';
import type { ExternalFunctions, FunctionValue, TermValue } from '@regatta/grounder';
import type { Formula } from '@regatta/ir';

/** A path, with `-` for standard input, or content that is at hand. */
export type InputSpec = string | { readonly name: string; readonly content: Uint8Array | string };

export interface Job {
  readonly inputs: readonly InputSpec[];
  /** Solved instead of any inputs. */
  readonly formula?: Formula;
  /** Which inputs are expected; among those, the content decides. */
  readonly expects: 'program' | 'program or aspif' | 'ground' | 'anything';
  readonly settings: Settings;
  /** What the user gave, where a configuration has added to `settings`. */
  readonly givenSettings?: Settings;
  /** How many lanes race if the settings do not say. */
  readonly defaultThreads: number;
  readonly allowsIncludes: boolean;
  /** The dialect of program text, unless the settings name one. */
  readonly dialect?: '3' | '5';
  /** A program that both dialects accept is judged by the evidence, instead of being taken for dialect 3. */
  readonly weighsDialects?: boolean;
  /** Printed ground output has a step for each of `#include <incmode>`, instead of being made in one pass. */
  readonly printsSteps?: boolean;
  readonly facts?: readonly FunctionValue[];
  readonly constants?: ReadonlyMap<string, TermValue>;
  readonly functions?: ExternalFunctions;
}

/** Where a run takes place: the command line or the library. */
export interface Host {
  readonly context: RunContext;
  /** Runs work that may keep the thread for long. The host may abandon it by throwing `Stopped`. */
  blocking<T>(work: () => T): T;
  /** What a script prints. */
  print(text: string): void;
  /** A line of diagnostics that an option has asked for. */
  report(line: string): void;
}
