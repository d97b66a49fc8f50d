import { dirname, isAbsolute, join, resolve } from 'node:path';
import { formatLocation, RegattaError } from '@regatta/base';
import type { Dialect, Statement, StatementOf } from './ast';
import { type Failure, FileParser } from './file-parser';
import type { Reading } from './lexing/lexer';
import { excerptOf, locationOf, type SourceFile } from './source';

/** Gives the content of the file at `path` as UTF-8, or nothing if there is no such file. */
export type IncludeReader = (path: string) => Uint8Array | undefined;

export interface ParsedProgram {
  readonly dialect: Dialect;
  /** All files in order. A `part` statement stands wherever the start or end of a file changes the part. */
  readonly statements: readonly Statement[];
  /** The names and strings that plain statements refer to by number. */
  readonly spellings: readonly string[];
  readonly includedFiles: ReadonlySet<SourceFile>;
  readonly hasPrimes: boolean;
}

export interface Refusal extends Failure {
  /** How many bytes of the program were read before the failure. */
  readonly progress: number;
}

/** Reads a program's files, and those they include, in either dialect. What one reading did serves the other. */
export class ProgramParser {
  private readonly includes = new Map<string, SourceFile | undefined>();
  private readonly readBefore = new Map<SourceFile, readonly Statement[]>();

  constructor(
    private readonly sources: readonly SourceFile[],
    private readonly reading: Reading,
    private readonly readInclude?: IncludeReader,
  ) {}

  parse(dialect: Dialect): ParsedProgram | Refusal {
    const statements: Statement[] = [];
    const includedFiles = new Set<SourceFile>();
    const seen = new Map<string, SourceFile>();
    const open: { file: FileParser; outerPart?: StatementOf<'part'> }[] = [];
    const waiting = this.sources.toReversed();
    let part: StatementOf<'part'> | undefined;
    let finishedBytes = 0;
    let hasPrimes = false;

    const enter = (source: SourceFile) => {
      const path = resolve(source.name);
      const twin = seen.get(path);
      if (twin && Buffer.compare(twin.bytes, source.bytes) === 0) return;
      seen.set(path, source);
      if (open.length > 0) includedFiles.add(source);
      const file = new FileParser(source, dialect, this.reading, this.readBefore.get(source));
      this.readBefore.set(source, file.statements);
      open.push({ file, outerPart: part });
    };

    while (open.length > 0 || waiting.length > 0) {
      if (open.length === 0) {
        enter(waiting.pop() as SourceFile);
        continue;
      }
      const { file, outerPart } = open[open.length - 1];
      const next = file.next();
      if (!next) {
        open.pop();
        finishedBytes += file.source.bytes.length;
        hasPrimes ||= file.lexer.sawPrime;
        const resumed = dialect === 3 ? outerPart : undefined;
        if (part && part !== resumed) statements.push(resumed ?? { ...part, name: 'base', parameters: [] });
        part = resumed;
      } else if ('mismatch' in next) {
        return { ...next, progress: open.reduce((sum, { file }) => sum + file.lexer.start, finishedBytes) };
      } else if (next.kind === 'include') enter(this.included(next));
      else {
        if (next.kind === 'part') part = next;
        statements.push(next);
      }
    }
    return { dialect, statements, spellings: this.reading.spellings.texts, includedFiles, hasPrimes };
  }

  /** Looks beside the including file, then in the working directory. */
  private included(statement: StatementOf<'include'>): SourceFile {
    const { path, source } = statement;
    if (!this.readInclude) throw includeError(statement, 'This program is not allowed to read files.');
    for (const name of isAbsolute(path) ? [path] : [join(dirname(source.name), path), path]) {
      const key = resolve(name);
      if (!this.includes.has(key)) {
        const bytes = this.readInclude(name);
        this.includes.set(key, bytes && { name, bytes });
      }
      const file = this.includes.get(key);
      if (file) return file;
    }
    throw includeError(
      statement,
      'There is no such file beside the including file or in the working directory.',
    );
  }
}

function includeError(statement: StatementOf<'include'>, reason: string): RegattaError {
  const location = locationOf(statement);
  const heading = `cannot include ${JSON.stringify(statement.path)} in:\n${formatLocation(location)}:`;
  return new RegattaError('input', `${heading}\n${excerptOf(statement)}\n${reason}`, location);
}
