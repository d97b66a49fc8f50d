import { JointProof } from '../src/proof/joint-proof';
import { LaneProof } from '../src/proof/lane-proof';
import { StepWriter } from '../src/proof/step-queue';

function recorder() {
  const steps = [];
  const note = (prefix) => (literals, start, end) =>
    steps.push(prefix + literals.slice(start, end).join(' '));
  return { steps, add: note(''), remove: note('d ') };
}

const clause = (...literals) => [Int32Array.from([99, ...literals]), 1, 1 + literals.length];

/** A writer that finds its ring full wakes the reader, which here reads at once. */
function lanesOf(file, isDeterministic, ringWords) {
  const joint = new JointProof(file, 3, isDeterministic, ringWords);
  const writers = joint.memories.map(
    (memory, index) => new StepWriter(memory, { advance: () => joint.collect(index + 1) }),
  );
  return [joint, ...writers];
}

test('steps come out in the order of the clock, also where it wraps, up to the empty clause', () => {
  const file = recorder();
  const [first, second, third] = lanesOf(file, false, 64);
  first.memories[0].clock[0] = 2 ** 31 - 2;
  third.add(...clause(2));
  second.add(...clause(4, 6));
  third.add(...clause(8));
  second.remove(...clause(4, 6));
  first.add(...clause(10));
  third.add(...clause());
  second.add(...clause(12));
  first.collect(1);
  expect(file.steps).toEqual(['2', '4 6', '8', 'd 4 6', '10', '']);
});

test('a deterministic proof does not depend on which lane was quicker', () => {
  const file = recorder();
  const [first, second, third] = lanesOf(file, true, 64);
  third.add(...clause(6));
  second.add(...clause(4));
  first.add(...clause(2));
  for (const lane of [1, 2]) first.collect(lane);
  expect(file.steps).toEqual(['2', '4', '6']);
});

test('a small ring loses nothing, even of a clause that is longer', () => {
  const file = recorder();
  const lanes = lanesOf(file, false, 8);
  const clauses = Array.from({ length: 60 }, (_, step) =>
    Array.from({ length: 1 + (step % 19) }, (_, at) => step + at),
  );
  clauses.forEach((literals, step) => lanes[1 + ((step >> 1) % 2)].add(...clause(...literals)));
  lanes[0].collect(1);
  expect(file.steps).toEqual(clauses.map((literals) => literals.join(' ')));
});

test('a write that has failed is not forgotten', () => {
  const add = jest.fn().mockImplementationOnce(() => JSON.parse('{'));
  const [first] = lanesOf({ add }, false, 8);
  expect(() => first.add(...clause(2))).toThrow(SyntaxError);
  expect(() => first.collect(1)).toThrow(SyntaxError);
});

test('a lane deletes only the copies that it has added and not exported', () => {
  const file = recorder();
  const lane = new LaneProof(file);
  for (let copy = 0; copy < 3; copy++) lane.add(...clause(2, 4, 6));
  lane.disown(...clause(2, 4, 6));
  lane.remove(...clause(2, 4, 7));
  for (let copy = 0; copy < 3; copy++) lane.remove(...clause(6, 2, 4));
  expect(file.steps.slice(3)).toEqual(['d 6 2 4', 'd 6 2 4']);
});
