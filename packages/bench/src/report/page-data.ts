/** What the report's page is given, as JSON. */
import type { Section, Table } from './document';

export interface PageEntry {
  readonly status: string;
  /** Present if it is solved. */
  readonly seconds?: number;
  readonly cost?: string;
  /** The path of what it printed, relative to the page. */
  readonly output?: string;
}

export interface PageRace {
  readonly name: string;
  readonly family: string;
  /** In the order of `solvers`. */
  readonly entries: readonly PageEntry[];
}

export interface PageData {
  readonly title: string;
  readonly conditions: readonly string[];
  readonly timeLimit: number;
  /** Best first. */
  readonly solvers: readonly string[];
  readonly races: readonly PageRace[];
  readonly ranking: Table;
  readonly families: readonly { readonly name: string; readonly ranking: Table }[];
  readonly troubles: readonly Section[];
  readonly setups: Table;
}
