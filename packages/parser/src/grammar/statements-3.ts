/** The statements of dialect 3. Each is read with its period. */
import type { StatementContent } from '../ast';
import { type Lexer, Mismatch } from '../lexing/lexer';
import { LPARSE_WORDS } from '../lexing/tokens';
import { decode } from '../source';
import { parseConstant, parseInclude } from './directives';
import type { RuleParser } from './rules';

const END_OF_SCRIPT = '#end_lua';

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
      return parseScript(lexer);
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

function parseScript(lexer: Lexer): StatementContent {
  const { bytes } = lexer.source;
  const end = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).indexOf(END_OF_SCRIPT, lexer.end);
  if (end < 0) throw new Mismatch('a statement', `This script never ends: close it with '${END_OF_SCRIPT}.'`);
  const code = decode(bytes, lexer.end, end);
  lexer.seek(end + END_OF_SCRIPT.length);
  return { kind: 'script', code };
}
