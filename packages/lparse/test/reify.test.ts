import { IntVector, writtenText } from '@regatta/base';
import { ALWAYS, ExternalValue, HeadKind, HeuristicModifier } from '@regatta/ir';
import { ReifyWriter } from '../src';

const list = (...values) => IntVector.from(values);
const NAMES = { write: (symbol, out) => out.text(`p(${symbol})`) };

function factsOf(give, options = {}) {
  const text = writtenText((out) => {
    const writer = new ReifyWriter(out, options);
    give(writer);
    writer.endStep(NAMES);
  });
  return text.trim().split('\n').join(' ');
}

test('a tuple is described once, in whatever order its members come', () => {
  const facts = factsOf((writer) => {
    writer.rule(HeadKind.Choice, list(3), list(1, -2));
    writer.rule(HeadKind.Disjunction, list(3), list(-2, 1, 1));
  });
  expect(facts).toBe(
    'atom_tuple(0). atom_tuple(0,3). literal_tuple(0). literal_tuple(0,-2). literal_tuple(0,1). ' +
      'rule(choice(0),normal(0)). rule(disjunction(0),normal(0)).',
  );
});

test('no cost is lost to equal facts or to a constant', () => {
  expect(factsOf((writer) => writer.minimize(7, list(2, 2, ALWAYS), [3, 3, 5]))).toBe(
    'weighted_literal_tuple(0). weighted_literal_tuple(0,-1,5). weighted_literal_tuple(0,1,5). ' +
      'weighted_literal_tuple(0,2,6). minimize(7,0).',
  );
});

test('directives', () => {
  const facts = factsOf((writer) => {
    writer.external(1, ExternalValue.Released);
    writer.assume(-2);
    writer.project(list(1, 2));
    writer.heuristic(1, HeuristicModifier.Sign, -1, 4, list());
    writer.edge(0, 1, list());
    writer.show(9, ALWAYS);
  });
  expect(facts).toBe(
    'external(1,release). assume(-2). project(1). project(2). literal_tuple(0). ' +
      'heuristic(1,sign,-1,4,0). edge(0,1,0). output(p(9),0).',
  );
});

test('only positive cycles are loops', () => {
  const give = (writer) => {
    writer.rule(HeadKind.Choice, list(1), list(2, -3));
    writer.weightRule(2, 1, list(1, 4), [1, 1]);
    writer.rule(HeadKind.Disjunction, list(3), list(1));
  };
  expect(
    factsOf(give, { withLoops: true })
      .match(/scc\S+/g)
      .sort(),
  ).toEqual(['scc(0,1).', 'scc(0,2).']);
  expect(factsOf(give)).not.toContain('scc');
});

test('with steps, each has tuples of its own', () => {
  const give = (writer) => {
    writer.show(1, 1);
    writer.endStep(NAMES);
    writer.show(2, 2);
  };
  expect(factsOf(give, { incremental: true, withSteps: true })).toBe(
    'tag(incremental). literal_tuple(0,0). literal_tuple(0,1,0). output(p(1),0,0). ' +
      'literal_tuple(0,1). literal_tuple(0,2,1). output(p(2),0,1).',
  );
});
