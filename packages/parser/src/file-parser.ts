import type { Dialect, Statement } from './ast';
import { RuleParser } from './grammar/rules';
import { parseStatement3 } from './grammar/statements-3';
import { parseStatement5 } from './grammar/statements-5';
import { Char } from './lexing/characters';
import { Lexer, Mismatch, plainReading, type Reading } from './lexing/lexer';
import { PlainScanner } from './plain-scanner';
import type { SourceFile, Span } from './source';

const DIALECT_MARKS = new Set([...';#[{='].map((mark) => mark.charCodeAt(0)));

/** Where and why a file stopped parsing. */
export interface Failure {
  readonly mismatch: Mismatch;
  /** It stands at the unexpected token. */
  readonly lexer: Lexer;
  readonly statementStart: number;
}

/** Reads the statements of one file in one dialect. */
export class FileParser {
  readonly lexer: Lexer;
  /** What has been read so far. */
  readonly statements: Statement[] = [];
  private readonly rules: RuleParser;
  private readonly plain: PlainScanner;
  private reused = 0;

  /** `earlier` are the statements that the other dialect read: those that cannot differ are not parsed again. */
  constructor(
    readonly source: SourceFile,
    dialect: Dialect,
    reading: Reading,
    private readonly earlier: readonly Statement[] = [],
  ) {
    this.lexer = new Lexer(source, dialect, reading);
    this.rules = new RuleParser(this.lexer);
    this.plain = new PlainScanner(source.bytes, reading);
    this.lexer.seek(0);
  }

  /** The next statement, or nothing at the end of the file. */
  next(): Statement | Failure | undefined {
    const { lexer } = this;
    const { start } = lexer;
    if (lexer.at('end')) return undefined;
    try {
      const statement = this.reuse(start) ?? this.scanPlain(start) ?? this.parseStatement(start);
      this.statements.push(statement);
      return statement;
    } catch (thrown) {
      if (thrown instanceof Mismatch) return { mismatch: thrown, lexer, statementStart: start };
      throw thrown;
    }
  }

  private reuse(start: number): Statement | undefined {
    const { earlier, lexer } = this;
    while (this.reused < earlier.length && earlier[this.reused].start < start) this.reused++;
    const statement = earlier.at(this.reused);
    if (statement?.start !== start) return undefined;
    if (statement.kind !== 'plain' && (lexer.reading.compat || !isNeutral(statement))) return undefined;
    lexer.seek(statement.end);
    return statement;
  }

  private scanPlain(start: number): Statement | undefined {
    const run = this.plain.scanRun(start);
    if (!run) return undefined;
    this.lexer.reading.context.checkLimits();
    this.lexer.seek(run.end);
    return { kind: 'plain', code: run.code, source: this.source, start, end: run.end };
  }

  private parseStatement(start: number): Statement {
    const { lexer, rules, source } = this;
    const content = lexer.dialect === 3 ? parseStatement3(rules) : parseStatement5(rules);
    return Object.assign(content, { source, start, end: lexer.previousEnd });
  }
}

/** The statements of a run as ordinary rules, for when their compact form will not do. */
export function* plainAsRules({ source, start, end }: Span): Generator<Statement> {
  const lexer = new Lexer(source, 3, plainReading());
  const rules = new RuleParser(lexer);
  for (lexer.seek(start); lexer.start < end;) {
    const first = lexer.start;
    yield { ...rules.parseRule(), source, start: first, end: lexer.previousEnd };
  }
}

/** Whether a statement is free of the punctuation and keywords on which the dialects part. */
function isNeutral({ source: { bytes }, start, end }: Statement): boolean {
  for (let offset = start; offset < end; offset++) {
    if (bytes[offset] === Char.Colon ? bytes[offset + 1] !== Char.Minus : DIALECT_MARKS.has(bytes[offset]))
      return false;
  }
  return true;
}
