/** Errors and warnings, each starting with the line that the native tools print. Our own advice follows, indented. */
import { formatLocation, type Gist, type RegattaError, type TextRange, type Topic } from '@regatta/base';
import type { NativeName } from './identity';

const TOKEN_CLASSES: readonly (readonly [RegExp, string])[] = [
  [/^<EOF>$/, 'EOF'],
  [/^not$/, 'not'],
  [/^_*[a-z]/, '<IDENTIFIER>'],
  [/^_*[A-Z]/, '<VARIABLE>'],
  [/^_$/, '<ANONYMOUS>'],
  [/^\d/, '<NUMBER>'],
  [/^"/, '<STRING>'],
];

const NATIVE_FLAGS = new Map([
  ['number', 'models'],
  ['threads', 'parallel-mode'],
  ['search-limit', 'solve-limit'],
]);

const tokenClassOf = (token: string): string =>
  TOKEN_CLASSES.find(([start]) => start.test(token))?.[1] ?? token;
const quoting = (heading: string) => (subject: string) => `${heading}:\n  ${subject}`;

const WORDINGS: Record<Topic, (subject: string) => string> = {
  'unexpected-token': (token) => `error: syntax error, unexpected ${tokenClassOf(token)}`,
  'unexpected-character': (text) => `error: lexer error, unexpected ${text}`,
  'unreadable-file': quoting('error: file could not be opened'),
  'unsafe-statement': quoting('error: unsafe variables in'),
  'unsafe-variable': (name) => `note: '${name}' is unsafe`,
  'redefined-constant': quoting('error: redefinition of constant'),
  'cyclic-constant': quoting('error: cyclic constant definition'),
  'undefined-atom': quoting('info: atom does not occur in any rule head'),
  'undefined-signature': quoting('info: no atoms over signature occur in program'),
  'undefined-operation': quoting('info: operation undefined'),
  'undefined-interval': quoting('info: interval undefined'),
  'ignored-tuple': quoting('info: tuple ignored'),
};

const fileOf = (name: string): string => (name === '<stdin>' ? '-' : name);

function placeOf(range: TextRange | undefined): string {
  if (!range) return '<cmd>';
  const { file, line, column, endLine, endColumn } = range;
  return `${fileOf(file)}:${line}:${column}-${endLine === line ? '' : `${endLine}:`}${endColumn}`;
}

/** gringo ends the last line of a file if it is open, and meets the end of the file on the next. */
function rangeOf({ subject, range }: Gist): TextRange | undefined {
  if (subject !== '<EOF>' || !range) return range;
  const line = range.column === 1 ? range.line : range.line + 1;
  return { file: range.file, line, column: 1, endLine: line, endColumn: 2 };
}

const headingOf = (gist: Gist): string => `${placeOf(rangeOf(gist))}: ${WORDINGS[gist.topic](gist.subject)}`;

/** A blank line ends each message. The heading replaces the lines of ours that name the problem and cite a place. */
function located(gist: Gist, message: string): string {
  const citesPlace = (line: string) => gist.range !== undefined && line.startsWith(`${gist.range.file}:`);
  const advice = message.split('\n').filter((line, index) => index > 0 && !citesPlace(line));
  return [...[gist, ...(gist.notes ?? [])].map(headingOf), ...advice.map((line) => `  ${line}`), ''].join(
    '\n',
  );
}

export class Messages {
  constructor(private readonly name: NativeName) {}

  error(text: string): string {
    return `*** ERROR: (${this.name}): ${text}`;
  }

  info(text: string): string {
    return `*** Info : (${this.name}): ${text}`;
  }

  warning(message: string, gist?: Gist): string {
    if (gist) return located(gist, message);
    return `*** Warn : (${this.name}): ${message.replace(/^(% )?(warning|note): /, '').replaceAll('<stdin>:', '-:')}`;
  }

  /** For a command line that cannot be run. */
  misuse(problem: string): string {
    return `${this.error(problem)}\n${this.info("Try '--help' for usage information")}`;
  }

  badOption({ message }: RegattaError): string {
    const native = message
      .replace(
        /^unknown option: (\S+)/gm,
        (_, name: string) => `unknown option: '${name.length === 1 ? '-' : ''}${name}'`,
      )
      .replace(
        /: invalid value for Option '(.*)'/g,
        (_, flag: string) => ` invalid value for: '${NATIVE_FLAGS.get(flag) ?? flag}'`,
      );
    return this.misuse(`In context '<${this.name}>': ${native}`);
  }

  /** For a fault of the input. */
  failure({ kind, message, location, gist }: RegattaError): string {
    const isOfGrounding = kind === 'program' && !gist?.topic.endsWith('constant');
    const verdict = this.error(isOfGrounding ? 'grounding stopped because of errors' : 'parsing failed');
    if (gist) return `${located(gist, message)}\n${verdict}`;
    if (!location) return this.error(message);
    if (kind === 'input')
      return this.error(message.replace(/^Read Error: Line (\d+),/, 'parse error in line $1:'));
    const text = `${formatLocation({ ...location, file: fileOf(location.file) })}: error: ${message.replaceAll('\n', '\n  ')}`;
    return kind === 'script' ? this.error(text) : `${text}\n\n${verdict}`;
  }
}
