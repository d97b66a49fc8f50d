/** The statements of dialect 5. Each is read with its period and any brackets after that. */
import type { Body, Element, StatementContent, Term } from '../ast';
import { type Lexer, Mismatch } from '../lexing/lexer';
import type { Token } from '../lexing/tokens';
import { parseConstant, parseInclude, parseScript } from './directives';
import type { RuleParser } from './rules';

type Reader = (rules: RuleParser) => StatementContent;

const DIRECTIVES: Partial<Record<Token, Reader>> = {
  ':~': parseWeakConstraint,
  '#minimize': (rules) => parseOptimize(rules, false),
  '#maximize': (rules) => parseOptimize(rules, true),
  '#show': parseShow,
  '#const': parseConst,
  '#include': ({ lexer }) => withPeriod(lexer, lexer.accept('<') ? parseLibrary(lexer) : parseInclude(lexer)),
  '#program': ({ lexer }) => withPeriod(lexer, parsePart(lexer)),
  '#script': ({ lexer }) => withPeriod(lexer, parseLua(lexer)),
  '#defined': parseDefined,
  '#external': parseExternal,
  '#project': parseProject,
  '#heuristic': parseHeuristic,
  '#edge': parseEdge,
};

export function parseStatement5(rules: RuleParser): StatementContent {
  const read = DIRECTIVES[rules.lexer.token];
  if (!read) return rules.parseRule();
  rules.lexer.advance();
  return read(rules);
}

function withPeriod(lexer: Lexer, content: StatementContent): StatementContent {
  lexer.expect('.');
  return content;
}

/** `: body.` or the period alone. */
function parseOptionalBody(rules: RuleParser): Body {
  if (rules.lexer.accept(':')) return rules.parseBody();
  rules.lexer.expect('.', "':' or '.'");
  return [];
}

function inBrackets<Content>(lexer: Lexer, example: string, parse: () => Content): Content {
  lexer.expect('[', `brackets such as ${example}`);
  const content = parse();
  lexer.expect(']');
  return content;
}

function expectWord(lexer: Lexer, ...words: string[]): string {
  const expected = words.map((word) => `'${word}'`).join(' or ');
  if (!words.includes(lexer.text)) throw new Mismatch(expected);
  return lexer.expectText('name', expected);
}

function parseWeakConstraint(rules: RuleParser): StatementContent {
  const body = rules.parseBody();
  return { kind: 'weak', body, ...inBrackets(rules.lexer, '[1@0]', () => rules.aggregates.parseCost()) };
}

function parseOptimize({ lexer, literals, aggregates }: RuleParser, maximize: boolean): StatementContent {
  const elements = aggregates.parseElements('tuples', (): Element => {
    const { start } = lexer;
    return { ...aggregates.parseCost(), condition: literals.parseCondition(), start, end: lexer.previousEnd };
  });
  return withPeriod(lexer, { kind: 'optimize', maximize, collection: 'tuples', elements });
}

function parseShow(rules: RuleParser): StatementContent {
  const { lexer, literals } = rules;
  const signature = literals.tryParseSignature();
  if (signature || lexer.at('.')) return withPeriod(lexer, { kind: 'visibility', shown: true, signature });
  return { kind: 'show-term', term: literals.terms.parse(), body: parseOptionalBody(rules) };
}

function parseConst({ lexer, literals }: RuleParser): StatementContent {
  const definition = parseConstant(literals);
  lexer.expect('.');
  const strength =
    lexer.at('[') && inBrackets(lexer, '[default]', () => expectWord(lexer, 'default', 'override'));
  return { kind: 'const', ...definition, override: strength === 'override' };
}

function parseLibrary(lexer: Lexer): StatementContent {
  expectWord(lexer, 'incmode');
  lexer.expect('>');
  return { kind: 'incmode' };
}

function parseLua(lexer: Lexer): StatementContent {
  lexer.expect('(');
  if (lexer.at('name') && lexer.text !== 'lua')
    throw new Mismatch("'lua'", 'Only scripts in Lua are supported.');
  expectWord(lexer, 'lua');
  if (!lexer.at(')')) throw new Mismatch("')'");
  return parseScript(lexer, '#end');
}

function parsePart(lexer: Lexer): StatementContent {
  const name = lexer.expectText('name', 'the name of a program part');
  const parameters: string[] = [];
  if (lexer.accept('(') && !lexer.accept(')')) {
    do parameters.push(lexer.expectText('name', 'the name of a parameter, in lower case'));
    while (lexer.accept(','));
    lexer.expect(')');
  }
  return { kind: 'part', name, parameters };
}

function parseDefined({ lexer, literals }: RuleParser): StatementContent {
  const signature = literals.tryParseSignature();
  if (!signature) throw new Mismatch("a predicate and a period, as in '#defined p/1.'");
  return withPeriod(lexer, { kind: 'defined', signature });
}

function parseExternal(rules: RuleParser): StatementContent {
  const { lexer, literals } = rules;
  const atom = literals.parseAtom();
  const body = parseOptionalBody(rules);
  const value = lexer.at('[') ? inBrackets(lexer, '[true]', () => literals.terms.parse()) : undefined;
  return { kind: 'external', atom, body, value };
}

function parseProject(rules: RuleParser): StatementContent {
  const signature = rules.literals.tryParseSignature();
  if (signature) return withPeriod(rules.lexer, { kind: 'project-predicate', signature });
  return { kind: 'project', atom: rules.literals.parseAtom(), body: parseOptionalBody(rules) };
}

function parseHeuristic(rules: RuleParser): StatementContent {
  const { lexer, literals, aggregates } = rules;
  const atom = literals.parseAtom();
  const body = parseOptionalBody(rules);
  return inBrackets(lexer, '[1,level]', () => {
    const bias = literals.terms.parse();
    const priority = aggregates.parsePriority();
    lexer.expect(',');
    return { kind: 'heuristic', atom, body, bias, priority, modifier: literals.terms.parse() };
  });
}

function parseEdge(rules: RuleParser): StatementContent {
  const { lexer, literals } = rules;
  const arcs: [Term, Term][] = [];
  lexer.expect('(');
  do {
    const from = literals.terms.parse();
    lexer.expect(',');
    arcs.push([from, literals.terms.parse()]);
  } while (lexer.accept(';'));
  lexer.expect(')');
  return { kind: 'edge', arcs, body: parseOptionalBody(rules) };
}
