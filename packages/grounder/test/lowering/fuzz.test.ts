/** Mutated programs must load or get a located error. FUZZ_RUNS and FUZZ_SEED make a longer run. */
import { Random, RegattaError } from '@regatta/base';
import { load } from './helpers';

const SEEDS = [
  '#const n=3. d(1..n;7). e(1,"a\\"b",(2,c)). 1 {p(X) : d(X) : X != 2, -q} n :- not r(1,2;;3). #hide. #show p(X).',
  '#domain d(X). a(X) | b :- 2 #sum [p(Y)=W : w(Y,W), not c=-1] 5, N = #min [p(Y)=Y], (A,B) := @f(X,|N|).',
  '#base. #external e/1. #cumulative t. #even {s(t-1)}. #volatile t. #maximize [s(t)=2@1]. #compute 1 {not s(0)}.',
  'const k=2. hide p(X). q(X mod k, abs(-X)) :- p(X). %* a %* b *% *% #begin_lua x = 1 #end_lua. minimize {q(1,1)}.',
  'a(X);not b:c(Y),d :- 1 < #sum+{X,Y : p(X,Y), not q(_); 1} != 3; not not c(X); 0<Z<5. :~ a(X). [X@1,f(X;0x1f)]',
  '#include <incmode>. #program step(t). #external e(t):a. [free] #heuristic p(X):q. [1@2,sign] #edge (1,2;X,Y):e(X,Y).',
  '#show. #show -p/1. #show (X,):p(X). #project p(X). #defined q/2. #const a=b. [default] 1 #max{X:p(X):d(X)} 2. #minimize{1,X:p(X)}.',
];
const PIECES = [
  ...new Set(SEEDS.join(' ').match(/#?\w+|:[-~=]|\.\.|\S/g)),
  '\n',
  '\0',
  '−',
  '\u00a0',
  "'",
  '99999999999999999999',
];

function mutated(random) {
  const pieces = random.pick(SEEDS).match(/#?\w+|[^]/g);
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const [place, from] = [random.below(pieces.length), random.below(pieces.length)];
    const inserted = random.pick([[], [random.pick(PIECES)], pieces.slice(from, from + random.below(8))]);
    pieces.splice(place, random.pick([0, 1, 1, 4]), ...inserted);
  }
  const bytes = Buffer.from(pieces.join(''));
  if (random.chance(0.05)) bytes[random.below(bytes.length)] = random.below(256);
  return random.chance(0.05) ? bytes.subarray(0, random.below(bytes.length)) : bytes;
}

test('mutated programs get a result or a located error', () => {
  const random = new Random(Number(process.env.FUZZ_SEED ?? 1));
  const runs = Number(process.env.FUZZ_RUNS ?? 3000);
  const faults = [];
  let loaded = 0;
  for (let run = 0; run < runs; run++) {
    const bytes = mutated(random);
    const settings = random.pick([{}, {}, { dialect: '3' }, { dialect: '5' }, { compat: 'yes' }]);
    try {
      load([bytes], settings);
      loaded++;
    } catch (error) {
      const isLocated =
        error instanceof RegattaError && error.location && !/undefined|NaN| only \./.test(error.message);
      if (!isLocated) faults.push(`${JSON.stringify(settings)} ${bytes}\n${error.stack}`);
    }
  }
  expect(faults.slice(0, 3)).toEqual([]);
  expect(loaded).toBeGreaterThan(runs / 50);
}, 3_600_000);
