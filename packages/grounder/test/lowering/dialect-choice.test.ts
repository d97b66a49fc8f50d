import { coreOf, load } from './helpers';

const WEIGHING = { weighsDialects: true };

/** The dialect, and all that is said about it even under `--warn=none`. */
function guess(text, environment = {}) {
  const { program, warnings, provisional } = load(text, { warn: 'none' }, { ...WEIGHING, ...environment });
  return [program.dialect, ...warnings, ...(provisional?.warnings ?? [])];
}

const pairs = (count) => Array.from({ length: count }, (_, index) => `${index},${index + 100}`).join('; ');

describe('where both dialects accept a program', () => {
  test.each([
    ['leg(a,b; c,d). from(X) :- leg(X,_).', 'makes leg/3'],
    ['leg(a,b; c,d). leg(X,Y) :- leg(Y,X).', 'makes leg/3'],
    ['leg(a,b; c,d). leg(e,f).', 'makes leg/3'],
    ['-leg(a,b; c,d). :- not -leg(a,b).', 'makes -leg/3'],
    ['leg(a,b; c,d). leg(X,Y,1) :- leg(X,Y). far :- leg(_,_,2).', 'makes leg/3'],
    ['leg(a,b; c). port(X) :- leg(X).', 'makes leg/2'],
    ['leg(a,b). go :- leg(a,b; c,d).', 'makes leg/3'],
    ['{ leg(a,b; c,d) }. :- leg(a,_).', 'makes leg/3'],
    ['init(at(a,1; b,2)). boat(B) :- init(at(B,_)).', 'makes at/3'],
    ['row((1,2; 3,4)). first(X) :- row((X,_)).', 'makes a tuple of 3'],
    ['leg(a,b; b,c).', 'makes leg/3'],
    ['leg(a,b; c,d; e,f).', 'makes leg/4'],
    ['crew(a). size(N) :- N = #count { one(C) : crew(C) }.', 'counts one/1'],
    ['crew(a). :- 2 #count { one(C) : crew(C), crew(a) }.', 'counts one/1'],
    ['laps(most). #const most = 2.', 'meets most before its #const'],
  ])('%s is dialect 5, but not for the tools of dialect 3', (text, reason) => {
    const [dialect, note, ...rest] = guess(text);
    expect([dialect, rest]).toEqual([5, []]);
    expect(note).toContain(reason);
    expect(note).toMatch(/^% note: read as dialect 5.*main\.lp:1:\d+.*--dialect=3.*$/);
    expect(load(text).program.dialect).toBe(3);
  });

  test.each([
    'leg(a,b;c).',
    'leg(a,b;c,d).',
    'leg(a,b;c). to(Y) :- leg(a,Y).',
    'leg(a,b;c,d). to(Y) :- leg(a,Y,_). odd :- leg(_,_).',
    'leg(a,b;b,c). leg(d,e,f).',
    'leg(a,b;;c,d). laps(most). #const most = 2.',
    'leg(a,b;c). to(Y) :- leg(a,Y). laps(most). #const most = 2.',
    'crew(a). go :- crew(a;b).',
    'crew(a). { one(a) }. size(N) :- N = #count { one(C) : crew(C) }.',
    'crew(a). size(N) :- N = #count { ill(C) : crew(C) }. :- ill(a).',
  ])('%s stays dialect 3, with a warning that cannot be switched off', (text) => {
    expect(guess(text)).toEqual([3, expect.stringMatching(/^% warning: main\.lp:1:\d+: read as dialect 3/)]);
    expect(load(text, { warn: 'none' }).warnings).toEqual([]);
  });

  test('nothing is said where the meanings are the same', () => {
    expect(guess('crew(a;b). { ill(C) : crew(C) } 1.')).toEqual([3]);
  });

  test('facts from outside count as definitions', () => {
    const facts = [{ name: 'one', args: [1] }];
    expect(guess('crew(1). size(N) :- N = #count { one(C) : crew(C) }.', { facts })[0]).toBe(3);
  });

  test('--dialect=3 is obeyed', () => {
    expect(coreOf('leg(a,b; b,c).', { dialect: '3' }, WEIGHING)).toEqual(['leg(a,b,c)', 'leg(a,b,c)']);
  });
});

describe('a long list of pooled facts', () => {
  test('is judged without being multiplied out', () => {
    expect(guess(`fee(${pairs(60)}). dear(X) :- fee(X,150).`)).toEqual([
      5,
      expect.stringContaining('fee/61'),
    ]);
  });

  test('does not hide from the tools of dialect 3 that the rest is unsafe there', () => {
    const { warnings } = load(`fee(${pairs(60)}).\ndear(X) :- fee(X+1,150).`);
    expect(warnings).toEqual([expect.stringMatching(/dialect 5.*unsafe variables at main\.lp:2:1/)]);
  });

  test('is dialect 5 if dialect 3 cannot hold it', () => {
    expect(load(`fee(${pairs(60)}).`).warnings).toEqual([expect.stringMatching(/dialect 5.*pools multiply/)]);
  });
});

describe('slips', () => {
  test.each([
    ['go <- fair. fair.', /main\.lp:1:4[^]*Write ':-'/],
    ['{ go } <- fair.', /Write ':-'/],
    ['leg(a,b). #show leg.', /#show leg\/2\./],
    ['leg(a,b). #hide. #show leg.', /Did you mean leg\/2\?/],
  ])('%s gets a warning', (text, warning) =>
    expect(load(text).warnings).toEqual([expect.stringMatching(warning)]),
  );

  test.each(['p(-2). X <-1 :- p(X).', 'leg(a,b). #show done.', 'n(1). #const n = 2. #show n.'])(
    '%s gets none',
    (text) => expect(load(text, { dialect: '5' }).warnings).toEqual([]),
  );

  test.each([
    ['boat(Gull).', /write gull or "Gull"/],
    ['owns(Ann,B) :- boat(B).', /write ann/],
    ['go(B) <- boat(B).', /unsafe[^]*Write ':-'/],
    ['go <- not wet.', /Write ':-'/],
    ['#shows p/1.', /Did you mean #show\?/],
  ])('%s is explained', (text, reason) => expect(() => load(text)).toThrow(reason));
});

test('a name may follow its directive without a blank', () => {
  expect(coreOf('#constn=2. #externalwet. p(n).')).toEqual(['p(2)', '#external wet']);
});
