/** The statements of dialect 3. Each is read with its period. */
import type { StatementContent } from '../ast';
import type { Lexer } from '../lexing/lexer';
import { LPARSE_WORDS } from '../lexing/tokens';
import { parseConstant, parseInclude, parseScript } from './directives';
import type { RuleParser } from './rules';

export function parseStatement3(rules: RuleParser): StatementContent {
  const directive = parseDirective(rules);
  if (!directive) return rules.parseRule();
  rules.lexer.expect('.');
  return directive;
}

function parseDirective(rules: RuleParser): StatementContent | undefined {
  const { lexer, literals, aggregates } = rules;
  const token = bareOptimizeKeyword(lexer) ?? lexer.token;
  switch (token) {
    case '#show':
    case '#hide':
      lexer.advance();
      return parseVisibility(rules, token === '#show');
    case '#const':
      lexer.advance();
      return { kind: 'const', ...parseConstant(literals), override: false };
    case '#include':
      lexer.advance();
      return parseInclude(lexer);
    case '#domain': {
      const atoms = [];
      do {
        lexer.advance();
        atoms.push(literals.parseAtom());
      } while (lexer.at(','));
      return { kind: 'domain', atoms };
    }
    case '#external': {
      lexer.advance();
      const signature = literals.tryParseSignature();
      if (signature) return { kind: 'external-predicate', signature };
      return { kind: 'external', atom: literals.parseAtom(), body: literals.parseCondition() };
    }
    case '#minimize':
    case '#maximize': {
      lexer.advance();
      const collection = lexer.at('{') ? 'set' : 'multiset';
      const elements = aggregates.parseElements(collection, () =>
        aggregates.parseLiteralElement(collection === 'multiset', true),
      );
      return { kind: 'optimize', maximize: token === '#maximize', collection, elements };
    }
    case '#compute':
      lexer.advance();
      // The number of answers to compute is left to the solver's options.
      if (lexer.at('integer') || (lexer.at('name') && lexer.text === 'all')) lexer.advance();
      return {
        kind: 'compute',
        elements: aggregates.parseElements('set', () => aggregates.parseLiteralElement(false, false)),
      };
    case '#base':
      lexer.advance();
      return { kind: 'part', name: 'base', parameters: [] };
    case '#cumulative':
    case '#volatile':
      lexer.advance();
      return {
        kind: 'part',
        name: token.slice(1),
        parameters: [lexer.expectText('name', 'a name for the step')],
      };
    case '#begin_lua':
      return parseScript(lexer, '#end_lua');
    default:
      return undefined;
  }
}

/** `minimize […].` needs no `#`, even without `--compat`. */
function bareOptimizeKeyword(lexer: Lexer): '#minimize' | '#maximize' | undefined {
  const keyword = lexer.at('name') ? LPARSE_WORDS.get(lexer.text) : undefined;
  if (keyword !== '#minimize' && keyword !== '#maximize') return undefined;
  return lexer.looksAt('name', '[') || lexer.looksAt('name', '{') ? keyword : undefined;
}

function parseVisibility({ lexer, literals }: RuleParser, shown: boolean): StatementContent {
  const signature = literals.tryParseSignature();
  if (signature || lexer.at('.')) return { kind: 'visibility', shown, signature };
  return { kind: 'atom-visibility', shown, atom: literals.parseAtom(), body: literals.parseCondition() };
}
