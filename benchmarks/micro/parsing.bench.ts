/** How fast program text becomes a syntax tree, and then the core language. */
import { UNLIMITED } from '@regatta/base';
import { loadProgram } from '@regatta/grounder';
import { parseProgram } from '@regatta/parser';
import { benchmark } from './harness';

const STATEMENTS = 10_000;

const KINDS: Record<string, (index: number) => string> = {
  facts: (index) => `road(${index},town${index % 500},"lane ${index % 7}").`,
  'ground rules': (index) => `on(${index}) :- on(${index >> 1}), not off(${index % 100}).`,
  'dialect 3 rules': (index) =>
    `1 { at(X,${index}) : cell(X) : X != Y } 1 :- last(Y), 2 [ used(Z)=W : size(Z,W) ].`,
  'dialect 5 rules': (index) =>
    `{ at(X,${index}) : cell(X), X != Y } = 1 :- last(Y), #sum { W,Z : size(Z,W) } > 1.`,
};

benchmark((bench) => {
  for (const [kind, statement] of Object.entries(KINDS)) {
    const text = Array.from({ length: STATEMENTS }, (_, index) => statement(index)).join('\n');
    const sources = [{ name: 'benchmark.lp', bytes: Buffer.from(text) }];
    bench.add(`parse ${STATEMENTS} ${kind}`, () => void parseProgram(sources, {}, UNLIMITED));
    bench.add(`parse and lower ${STATEMENTS} ${kind}`, () => void loadProgram(sources, {}, {}, UNLIMITED));
  }
});
