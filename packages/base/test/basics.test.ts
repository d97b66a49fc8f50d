import { ByteWriter, IntVector, Random, writtenText } from '../src';

test('a byte writer formats integers of every length', () => {
  const magnitudes = Array.from({ length: 16 }, (_, exponent) => 10 ** exponent).flatMap((power) => [
    power - 1,
    power,
  ]);
  const values = [...magnitudes, 2 ** 31 - 1, 2 ** 31, Number.MAX_SAFE_INTEGER].flatMap((value) => [
    value,
    -value,
  ]);
  expect(values.map((value) => writtenText((out) => out.integer(value)))).toEqual(values.map(String));
});

test('a byte writer keeps the order of pieces larger than its buffer', () => {
  const chunks = [];
  const out = new ByteWriter((chunk) => chunks.push(Buffer.from(chunk)), 20);
  out.byte(0x61);
  out.text('é'.repeat(30));
  out.integer(7);
  out.bytes(Buffer.from('z'.repeat(30)));
  out.flush();
  expect(Buffer.concat(chunks).toString()).toBe(`a${'é'.repeat(30)}7${'z'.repeat(30)}`);
});

test('a vector grows and fills only its new places', () => {
  const vector = new IntVector(0);
  vector.push(5);
  vector.append(Int32Array.of(1, 2, 3), 1, 3);
  vector.pop();
  vector.resize(4, -1);
  expect([...vector.view()]).toEqual([5, 2, -1, -1]);
});

test('a seed gives one stream, and its neighbour another', () => {
  const draw = (seed) => Array.from({ length: 5 }, Random.prototype.next, new Random(seed));
  expect(draw(1)).toEqual(draw(1));
  expect(draw(1)).not.toEqual(draw(2));
});
