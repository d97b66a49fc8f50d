/** What it costs to pass a clause from one lane to another. */
import { allocateRing, RingReader, RingWriter } from '../../packages/portfolio/src/exchange/clause-ring';
import { benchmark } from './harness';

const RING_WORDS = 1 << 16;
const CLAUSES = 1000;

benchmark((bench) => {
  for (const size of [2, 8, 30]) {
    const ring = allocateRing(RING_WORDS);
    const writer = new RingWriter(ring);
    const reader = new RingReader(ring, new Int32Array(RING_WORDS));
    const clause = Int32Array.from({ length: size }, (_, index) => 2 * index);
    bench.add(`write and read ${CLAUSES} clauses of ${size} literals`, () => {
      let received = 0;
      for (let count = 0; count < CLAUSES; count++) writer.write(clause, 0, size, 2);
      reader.read(reader.published(), RING_WORDS, () => received++);
      if (received !== CLAUSES) throw new Error(`only ${received} clauses arrived`);
    });
  }
});
