/** How fast the grounder joins: loading is left out, and the ground rules go nowhere. */
import { UNLIMITED } from '@regatta/base';
import { type CoreProgram, Grounder, loadProgram } from '@regatta/grounder';
import type { GroundSink } from '@regatta/ir';
import { benchmark } from './harness';

const PROGRAMS: Record<string, string> = {
  'recursion over facts':
    'arc(X,(3*X+1)\\300; X,(X+1)\\300) :- X = 0..299. far(X,Y) :- arc(X,Y). far(X,Z) :- far(X,Y), arc(Y,Z).',
  'three open atoms': '{ wins(1..50,1..50) }. :- wins(X,Y), wins(Y,Z), wins(Z,X).',
  'a filter on all pairs': '{ at(1..30,1..30) }. :- at(X,Y), at(U,V), X < U, |X-U| = |Y-V|.',
  'arithmetic in patterns':
    'tile(pos(1..100,1..100)). d(-1;1). by(pos(X,Y),pos(X+D,Y)) :- tile(pos(X,Y)), tile(pos(X+D,Y)), d(D).',
  'many aggregates': '{ has(1..300,1..100) }. :- X = 1..300, #sum { Y : has(X,Y) } > 500.',
  'recursion through an aggregate': '{ on(1) }. on(X) :- X = 2..5000, 1 { on(X-1); on(X/2) }.',
};

const ignore = (): void => {};
const sink: GroundSink = {
  rule: ignore,
  weightRule: ignore,
  minimize: ignore,
  show: ignore,
  external: ignore,
  assume: ignore,
  project: ignore,
  heuristic: ignore,
  edge: ignore,
  endStep: ignore,
};

function load(text: string): CoreProgram {
  return loadProgram([{ name: 'benchmark.lp', bytes: Buffer.from(text) }], { dialect: '5' }, {}, UNLIMITED)
    .program;
}

benchmark((bench) => {
  for (const [name, text] of Object.entries(PROGRAMS)) {
    const program = load(text);
    bench.add(name, () => new Grounder(program, { sink }, {}, UNLIMITED).groundAll());
  }
});
