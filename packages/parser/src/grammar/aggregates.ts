import type { Aggregate, AggregateFunction, Collection, Element, Guard, Negations, Term } from '../ast';
import { type Lexer, Mismatch } from '../lexing/lexer';
import type { Token } from '../lexing/tokens';
import type { LiteralParser } from './literals';
import { startsTerm } from './terms';

const FUNCTIONS = new Map<Token, AggregateFunction>(
  (['count', 'sum', 'sum+', 'min', 'max', 'avg', 'even', 'odd'] as const).map((name) => [`#${name}`, name]),
);

export type Place = 'head' | 'body';

/** Aggregates, and the element lists that optimisation statements share with them. */
export class AggregateParser {
  private readonly lexer: Lexer;

  constructor(private readonly literals: LiteralParser) {
    this.lexer = literals.lexer;
  }

  atAggregate(): boolean {
    const { token, dialect } = this.lexer;
    return token === '{' || (token === '[' && dialect === 3) || FUNCTIONS.has(token);
  }

  /** Reads from the function's name or the opening bracket on. `left` is the guard that stood before it. */
  parseAggregate(place: Place, start: number, negations: Negations, left?: Guard): Aggregate {
    const { lexer } = this;
    const named = FUNCTIONS.get(lexer.token);
    const isParity = named === 'even' || named === 'odd';
    if (isParity && left) throw new Mismatch('an aggregate', `#${named} takes no bounds.`);
    if (named) lexer.advance();
    const collection = this.collectionOf(named);
    const elements = this.parseElements(collection, () => this.parseAggregateElement(collection, place));
    const guards = left ? [left] : [];
    const isAssigned = lexer.dialect === 3 && left?.relation === '=';
    const right = isParity || isAssigned ? undefined : this.parseRightGuard();
    if (right) guards.push(right);
    return {
      kind: 'aggregate',
      negations,
      function: named ?? (collection === 'set' ? 'count' : 'sum'),
      named: named !== undefined,
      collection,
      elements,
      guards,
      start,
      end: lexer.previousEnd,
    };
  }

  /** The brackets of a collection and the elements between them. */
  parseElements(collection: Collection, parseElement: () => Element): Element[] {
    const { lexer } = this;
    const [opener, closer] = collection === 'multiset' ? (['[', ']'] as const) : (['{', '}'] as const);
    const separator = lexer.dialect === 3 ? ',' : ';';
    const elements: Element[] = [];
    lexer.expect(opener);
    if (lexer.accept(closer)) return elements;
    do elements.push(parseElement());
    while (
      // gringo 3 lets a list end with a comma.
      lexer.accept(separator) &&
      !(lexer.dialect === 3 && lexer.at(closer))
    );
    if (collection === 'set' && lexer.at('=')) {
      throw new Mismatch("'}'", 'Weights need square brackets, as in [a=2, b=3].');
    }
    lexer.expect(closer, `'${separator}' or '${closer}'`);
    return elements;
  }

  /** A literal with its condition. In dialect 3, weight and priority stand before or after the condition. */
  parseLiteralElement(weighted: boolean, prioritised: boolean): Element {
    const { lexer, literals } = this;
    const { start } = lexer;
    const literal = literals.parseLiteral();
    const early = lexer.at(':') ? literals.parseCondition() : undefined;
    const tuple = weighted && lexer.accept('=') ? [literals.terms.parse()] : [];
    const priority = prioritised ? this.parsePriority() : undefined;
    const condition = early ?? literals.parseCondition();
    return { tuple, priority, literal, condition, start, end: lexer.previousEnd };
  }

  /** `weight@priority, terms`, with the weight first in the tuple. */
  parseCost(): { tuple: Term[]; priority?: Term } {
    const { terms } = this.literals;
    const weight = terms.parse();
    const priority = this.parsePriority();
    return { tuple: this.lexer.accept(',') ? [weight].concat(terms.parseList()) : [weight], priority };
  }

  parsePriority(): Term | undefined {
    return this.lexer.accept('@') ? this.literals.terms.parse() : undefined;
  }

  private collectionOf(named: AggregateFunction | undefined): Collection {
    if (this.lexer.dialect === 5) return named ? 'tuples' : 'set';
    if (named === 'count') return 'set';
    if (named && named !== 'even' && named !== 'odd') return 'multiset';
    return this.lexer.at('[') ? 'multiset' : 'set';
  }

  private parseAggregateElement(collection: Collection, place: Place): Element {
    if (collection !== 'tuples') return this.parseLiteralElement(collection === 'multiset', false);
    const { lexer, literals } = this;
    const { start } = lexer;
    const tuple = lexer.at(':') ? [] : literals.terms.parseList();
    if (place === 'head') lexer.expect(':');
    const literal = place === 'head' ? literals.parseLiteral() : undefined;
    const condition = literals.parseCondition();
    return { tuple, literal, condition, start, end: lexer.previousEnd };
  }

  private parseRightGuard(): Guard | undefined {
    const { lexer, literals } = this;
    const relation = lexer.dialect === 5 ? literals.nextRelation() : undefined;
    if (relation) lexer.advance();
    else if (!startsTerm(lexer.token)) return undefined;
    return { relation: relation ?? '<=', term: literals.terms.parse() };
  }
}
