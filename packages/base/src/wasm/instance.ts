/** A running WebAssembly module with a memory of its own: the other side of `assembly/host.ts`. */
import { messageOf, RegattaError } from '../errors';

type Numbers = Uint8Array | Int32Array | Float64Array;
type Outputs = Record<string, number | Numbers>;

/** AssemblyScript keeps the size of a string, in bytes, in the word before it. */
const SIZE_WORD = -1;

export class WasmInstance<Exports> {
  readonly exports: Exports;
  /** What the module may read by name. */
  readonly inputs: Record<string, unknown> = {};
  private outputs: Outputs = {};
  private readonly memory: WebAssembly.Memory;
  private view = new Int32Array();

  /** `owner` is what messages call the module. */
  constructor(
    module: WebAssembly.Module,
    private readonly owner: string,
    imports: WebAssembly.Imports,
  ) {
    try {
      const { exports } = new WebAssembly.Instance(module, { ...this.commonImports(), ...imports });
      this.exports = exports as Exports;
      this.memory = exports.memory as WebAssembly.Memory;
    } catch (error) {
      if ((error as Error).name !== 'RangeError') throw error;
      throw new RegattaError(
        'limit',
        `${owner} cannot get its memory; under \`ulimit -v\`, set NODE_OPTIONS=--disable-wasm-trap-handler`,
      );
    }
  }

  /** All of the memory. Like every view of it, valid until the module is entered again. */
  get words(): Int32Array {
    if (this.view.length === 0) this.view = new Int32Array(this.memory.buffer);
    return this.view;
  }

  bytesAt(address: number, count: number): Uint8Array {
    return new Uint8Array(this.words.buffer, address >>> 0, count);
  }

  intsAt(address: number, count: number): Int32Array {
    return new Int32Array(this.words.buffer, address >>> 0, count);
  }

  floatsAt(address: number, count: number): Float64Array {
    return new Float64Array(this.words.buffer, address >>> 0, count);
  }

  /** What the module has given since this was last called. */
  takeOutputs<Given>(): Given {
    const { outputs } = this;
    this.outputs = {};
    return outputs as Given;
  }

  /** Turns a trap into an error for users. The module is of no use after either. */
  call<T>(action: (exports: Exports) => T): T {
    try {
      return action(this.exports);
    } catch (error) {
      if ((error as Error | undefined)?.name !== 'RuntimeError') throw error;
      throw this.fault(messageOf(error));
    }
  }

  private fault(cause: string): RegattaError {
    return new RegattaError('internal', `${this.owner} has met a fault of ours: ${cause}`);
  }

  private commonImports(): WebAssembly.Imports {
    const host = {
      numberAt: (path: number, name: number, otherwise: number) => {
        const value = Number(this.input(path, name) ?? otherwise);
        if (Number.isNaN(value)) throw this.fault(`${this.text(name)} is no number`);
        return value;
      },
      choiceAt: (path: number, name: number, words: number) => {
        const word = this.input(path, name);
        const choice = this.text(words).split(' ').indexOf(String(word));
        if (choice < 0 && word !== undefined) throw this.fault(`${this.text(name)} cannot be ${word}`);
        return choice;
      },
      lengthAt: (path: number, name: number) => (this.input(path, name) as Numbers | undefined)?.length ?? -1,
      copyFrom: (path: number, name: number, start: number, count: number, target: number, width: number) => {
        const source = this.input(path, name) as Numbers | number[];
        const end = start + count;
        const part = Array.isArray(source) ? source.slice(start, end) : source.subarray(start, end);
        this.elementsAt(target, count, width).set(part);
      },
      giveNumber: (name: number, value: number) => void (this.outputs[this.text(name)] = value),
      giveElements: (name: number, source: number, count: number, width: number) => {
        this.outputs[this.text(name)] = this.elementsAt(source, count, width).slice();
      },
    };
    const abort = (message: number, file: number, line: number) => {
      throw this.fault(
        `${message ? this.text(message) : 'an assertion failed'} (${this.text(file)}:${line})`,
      );
    };
    const outOfMemory = () => {
      throw new RegattaError(
        'limit',
        `${this.owner} needs more memory than it can have, which is 4 GB at most`,
      );
    };
    return { host, env: { abort }, heap: { outOfMemory } };
  }

  private input(path: number, name: number): unknown {
    let value: unknown = this.inputs;
    for (const key of this.text(path).split('.')) value = (value as Record<string, unknown>)[key];
    return (value as Record<string, unknown>)[this.text(name)];
  }

  private elementsAt(address: number, count: number, width: number): Numbers {
    if (width === Int32Array.BYTES_PER_ELEMENT) return this.intsAt(address, count);
    return width === 1 ? this.bytesAt(address, count) : this.floatsAt(address, count);
  }

  private text(address: number): string {
    const { words } = this;
    const units = new Uint16Array(words.buffer, address >>> 0, words[(address >>> 2) + SIZE_WORD] >> 1);
    return Reflect.apply(String.fromCharCode, undefined, units);
  }
}
