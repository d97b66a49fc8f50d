import { dirname, isAbsolute, join, resolve } from 'node:path';
import { formatLocation, RegattaError } from '@regatta/base';
import type { Dialect, Statement, StatementOf } from './ast';
import { type Failure, FileParser } from './file-parser';
import { FileStack } from './file-stack';
import type { Reading } from './lexing/lexer';
import { excerptOf, gistOf, locationOf, type SourceFile } from './source';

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
    private readonly includePath: readonly string[] = [],
  ) {}

  parse(dialect: Dialect): ParsedProgram | Refusal {
    const files = new FileStack(dialect);
    for (const source of this.sources) {
      this.enter(source, files);
      for (let next = files.next(); next; next = files.next()) {
        if ('mismatch' in next) return { ...next, progress: files.progress };
        this.enter(this.included(next, dialect), files);
      }
    }
    const { statements, includedFiles, hasPrimes } = files;
    return { dialect, statements, spellings: this.reading.spellings.texts, includedFiles, hasPrimes };
  }

  private enter(source: SourceFile, files: FileStack): void {
    if (files.hasSeen(source)) return;
    const file = new FileParser(source, files.dialect, this.reading, this.readBefore.get(source));
    this.readBefore.set(source, file.statements);
    files.push(file);
  }

  private included(statement: StatementOf<'include'>, dialect: Dialect): SourceFile {
    if (!this.readInclude) throw includeError(statement, 'This program is not allowed to read files.');
    for (const name of this.placesOf(statement, dialect)) {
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
      'There is no such file beside the including file, in the working directory or in CLINGOPATH.',
    );
  }

  /** gringo 3 looks beside the including file first, and clingo 5 in the working directory. */
  private placesOf({ path, source }: StatementOf<'include'>, dialect: Dialect): string[] {
    if (isAbsolute(path)) return [path];
    const beside = join(dirname(source.name), path);
    const near = dialect === 3 ? [beside, path] : [path, beside];
    return near.concat(this.includePath.map((folder) => join(folder, path)));
  }
}

function includeError(statement: StatementOf<'include'>, reason: string): RegattaError {
  const location = locationOf(statement);
  const heading = `cannot include ${JSON.stringify(statement.path)} in:\n${formatLocation(location)}:`;
  const gist = gistOf('unreadable-file', statement, statement.path);
  return new RegattaError('input', `${heading}\n${excerptOf(statement)}\n${reason}`, location, gist);
}
