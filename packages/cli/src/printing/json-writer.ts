/** JSON in clasp's layout, which can be written piece by piece, and holds integers of any size. */
import type { ByteWriter } from '@regatta/base';

const isScalar = (value: unknown): boolean => typeof value !== 'object';
const scalarText = (value: unknown): string =>
  typeof value === 'bigint' ? String(value) : JSON.stringify(value);

export class JsonWriter {
  /** The brackets that are yet to be closed. */
  private readonly closers: string[] = [];
  private isFirst = true;

  constructor(private readonly out: ByteWriter) {}

  get depth(): number {
    return this.closers.length;
  }

  open(bracket: '{' | '[', key?: string): void {
    this.item(bracket, key);
    this.closers.push(bracket === '{' ? '}' : ']');
    this.isFirst = true;
  }

  /** Closes the innermost bracket, or all beyond `depth`. */
  close(depth = this.depth - 1): void {
    while (this.depth > depth) {
      const closer = this.closers.pop();
      this.out.text(`${this.isFirst ? '\n' : ''}${this.newLine()}${closer}${this.depth === 0 ? '\n' : ''}`);
      this.isFirst = false;
    }
  }

  /** Those that are `undefined` are left out. */
  members(object: object): void {
    for (const [key, value] of Object.entries(object)) if (value !== undefined) this.value(value, key);
  }

  value(value: unknown, key?: string): void {
    if (isScalar(value)) return this.item(scalarText(value), key);
    this.open(Array.isArray(value) ? '[' : '{', key);
    if (!Array.isArray(value)) this.members(value as object);
    else if (value.every(isScalar)) this.item(value.map(scalarText).join(', '));
    else for (const element of value) this.value(element);
    this.close();
  }

  private item(text: string, key?: string): void {
    if (this.depth > 0) this.out.text(`${this.isFirst ? '' : ','}${this.newLine()}`);
    this.out.text(key === undefined ? text : `${JSON.stringify(key)}: ${text}`);
    this.isFirst = false;
  }

  private newLine(): string {
    return `\n${'  '.repeat(this.depth)}`;
  }
}
