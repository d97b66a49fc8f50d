/** What the report's page is given, as JSON. */
import type { Cost } from '../plan';
import type { Improvement } from '../result';
import type { Section, Table } from './document';

export interface PageEntry {
  readonly status: string;
  /** Present if it is solved. */
  readonly seconds?: number;
  readonly cost?: Cost;
  readonly improvements: readonly Improvement[];
  /** In the order of `figures`. */
  readonly figures: readonly (number | null)[];
  /** The path of what it printed, relative to the page. */
  readonly output?: string;
}

export interface PageRace {
  /** Just long enough to tell it from the others of its family. */
  readonly name: string;
  readonly fullName: string;
  readonly family: string;
  /** The best cost known, if it is one of optimisation. */
  readonly best?: Cost;
  /** In the order of `solvers`. */
  readonly entries: readonly PageEntry[];
}

/** The tables about all races, or those of one family. */
export interface PageTables {
  readonly ranking: Table;
  readonly analysis: readonly Section[];
}

export interface PageData extends PageTables {
  readonly title: string;
  readonly conditions: readonly string[];
  readonly timeLimit: number;
  /** Best first. */
  readonly solvers: readonly string[];
  /** For the titles of narrow columns. */
  readonly shortSolvers: readonly string[];
  /** What was measured besides time and cost. */
  readonly figures: readonly string[];
  readonly races: readonly PageRace[];
  readonly families: readonly (PageTables & { readonly name: string })[];
  readonly troubles: readonly Section[];
  readonly setups: Table;
}
