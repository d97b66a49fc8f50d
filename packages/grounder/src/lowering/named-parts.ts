import type { Statement, StatementOf } from '@regatta/parser';
import { originOf, Rejection } from './origins';
import { type OpenPart, openPart, type PartSorter } from './parts';

/** What follows `#program`. */
export interface PartHeading {
  readonly name: string;
  readonly parameters: readonly string[];
}

export const BASE: PartHeading = { name: 'base', parameters: [] };

/** The statements under one heading of one text. */
export interface Block extends PartHeading {
  /** Kept where there are parameters, to be lowered for each of their values. */
  readonly statements: Statement[];
  /** By the values of the parameters. */
  readonly instances: Map<string, OpenPart>;
}

/** Sorts statements into parts that are grounded when somebody asks for them by name. */
export class NamedParts implements PartSorter {
  readonly stepping = 'named';
  current = openPart('base');
  parameters: readonly string[] = [];
  private readonly blocks = new Map<string, Block[]>();
  private readonly instances: OpenPart[] = [];
  private block: Block | undefined;

  constructor(private readonly dialect: 3 | 5) {}

  all(): OpenPart[] {
    return this.instances;
  }

  enter(statement: StatementOf<'part'>): void {
    if (this.dialect === 3 && statement.name !== 'base') {
      const advice = "A control has no steps of its own: write '#program name(t).' in dialect 5.";
      throw new Rejection('a part for iclingo', originOf(statement), [advice]);
    }
    this.open(statement);
  }

  open({ name, parameters }: PartHeading): void {
    const block: Block = (this.block = { name, parameters, statements: [], instances: new Map() });
    const key = `${name}/${parameters.length}`;
    if (!this.blocks.get(key)?.push(block)) this.blocks.set(key, [block]);
    if (parameters.length === 0) return this.openInstance(block, '');
    // For now its statements are only checked.
    this.current = openPart('cumulative');
    this.parameters = parameters;
  }

  openInstance(block: Block, values: string): void {
    this.current = openPart('base');
    this.parameters = [];
    block.instances.set(values, this.current);
    this.instances.push(this.current);
  }

  keep(statement: Statement): void {
    if (this.parameters.length > 0) this.block?.statements.push(statement);
  }

  blocksOf(name: string, arity: number): readonly Block[] {
    return this.blocks.get(`${name}/${arity}`) ?? [];
  }
}
