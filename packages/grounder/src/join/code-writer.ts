import { MIX_FACTOR } from '../terms/hash';
import type { TupleTable } from '../store/tuple-table';
import type { Term } from '../terms/term';
import type { Register } from './goals';

/** Runs the rest of a join on the registers, and tells whether it ended at an instance. */
export type CompiledJoin = (registers: Int32Array) => boolean;

/**
 * Collects the JavaScript of a join: nested loops, with registers as local variables. The code holds
 * only numbers and fixed words; objects reach it as numbered parameters, so no input text gets in.
 */
export class CodeWriter {
  /** The statement that gives up the current binding. */
  fail = 'return false;';
  /** The statement that hands the result of the latest loop back to the interpreter, if it lives only in the code. */
  handBack = '';
  private readonly objects: object[] = [];
  private readonly prologue: string[] = [];
  private readonly lines: string[] = [];
  private readonly written = new Set<Register>();
  private readonly loaded = new Set<Register>();
  private openLoops = 0;
  private names = 0;

  constructor(private readonly constants: ReadonlyMap<Register, Term>) {}

  line(text: string): void {
    this.lines.push(text);
  }

  failIf(condition: string): void {
    this.line(`if (${condition}) ${this.fail}`);
  }

  /** Opens a loop that later failures continue. */
  loop(header: string): void {
    const label = this.freshName();
    this.line(`${label}: ${header} {`);
    this.fail = `continue ${label};`;
    this.openLoops++;
  }

  freshName(): string {
    return `v${this.names++}`;
  }

  /** The name of an object in the code. */
  object(object: object): string {
    if (!this.objects.includes(object)) this.objects.push(object);
    return `o${this.objects.indexOf(object)}`;
  }

  /** The name of a value that is read once, before all loops. */
  hoist(expression: string): string {
    const name = this.freshName();
    this.prologue.push(`const ${name} = ${expression};`);
    return name;
  }

  read(register: Register): string {
    const constant = this.constants.get(register);
    if (constant !== undefined) return `(${constant})`;
    if (!this.written.has(register) && !this.loaded.has(register)) {
      this.loaded.add(register);
      this.prologue.push(`const r${register} = registers[${register}];`);
    }
    return `r${register}`;
  }

  write(register: Register, value: string): void {
    this.written.add(register);
    this.line(`let r${register} = ${value};`);
  }

  /** Statements that store those of `registers` that so far live only in the code. */
  spill(registers: Iterable<Register> = this.written): string {
    const local = [...registers].filter((register) => this.written.has(register));
    return local.map((register) => `registers[${register}] = r${register};`).join(' ');
  }

  /** Copies registers into the array that `array` names. */
  fill(array: string, registers: readonly Register[]): void {
    registers.forEach((register, place) => this.line(`${array}[${place}] = ${this.read(register)};`));
  }

  /** `TupleTable.find` for the rows that the table has now, unrolled. Returns the name of the row. */
  findOrFail(table: TupleTable, key: readonly Register[]): string {
    const cells = this.hoist(`${this.object(table)}.cells`);
    const slots = this.hoist(`${this.object(table)}.slots`);
    const count = this.hoist(`${this.object(table)}.count`);
    const mask = this.hoist(`${slots}.length - 1`);
    const row = this.freshName();
    const values = key.map((register) => this.read(register));
    const equalities = values.map(
      (value, column) => ` && ${cells}[${row} * ${key.length} + ${column}] === ${value}`,
    );
    this.line(`let ${row} = 0; { let hash = 0;`);
    for (const value of values)
      this.line(`hash = imul(hash ^ ${value}, ${MIX_FACTOR}); hash ^= hash >>> 15;`);
    this.line(
      `for (let slot = hash & ${mask}; ; slot = (slot + 1) & ${mask}) { const entry = ${slots}[slot];`,
    );
    this.failIf('entry === 0');
    this.line(`${row} = (entry & ${mask}) - 1;`);
    this.line(`if (((entry ^ hash) & ~${mask}) === 0 && ${row} < ${count}${equalities.join('')}) break; } }`);
    return row;
  }

  compile(): CompiledJoin {
    const parameters = this.objects.map((_, number) => `o${number}`);
    const body = [...this.prologue, ...this.lines, '}'.repeat(this.openLoops), 'return false;'].join('\n');
    const text = `'use strict'; const { abs, imul, trunc } = Math; return function join(registers) {\n${body}\n};`;
    return new Function(...parameters, text)(...this.objects) as CompiledJoin;
  }
}
