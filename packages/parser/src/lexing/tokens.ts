import type { Dialect } from '../ast';

// prettier-ignore
const SHARED_KEYWORDS = [
  '#const', '#count', '#external', '#include', '#infimum', '#max', '#maximize', '#min', '#minimize', '#show',
  '#sum', '#supremum',
] as const;

// prettier-ignore
const OWN_KEYWORDS = {
  3: [
    '#abs', '#avg', '#base', '#begin_lua', '#compute', '#cumulative', '#div', '#domain', '#even', '#hide',
    '#mod', '#odd', '#pow', '#volatile',
  ],
  5: ['#defined', '#edge', '#false', '#heuristic', '#program', '#project', '#script', '#sum+', '#true'],
} as const;

const SINGLE = [...'(){}[],.;:|+-*/\\&?^~@=<>'] as Single[];
// prettier-ignore
type Single =
  | '(' | ')' | '{' | '}' | '[' | ']' | ',' | '.' | ';' | ':' | '|' | '@' | '=' | '<' | '>'
  | '+' | '-' | '*' | '/' | '\\' | '&' | '?' | '^' | '~';

const SHARED_PAIRS = ['..', ':-', '**', '==', '!=', '<=', '>='] as const;
const OWN_PAIRS = { 3: [';;', ':='], 5: [':~', '<>'] } as const;

type Keyword = (typeof SHARED_KEYWORDS | (typeof OWN_KEYWORDS)[Dialect])[number];
type Pair = (typeof SHARED_PAIRS | (typeof OWN_PAIRS)[Dialect])[number];

/** Punctuation and keywords stand for themselves. `invalid` is text that the dialect has no token for. */
export type Token =
  | Single
  | Pair
  | Keyword
  | 'not'
  | 'name'
  | 'variable'
  | 'anonymous'
  | 'integer'
  | 'string'
  | 'invalid'
  | 'end';

export interface Vocabulary {
  /** By character code. */
  readonly singles: readonly (Single | undefined)[];
  /** By the code of the first character. */
  readonly pairs: readonly (readonly Pair[] | undefined)[];
  readonly keywords: ReadonlyMap<string, Token>;
}

/** The directives of dialect 5 that go on with a name, which clingo lets follow without a blank. */
// prettier-ignore
export const DIRECTIVES_BEFORE_NAMES = [
  '#show', '#const', '#external', '#program', '#project', '#heuristic', '#defined',
] as const satisfies readonly Token[];

/** The words that `--compat` reads as keywords without their `#`. */
export const LPARSE_WORDS: ReadonlyMap<string, Token> = new Map([
  ...(
    [
      '#show',
      '#hide',
      '#const',
      '#compute',
      '#minimize',
      '#maximize',
      '#mod',
      '#div',
      '#pow',
      '#abs',
    ] as const
  ).map((keyword) => [keyword.slice(1), keyword] as const),
  ['minimise', '#minimize'],
  ['maximise', '#maximize'],
]);

function vocabularyOf(dialect: Dialect): Vocabulary {
  const singles = new Array<Single | undefined>(256).fill(undefined);
  for (const single of SINGLE) singles[single.charCodeAt(0)] = single;
  const pairs = new Array<Pair[] | undefined>(256).fill(undefined);
  for (const pair of [...SHARED_PAIRS, ...OWN_PAIRS[dialect]]) (pairs[pair.charCodeAt(0)] ??= []).push(pair);
  const keywords = new Map<string, Token>();
  for (const keyword of [...SHARED_KEYWORDS, ...OWN_KEYWORDS[dialect]]) keywords.set(keyword, keyword);
  keywords.set('#minimise', '#minimize').set('#maximise', '#maximize');
  if (dialect === 5) keywords.set('#inf', '#infimum').set('#sup', '#supremum');
  return { singles, pairs, keywords };
}

export const VOCABULARIES = { 3: vocabularyOf(3), 5: vocabularyOf(5) };
