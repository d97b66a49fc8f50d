import type {
  Aggregate,
  BodyLiteral,
  ConditionalLiteral,
  Head,
  Literal,
  Relation,
  StatementContent,
} from '../ast';
import { type Lexer, Mismatch } from '../lexing/lexer';
import { AggregateParser, type Place } from './aggregates';
import { LiteralParser } from './literals';

const MIRRORED: Readonly<Record<Relation, Relation>> = {
  '=': '=',
  '!=': '!=',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
};

/** Heads and bodies. */
export class RuleParser {
  readonly literals: LiteralParser;
  readonly aggregates: AggregateParser;

  constructor(readonly lexer: Lexer) {
    this.literals = new LiteralParser(lexer);
    this.aggregates = new AggregateParser(this.literals);
  }

  /** A rule with its period. */
  parseRule(): StatementContent {
    const { lexer } = this;
    const head = lexer.at(':-') ? undefined : this.parseHead();
    if (lexer.accept(':-')) return { kind: 'rule', head, body: this.parseBody() };
    lexer.expect('.', "':-' or '.'");
    return { kind: 'rule', head, body: [] };
  }

  /** A body, which may be empty, with its period. */
  parseBody(): BodyLiteral[] {
    const { lexer } = this;
    const body: BodyLiteral[] = [];
    if (lexer.accept('.')) return body;
    do {
      const literal = this.parseLiteralOrAggregate('body');
      body.push(literal.kind !== 'aggregate' && lexer.at(':') ? this.withCondition(literal) : literal);
    } while (lexer.accept(',') || (lexer.dialect === 5 && lexer.accept(';')));
    lexer.expect('.', "',' or '.'");
    return body;
  }

  private parseHead(): Head {
    const { lexer } = this;
    const first =
      lexer.dialect === 3 && lexer.at('not') ? this.parseDisjunct() : this.parseLiteralOrAggregate('head');
    if (first.kind === 'aggregate' || !(lexer.at(':') || this.atDisjunctSeparator())) return first;
    const elements = [this.withCondition(first)];
    while (this.atDisjunctSeparator()) {
      lexer.advance();
      elements.push(this.withCondition(this.parseDisjunct()));
    }
    return { kind: 'disjunction', elements, start: first.start, end: lexer.previousEnd };
  }

  private atDisjunctSeparator(): boolean {
    const { token, dialect } = this.lexer;
    return token === '|' || (dialect === 5 && (token === ';' || token === ','));
  }

  private parseDisjunct(): Literal {
    if (this.lexer.dialect === 5) return this.literals.parseLiteral();
    const atom = this.literals.parseAtom();
    return { kind: 'atom', negations: 0, atom, start: atom.start, end: atom.end };
  }

  private withCondition(literal: Literal): ConditionalLiteral {
    const condition = this.literals.parseCondition();
    return { kind: 'conditional', literal, condition, start: literal.start, end: this.lexer.previousEnd };
  }

  /** Which of the two it is shows only after the first term and any operator behind that. */
  private parseLiteralOrAggregate(place: Place): Literal | Aggregate {
    const { lexer, literals, aggregates } = this;
    const { start } = lexer;
    const negations = literals.parseNegations();
    const mayBeAggregate = () => (place === 'body' || negations === 0) && aggregates.atAggregate();
    if (mayBeAggregate()) return aggregates.parseAggregate(place, start, negations);
    const truth = literals.parseTruth(start, negations);
    if (truth) return truth;
    const opening = literals.parseOpening(start, negations);
    const { term } = opening;
    if (mayBeAggregate()) return aggregates.parseAggregate(place, start, negations, { relation: '>=', term });
    const relation = literals.nextRelation();
    const assigns = literals.atAssignment(opening);
    if (lexer.dialect === 3 && place === 'head' && (relation || assigns)) {
      throw new Mismatch("':-' or '.'", 'A comparison cannot be the head of a rule.');
    }
    if (!assigns && (lexer.dialect === 3 || !relation)) return literals.finishLiteral(opening);
    lexer.advance();
    if (!mayBeAggregate()) return literals.finishRelation(opening, relation);
    return aggregates.parseAggregate(place, start, negations, { relation: MIRRORED[relation ?? '='], term });
  }
}
