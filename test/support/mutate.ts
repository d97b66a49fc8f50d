/** `text` with a few seeded cuts, and with bytes, pieces of itself and `snippets` put in. */
export function mutated(text, snippets, random) {
  let bytes = Buffer.from(text);
  for (let count = 1 + random.below(3); count > 0; count--) {
    const start = random.below(bytes.length + 1);
    const from = random.below(bytes.length + 1);
    const inserted = random.pick([
      Buffer.alloc(0),
      Buffer.of(random.below(256)),
      Buffer.from(String(random.below(12))),
      Buffer.from(random.pick(snippets)),
      bytes.subarray(from, from + random.below(20)),
    ]);
    const end = start + random.pick([0, 0, 1, 1, 1, 2, 10, bytes.length]);
    bytes = Buffer.concat([bytes.subarray(0, start), inserted, bytes.subarray(end)]);
  }
  return bytes;
}
