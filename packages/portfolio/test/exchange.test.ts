import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import { allocateRing, RingReader, RingWriter } from '../src/exchange/clause-ring';
import { allocateExchange, Exchange } from '../src/exchange/exchange';
import { numberedClause } from './fixtures/numbered-clause';

function readAll(reader) {
  const clauses = [];
  reader.read(reader.published(), Infinity, (literals, start, end) =>
    clauses.push([...literals.subarray(start, end)]),
  );
  return clauses;
}

test('a reader gets each clause once, across the end of the ring', () => {
  const ring = allocateRing(16);
  const [writer, reader] = [new RingWriter(ring), new RingReader(ring, new Int32Array(16))];
  for (let first = 0; first < 20; first++) {
    writer.write(Int32Array.of(99, first, 7, 8), 1, 4, 2);
    expect(readAll(reader)).toEqual([[first, 7, 8]]);
  }
  expect(readAll(reader)).toEqual([]);
});

test('a lapped reader skips ahead', () => {
  const ring = allocateRing(16);
  const [writer, reader] = [new RingWriter(ring), new RingReader(ring, new Int32Array(64))];
  for (let count = 0; count < 5; count++) writer.write(Int32Array.of(2, 4), 0, 2, 1);
  expect(readAll(reader)).toEqual([]);
  writer.write(Int32Array.of(6, 8), 0, 2, 1);
  expect(readAll(reader)).toEqual([[6, 8]]);
});

test('no clause is torn when a real thread races round a tiny ring', async () => {
  const entryPoints = [join(__dirname, 'fixtures/ring-flooder.ts')];
  const [{ text }] = buildSync({ entryPoints, bundle: true, platform: 'node', write: false }).outputFiles;
  const ring = allocateRing(32);
  const flooder = new Worker(text, { eval: true, workerData: ring });
  const reader = new RingReader(ring, new Int32Array(32));
  const seen = { whole: 0, torn: 0, gaps: 0, last: -1 };
  const check = (literals, start, end, number) => {
    const isWhole =
      numberedClause(number).join() === literals.subarray(start, end).join() && number > seen.last;
    seen[isWhole ? 'whole' : 'torn']++;
    if (number !== seen.last + 1) seen.gaps++;
    seen.last = number;
  };
  while (seen.whole + seen.torn < 20_000 || seen.gaps < 100) reader.read(reader.published(), 32, check);
  await flooder.terminate();
  expect(seen.torn).toBe(0);
});

describe('an exchange', () => {
  function pair(limits) {
    const memory = allocateExchange(2, 50_000, limits);
    const received = [];
    const sender = new Exchange(memory, 0, () => {});
    const receiver = new Exchange(memory, 1, (literals, start, end) =>
      received.push([...literals.subarray(start, end)]),
    );
    sender.importNews();
    sender.grantSlice();
    const offer = (glue, ...literals) => sender.offer(Int32Array.from(literals), 0, literals.length, glue);
    return { sender, receiver, received, offer };
  }

  test('keeps to its limits of glue, size and budget', () => {
    const { receiver, received, offer } = pair({ glue: 2, size: 3, budget: 6 });
    const offers = [
      offer(3, 2, 4, 6),
      offer(2, 2, 4, 6, 8),
      offer(2, 2, 4, 8),
      offer(9, 3, 5),
      offer(1, 3, 7),
    ];
    expect(offers).toEqual([false, false, true, true, false]);
    receiver.importNews();
    expect(received).toEqual([
      [2, 4, 8],
      [3, 5],
    ]);
  });

  test('loses no unit, and sends none twice', () => {
    const { receiver, received, offer } = pair({ glue: 2, size: 3, budget: 1 });
    for (let literal = 0; literal < 200_000; literal += 2) offer(1, literal % 100_000);
    receiver.importNews();
    expect(received).toHaveLength(50_000);
  });

  test('reads no further than the marks of a round', () => {
    const { sender, receiver, received, offer } = pair({ glue: 2, size: 3, budget: 99 });
    offer(1, 2, 4);
    const marks = [sender.mark(), receiver.mark()];
    offer(1, 6, 8);
    offer(1, 10);
    receiver.importNews(marks);
    expect(received).toEqual([[2, 4]]);
  });
});
