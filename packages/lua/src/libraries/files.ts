import { getSystemErrorMap } from 'node:util';
import type { HostFunction, Library } from '../interpreter/machine';
import { type HostValue, OPAQUE, ScriptFault, type Stack } from '../interpreter/stack';
import { OpenFile } from '../open-file';
import { IO_CODE } from './io-code';

/** Loaded late, for the runs that have no script. */
const newDecoder = () => new (process.getBuiltinModule('node:string_decoder').StringDecoder)();

const [STDIN, STDOUT, STDERR] = [0, 1, 2];
/** With so many more files open than were last in use, those that a script has let go of are looked for. */
const SPARE_FILES = 128;

const BAD_DESCRIPTOR = [undefined, 'Bad file descriptor', 9];
const IS_DIRECTORY = [undefined, 'Is a directory', 21];
const INVALID_ARGUMENT = [undefined, 'Invalid argument', 22];
const ILLEGAL_SEEK = [undefined, 'Illegal seek', 29];

/** `print` and `io`, on the caller's writers and on real files: the interpreter's own would reach neither. */
export class FileLibrary implements Library {
  readonly code = IO_CODE;
  private readonly files = new Map<number, OpenFile>();
  private lastNumber = STDERR;
  private filesInUse = 0;
  private readonly output = newDecoder();
  private readonly errors = newDecoder();
  private unfinishedLine = '';

  readonly functions: Library['functions'] = {
    newUserdata: () => [OPAQUE],
    open: (stack) => orSystemError(() => this.open(stack.bytesAt(1), stack.textAt(2))),
    read: this.reader((file, stack) => (file.isAtEnd ? undefined : file.read(Math.trunc(stack.numberAt(2))))),
    readAll: this.reader((file) => file.read(Infinity), ''),
    readLine: this.reader((file, stack) => (file.isAtEnd ? undefined : file.readLine(stack.termAt(2) === 1))),
    readNumeral: this.reader((file) => file.readNumeral()),
    write: (stack) => this.write(stack.numberAt(1), stack.bytesAt(2)),
    seek: (stack) => orSystemError(() => this.seek(stack.numberAt(1), stack.textAt(2), stack.numberAt(3))),
    close: (stack) => this.closeFile(stack.numberAt(1)),
    hasManyFiles: () => [this.files.size >= this.filesInUse + SPARE_FILES],
    closeAllBut: (stack) => {
      const inUse = new Set(stack.termsAt(1));
      for (const number of this.files.keys()) if (!inUse.has(number)) this.closeFile(number);
      this.filesInUse = this.files.size;
      return [];
    },
  };

  constructor(
    private readonly print: (text: string) => void,
    private readonly warn: (line: string) => void,
  ) {}

  close(): void {
    for (const number of this.files.keys()) this.closeFile(number);
    if (this.unfinishedLine) this.warn(this.unfinishedLine);
  }

  private open(path: Buffer, mode: string): HostValue[] {
    if (path.includes(0)) return INVALID_ARGUMENT;
    const file = new OpenFile(path, mode);
    if (file.isDirectory) {
      file.close();
      return IS_DIRECTORY;
    }
    this.files.set(++this.lastNumber, file);
    return [this.lastNumber];
  }

  /** The standard input is empty to scripts, and gives `atEnd`. */
  private reader(read: (file: OpenFile, stack: Stack) => HostValue, atEnd?: string): HostFunction {
    return (stack) => {
      const number = stack.numberAt(1);
      const file = this.files.get(number);
      if (!file) return number === STDIN ? [atEnd] : BAD_DESCRIPTOR;
      return orSystemError(() => [read(file, stack)]);
    };
  }

  private write(number: number, bytes: Buffer): HostValue[] {
    const file = this.files.get(number);
    if (file) {
      return orSystemError(() => {
        file.write(bytes);
        return [true];
      });
    }
    if (number === STDOUT) this.print(this.output.write(bytes));
    else if (number === STDERR) {
      const lines = (this.unfinishedLine + this.errors.write(bytes)).split('\n');
      this.unfinishedLine = lines.pop() ?? '';
      for (const line of lines) this.warn(line);
    } else return BAD_DESCRIPTOR;
    return [true];
  }

  private seek(number: number, origin: string, offset: number): HostValue[] {
    if (!['set', 'cur', 'end'].includes(origin))
      throw new ScriptFault(`bad argument #1 to 'seek' (invalid option '${origin}')`);
    const file = this.files.get(number);
    if (!file?.isSeekable) return ILLEGAL_SEEK;
    const position =
      Math.trunc(offset) + (origin === 'set' ? 0 : origin === 'cur' ? file.position : file.size);
    if (position < 0 || !Number.isSafeInteger(position)) return INVALID_ARGUMENT;
    return [(file.position = position)];
  }

  private closeFile(number: number): HostValue[] {
    const file = this.files.get(number);
    this.files.delete(number);
    return orSystemError(() => {
      file?.close();
      return [true];
    });
  }
}

/** The results of `work`, or `nil`, a message and a number, which is how Lua's `io` reports a failure. */
function orSystemError(work: () => HostValue[]): HostValue[] {
  try {
    return work();
  } catch (thrown) {
    const { errno, code } = thrown as NodeJS.ErrnoException;
    if (errno === undefined) throw thrown;
    const problem = getSystemErrorMap().get(errno)?.[1] ?? String(code);
    return [undefined, problem[0].toUpperCase() + problem.slice(1), Math.abs(errno)];
  }
}
