import { formatLocation, messageOf, RegattaError, type Location } from '@regatta/base';
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from 'yaml';

interface Source {
  readonly file: string;
  readonly document: Document;
  readonly lines: LineCounter;
}

export interface Entry {
  readonly key: Field;
  readonly value: Field;
}

/** A value in a YAML file that knows its place, so that every complaint about it has a line. */
export class Field {
  private readonly node: unknown;
  private readonly offset: number;

  private constructor(
    private readonly source: Source,
    /** What messages call it. */
    private readonly label: string,
    node: unknown,
    nearby: number,
  ) {
    this.offset = (isNode(node) ? node.range?.[0] : undefined) ?? nearby;
    this.node = isAlias(node) ? node.resolve(source.document) : node;
    if (isAlias(node) && !this.node) this.fail(`no anchor is named '${node.source}'; put a glob in quotes`);
  }

  static parse(file: string, text: string): Field {
    const lines = new LineCounter();
    const document = parseDocument(text, { lineCounter: lines, prettyErrors: false });
    const source = { file, document, lines };
    for (const { pos, message } of document.errors) new Field(source, '', null, pos[0]).fail(message);
    return new Field(source, 'a suite', document.contents, 0);
  }

  /** `file:line:column`. */
  get place(): string {
    return formatLocation(this.location);
  }

  private get location(): Location {
    const { line, col } = this.source.lines.linePos(this.offset);
    return { file: this.source.file, line: Math.max(line, 1), column: Math.max(col, 1) };
  }

  fail(cause: string): never {
    throw new RegattaError('input', `${this.place}: ${cause}`, this.location);
  }

  expected(what: string): never {
    const found = isScalar(this.node) && !this.isEmpty ? `, not '${this.text()}'` : '';
    return this.fail(`${this.label} must be ${what}${found}`);
  }

  /** Blames this field for whatever `action` throws. */
  blame<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      return this.fail(messageOf(error));
    }
  }

  get isMap(): boolean {
    return isMap(this.node);
  }

  get isList(): boolean {
    return isSeq(this.node);
  }

  get isEmpty(): boolean {
    return isScalar(this.node) ? this.node.value === null : !this.node;
  }

  get isBoolean(): boolean {
    return isScalar(this.node) && typeof this.node.value === 'boolean';
  }

  /** A scalar as it was written: `1.50` and integers of any size survive. */
  text(): string {
    if (!isScalar(this.node) || this.isEmpty) return this.expected('a single value');
    return this.node.source ?? String(this.node.value);
  }

  boolean(): boolean {
    return this.isBoolean ? /^true$/i.test(this.text()) : this.expected('true or false');
  }

  integer(least: number, most: number): number {
    const value = isScalar(this.node) && /^\d+$/.test(this.text()) ? Number(this.text()) : NaN;
    return value >= least && value <= most ? value : this.expected(`an integer from ${least} to ${most}`);
  }

  /** The items of a list that may not be empty. A single value stands for a list of one. */
  items(): Field[] {
    if (!isSeq(this.node)) return [this];
    if (this.node.items.length === 0) this.fail(`${this.label} is an empty list`);
    return this.node.items.map((item) => this.child(`each item of ${this.label}`, item));
  }

  entries(): Entry[] {
    if (!isMap(this.node)) return this.expected('a mapping of names to values');
    return this.node.items.map((pair) => {
      const key = this.child('a name', pair.key);
      return { key, value: key.child(`'${key.text()}'`, pair.value) };
    });
  }

  /** The values of a mapping that may have only the given keys. */
  record<const Key extends string>(...keys: Key[]): Partial<Record<Key, Field>> {
    if (!this.isMap) this.expected(`a mapping with some of the keys ${keys.join(', ')}`);
    const fields: Partial<Record<Key, Field>> = {};
    for (const { key, value } of this.entries()) {
      const known = keys.find((name) => name === key.text());
      if (!known) return key.fail(`unknown key '${key.text()}'; the keys here are ${keys.join(', ')}`);
      fields[known] = value;
    }
    return fields;
  }

  private child(label: string, node: unknown): Field {
    return new Field(this.source, label, node, this.offset);
  }
}
