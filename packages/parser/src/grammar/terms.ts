/** Terms by operator precedence, with explicit stacks, so that nesting is limited by memory alone. */
import type { BinaryOperator, Term } from '../ast';
import { type Lexer, Mismatch } from '../lexing/lexer';
import type { Token } from '../lexing/tokens';

const NO_ARGS: readonly Term[] = [];
const POWER = 8;
const PREFIX = 9;

type Infix = BinaryOperator | '..' | ';';

const INFIXES = new Map<Token, readonly [Infix, number]>([
  [';', [';', 1]],
  ['..', ['..', 2]],
  ['^', ['^', 3]],
  ['?', ['?', 4]],
  ['&', ['&', 5]],
  ['+', ['+', 6]],
  ['-', ['-', 6]],
  ['*', ['*', 7]],
  ['/', ['/', 7]],
  ['#div', ['/', 7]],
  ['\\', ['\\', 7]],
  ['#mod', ['\\', 7]],
  ['**', ['**', POWER]],
  ['#pow', ['**', POWER]],
]);

const BUILT_INS = { '#div': '/', '#mod': '\\', '#pow': '**' } as const;
type BuiltIn = keyof typeof BUILT_INS | '#abs';

const TERM_STARTS: ReadonlySet<Token> = new Set<Token>([
  ...(['integer', 'string', 'name', 'variable', 'anonymous', '#infimum', '#supremum'] as const),
  ...(['(', '|', '-', '~', '@', '#abs', '#div', '#mod', '#pow'] as const),
]);

export const startsTerm = (token: Token) => TERM_STARTS.has(token);

/** An operator that waits for its right operand. */
type Pending =
  | { readonly precedence: number; readonly operator: Infix; readonly left: Term[] }
  | { readonly precedence: typeof PREFIX; readonly operator: '-' | '~'; readonly start: number };

/** An open pair of brackets. */
interface Group {
  readonly kind: 'function' | 'call' | 'tuple' | 'bars' | BuiltIn;
  readonly name: string;
  readonly start: number;
  /** How many operators were pending outside the brackets. */
  readonly outerOperators: number;
  /** The finished argument lists of a pool, each as the term it makes. */
  readonly alternatives: Term[];
  args: Term[];
  trailingComma: boolean;
}

export class TermParser {
  private readonly operators: Pending[] = [];
  private readonly groups: Group[] = [];
  /** The token that separates argument lists. In dialect 3, `;` is an operator instead. */
  private readonly listSeparator: Token;

  constructor(private readonly lexer: Lexer) {
    this.listSeparator = lexer.dialect === 3 ? ';;' : ';';
  }

  parse(): Term {
    const { lexer, groups } = this;
    let operand: Term | undefined;
    for (;;) {
      while (!operand) operand = this.readOperand();
      const infix = lexer.token === this.listSeparator ? undefined : INFIXES.get(lexer.token);
      if (infix) {
        this.pushInfix(operand, infix[0], infix[1]);
        operand = undefined;
        continue;
      }
      operand = this.reduce(operand, 0);
      if (groups.length === 0) return operand;
      const group = groups[groups.length - 1];
      group.args.push(operand);
      operand = this.continueGroup(group);
    }
  }

  /** One or more terms with commas between them. */
  parseList(): Term[] {
    const terms = [this.parse()];
    while (this.lexer.accept(',')) terms.push(this.parse());
    return terms;
  }

  /** Reads a simple term, or else a prefix operator or an opening bracket and gives nothing. */
  private readOperand(): Term | undefined {
    const { lexer } = this;
    const { token, start, end, text, value } = lexer;
    if (!startsTerm(token)) return this.endListEarly();
    lexer.advance();
    switch (token) {
      case 'integer':
        return { kind: token, value, args: NO_ARGS, start, end };
      case 'string':
        return { kind: token, value: text, args: NO_ARGS, start, end };
      case 'variable':
        return { kind: token, name: text, args: NO_ARGS, start, end };
      case 'anonymous':
        return { kind: token, args: NO_ARGS, start, end };
      case '#infimum':
      case '#supremum':
        return { kind: token === '#infimum' ? 'infimum' : 'supremum', args: NO_ARGS, start, end };
      case 'name':
        return this.readApplication('function', text, start);
      case '@':
        return this.readApplication('call', lexer.expectText('name', 'the name of a function'), start);
      case '-':
      case '~':
        this.operators.push({ precedence: PREFIX, operator: token, start });
        return undefined;
      case '(':
      case '|':
        return this.openGroup(token === '(' ? 'tuple' : 'bars', '', start);
      default:
        lexer.expect('(');
        return this.openGroup(token as BuiltIn, '', start);
    }
  }

  private readApplication(kind: 'function' | 'call', name: string, start: number): Term | undefined {
    if (this.lexer.accept('(')) return this.openGroup(kind, name, start);
    return { kind, name, args: NO_ARGS, start, end: this.lexer.previousEnd };
  }

  private openGroup(kind: Group['kind'], name: string, start: number): undefined {
    const outerOperators = this.operators.length;
    this.groups.push({ kind, name, start, outerOperators, alternatives: [], args: [], trailingComma: false });
  }

  /** No term comes, which is fine in `f()`, `()` and `(a,)` if the dialect has those. */
  private endListEarly(): Term | undefined {
    const { lexer } = this;
    const group = this.groups.at(-1);
    if (group?.outerOperators !== this.operators.length) throw new Mismatch('a term');
    const mayBeEmpty = group.kind === 'call' || (lexer.dialect === 5 && group.kind !== 'bars');
    if (!(group.args.length === 0 ? mayBeEmpty : group.kind === 'tuple')) throw new Mismatch('a term');
    group.trailingComma = group.args.length > 0 || (group.kind === 'tuple' && lexer.accept(','));
    if (!lexer.at(')') && !lexer.at(this.listSeparator)) throw new Mismatch("a term or ')'");
    return this.continueGroup(group);
  }

  /** Reads what follows an argument, and gives the group's term if that closes it. */
  private continueGroup(group: Group): Term | undefined {
    const { lexer } = this;
    const closer = group.kind === 'bars' ? '|' : ')';
    const mostArguments =
      group.kind === 'bars' || group.kind === '#abs' ? 1 : group.kind in BUILT_INS ? 2 : 0;
    if (group.args.length !== mostArguments || mostArguments === 0) {
      if (lexer.accept(',')) return undefined;
      if (mostArguments > 0) throw new Mismatch("','");
    }
    const closes = lexer.at(closer);
    if (!closes && !lexer.at(this.listSeparator)) {
      const advice = `The '${closer === '|' ? '|' : '('}' before this is still open: close it with '${closer}'.`;
      throw new Mismatch(`'${closer}'`, startsTerm(lexer.token) ? "Is a ',' or a ')' missing?" : advice);
    }
    const { alternatives, start } = group;
    const term = termOf(group, lexer.end);
    lexer.advance();
    if (closes) this.groups.pop();
    if (closes && alternatives.length === 0) return term;
    alternatives.push(term);
    group.args = [];
    group.trailingComma = false;
    const style = group.kind === 'function' ? 'arguments' : 'parenthesised';
    return closes ? { kind: 'pool', style, args: alternatives, start, end: lexer.previousEnd } : undefined;
  }

  private pushInfix(operand: Term, operator: Infix, precedence: number): void {
    // `**` groups to the right, and the members of a pool are gathered in one list.
    const left = this.reduce(operand, precedence === POWER || operator === ';' ? precedence + 1 : precedence);
    const previous = this.operators.length > this.outerOperators() ? this.operators.at(-1) : undefined;
    if (operator === ';' && previous?.operator === ';') previous.left.push(left);
    else this.operators.push({ precedence, operator, left: [left] });
    this.lexer.advance();
  }

  /** Applies the pending operators of the innermost group that bind at least as tightly as `precedence`. */
  private reduce(operand: Term, precedence: number): Term {
    const { operators } = this;
    const floor = this.outerOperators();
    while (operators.length > floor && operators[operators.length - 1].precedence >= precedence) {
      operand = applied(operators.pop() as Pending, operand);
    }
    return operand;
  }

  private outerOperators(): number {
    return this.groups.length === 0 ? 0 : this.groups[this.groups.length - 1].outerOperators;
  }
}

function applied(pending: Pending, right: Term): Term {
  const { end } = right;
  if ('start' in pending)
    return { kind: 'unary', operator: pending.operator, args: [right], start: pending.start, end };
  const { operator, left: args } = pending;
  const { start } = args[0];
  args.push(right);
  if (operator === ';') return { kind: 'pool', style: 'bare', args, start, end };
  return operator === '..'
    ? { kind: 'interval', args, start, end }
    : { kind: 'binary', operator, args, start, end };
}

function termOf({ kind, name, args: growing, start, trailingComma }: Group, end: number): Term {
  // A copy has no spare capacity, which would be most of a tree's size.
  const args = growing.slice();
  switch (kind) {
    case 'function':
    case 'call':
      return { kind, name, args, start, end };
    case 'tuple':
      if (args.length !== 1 || trailingComma) return { kind: 'function', name, args, start, end };
      return args[0].kind === 'pool' && args[0].style === 'bare'
        ? { ...args[0], style: 'parenthesised', start, end }
        : { ...args[0], start, end };
    case 'bars':
    case '#abs':
      return { kind: 'unary', operator: 'abs', args, start, end };
    default:
      return { kind: 'binary', operator: BUILT_INS[kind], args, start, end };
  }
}
