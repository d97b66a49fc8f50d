import type { Literal, Negations, Relation, Signature, Term } from '../ast';
import { type Lexer, Mismatch } from '../lexing/lexer';
import type { Token } from '../lexing/tokens';
import { startsTerm, TermParser } from './terms';

const MOST_ARGUMENTS = 100_000;

const RELATIONS = new Map<Token, Relation>([
  ...(['=', '!=', '<', '<=', '>', '>='] as const).map((relation) => [relation, relation] as const),
  ['==', '='],
  ['<>', '!='],
]);

/** A literal that has been read up to the end of its first term. */
export interface Opening {
  readonly start: number;
  readonly negations: Negations;
  readonly term: Term;
}

/** Atoms, comparisons and conditions. */
export class LiteralParser {
  readonly terms: TermParser;

  constructor(readonly lexer: Lexer) {
    this.terms = new TermParser(lexer);
  }

  parseNegations(): Negations {
    const { lexer } = this;
    if (!lexer.accept('not')) return 0;
    return lexer.dialect === 5 && lexer.accept('not') ? 2 : 1;
  }

  /** The comparison operator that comes next, if any. In dialect 3, `=` is none. */
  nextRelation(): Relation | undefined {
    const { token, dialect } = this.lexer;
    return dialect === 3 && token === '=' ? undefined : RELATIONS.get(token);
  }

  /** Whether a dialect 3 assignment to the opening's term comes next. Any other `=` introduces a weight. */
  atAssignment({ negations, term }: Opening): boolean {
    const { token, dialect } = this.lexer;
    return (
      dialect === 3 && negations === 0 && (token === ':=' || (token === '=' && term.kind === 'variable'))
    );
  }

  parseLiteral(): Literal {
    const { start } = this.lexer;
    const negations = this.parseNegations();
    return this.parseTruth(start, negations) ?? this.finishLiteral(this.parseOpening(start, negations));
  }

  parseTruth(start: number, negations: Negations): Literal | undefined {
    const { token, end } = this.lexer;
    if (!this.lexer.accept('#true') && !this.lexer.accept('#false')) return undefined;
    return { kind: 'truth', value: (token === '#true') === (negations !== 1), start, end };
  }

  parseOpening(start: number, negations: Negations): Opening {
    if (!startsTerm(this.lexer.token)) throw new Mismatch('a literal');
    return { start, negations, term: this.terms.parse() };
  }

  finishLiteral(opening: Opening): Literal {
    const { lexer } = this;
    const { start, negations, term } = opening;
    const relation = this.nextRelation();
    const assigns = this.atAssignment(opening);
    if (!relation && !assigns) {
      return { kind: 'atom', negations, atom: this.asAtom(term), start, end: lexer.previousEnd };
    }
    if (lexer.dialect === 3 && negations > 0) {
      throw new Mismatch("',' or '.'", "A comparison cannot stand after 'not': use the opposite comparison.");
    }
    lexer.advance();
    return this.finishRelation(opening, relation);
  }

  /** Reads what follows a comparison operator or, without `relation`, an assignment operator. */
  finishRelation({ start, negations, term }: Opening, relation: Relation | undefined): Literal {
    const { lexer } = this;
    const right = this.terms.parse();
    if (!relation) return { kind: 'assignment', target: term, value: right, start, end: right.end };
    const terms = [term, right];
    const relations = [relation];
    for (let next; lexer.dialect === 5 && (next = this.nextRelation());) {
      lexer.advance();
      relations.push(next);
      terms.push(this.terms.parse());
    }
    return { kind: 'comparison', negations, terms, relations, start, end: lexer.previousEnd };
  }

  /** `: a : b` in dialect 3 and `: a, b` in dialect 5, where it may be empty. Without a colon, there is none. */
  parseCondition(): Literal[] {
    const { lexer } = this;
    const condition: Literal[] = [];
    if (!lexer.accept(':')) return condition;
    if (lexer.dialect === 5 && !this.atLiteral()) return condition;
    do condition.push(this.parseLiteral());
    while (lexer.accept(lexer.dialect === 3 ? ':' : ','));
    return condition;
  }

  parseAtom(): Term {
    if (!this.lexer.at('name') && !this.lexer.at('-')) throw new Mismatch('an atom');
    return this.asAtom(this.terms.parse());
  }

  /** `name/arity` before a period, if that comes next. */
  tryParseSignature(): Signature | undefined {
    const { lexer } = this;
    const tokens: Token[] = ['name', '/', 'integer', '.'];
    if (!lexer.looksAt(...tokens) && !lexer.looksAt('-', ...tokens)) return undefined;
    const negated = lexer.accept('-');
    const name = lexer.expectText('name', 'a name');
    lexer.advance();
    const arity = lexer.value;
    if (arity > MOST_ARGUMENTS) throw new Mismatch(`an arity of at most ${MOST_ARGUMENTS}`);
    lexer.advance();
    return { name, arity, negated };
  }

  private atLiteral(): boolean {
    const { token } = this.lexer;
    return startsTerm(token) || token === 'not' || token === '#true' || token === '#false';
  }

  private asAtom(term: Term): Term {
    const core = term.kind === 'unary' && term.operator === '-' ? term.args[0] : term;
    if (core.kind === 'function' ? core.name !== '' : core.kind === 'pool' && core.style === 'arguments')
      return term;
    throw new Mismatch('a comparison', undefined, term);
  }
}
