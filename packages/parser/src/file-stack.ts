import { resolve } from 'node:path';
import type { Dialect, Statement, StatementOf } from './ast';
import type { Failure, FileParser } from './file-parser';
import type { SourceFile } from './source';

interface OpenFile {
  readonly file: FileParser;
  /** The part in which the file was included. */
  readonly outerPart: StatementOf<'part'> | undefined;
}

/** The files that are open in one reading of a program, each included by the one below, and what they gave. */
export class FileStack {
  readonly statements: Statement[] = [];
  readonly includedFiles = new Set<SourceFile>();
  hasPrimes = false;
  private readonly open: OpenFile[] = [];
  /** By absolute path. */
  private readonly seen = new Map<string, SourceFile>();
  private part: StatementOf<'part'> | undefined;
  private finishedBytes = 0;

  constructor(readonly dialect: Dialect) {}

  /** How many bytes of the program have been read. */
  get progress(): number {
    return this.open.reduce((sum, { file }) => sum + file.lexer.start, this.finishedBytes);
  }

  hasSeen({ name, bytes }: SourceFile): boolean {
    const twin = this.seen.get(resolve(name));
    return twin !== undefined && Buffer.compare(twin.bytes, bytes) === 0;
  }

  push(file: FileParser): void {
    this.seen.set(resolve(file.source.name), file.source);
    if (this.open.length > 0) this.includedFiles.add(file.source);
    this.open.push({ file, outerPart: this.part });
  }

  /** Gathers statements up to an `#include`, a failure, or the end of all open files. */
  next(): StatementOf<'include'> | Failure | undefined {
    for (let top = this.open.at(-1); top; top = this.open.at(-1)) {
      const next = top.file.next();
      if (!next) this.close(top);
      else if ('mismatch' in next || next.kind === 'include') return next;
      else this.add(next);
    }
    return undefined;
  }

  private add(statement: Statement): void {
    if (statement.kind === 'part') this.part = statement;
    this.statements.push(statement);
  }

  /** After a file, dialect 3 goes on in the part that it left, and dialect 5 in the base. */
  private close({ file, outerPart }: OpenFile): void {
    const { part } = this;
    this.open.pop();
    this.finishedBytes += file.source.bytes.length;
    this.hasPrimes ||= file.lexer.sawPrime;
    this.part = this.dialect === 3 ? outerPart : undefined;
    if (part && part !== this.part)
      this.statements.push(this.part ?? { ...part, name: 'base', parameters: [] });
  }
}
