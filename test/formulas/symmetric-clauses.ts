/** Formulas with symmetries of several kinds, most of them unsatisfiable. */
const range = (count) => Array.from({ length: count }, (_, index) => index);

export function pigeons(holes) {
  const sits = (pigeon, hole) => 1 + pigeon * holes + hole;
  return range(holes + 1).flatMap((pigeon) => [
    range(holes).map((hole) => sits(pigeon, hole)),
    ...range(pigeon).flatMap((other) =>
      range(holes).map((hole) => [-sits(pigeon, hole), -sits(other, hole)]),
    ),
  ]);
}

function shuffled(items, random) {
  const left = [...items];
  return items.map(() => left.splice(random.below(left.length), 1)[0]);
}

/** With other numbers and signs, in another order, and with a clause twice. */
function disguised(clauses, random) {
  const count = Math.max(...clauses.flat().map(Math.abs));
  const names = shuffled(range(count), random).map((name) => (name + 1) * random.pick([1, -1]));
  const renamed = (literal) => Math.sign(literal) * names[Math.abs(literal) - 1];
  const twice = random.below(4) === 0 ? [random.pick(clauses)] : [];
  return shuffled([...clauses, ...twice], random).map((clause) => shuffled(clause.map(renamed), random));
}

export function disguisedPigeons(random) {
  return disguised(pigeons(2 + random.below(4)), random);
}

export function colouring(random) {
  const [nodes, colours] = [7 + random.below(4), 3 + random.below(2)];
  const has = (node, colour) => 1 + node * colours + colour;
  const clauses = range(nodes).flatMap((node) => [
    range(colours).map((colour) => has(node, colour)),
    ...range(node)
      .filter(() => random.below(4) > 0)
      .flatMap((other) => range(colours).map((colour) => [-has(node, colour), -has(other, colour)])),
  ]);
  return disguised(clauses, random);
}

/** Closed under one permutation, which is rarely its own inverse, and may map a literal to its negation. */
export function rotated(random) {
  const [rings, length] = [3 + random.below(3), 3 + random.below(3)];
  const twists = range(rings).map(() => random.pick([1, 1, 1, -1]));
  const turned = (literal) => {
    const variable = Math.abs(literal);
    if (variable % length !== 0) return literal + Math.sign(literal);
    return Math.sign(literal) * twists[variable / length - 1] * (variable - length + 1);
  };
  const literal = () => (1 + random.below(rings * length)) * random.pick([1, -1]);
  const clauses = new Map();
  const seeds = range(rings).map((ring) => range(length).map((place) => 1 + ring * length + place));
  for (let clause of [...seeds, ...range(3 * rings).map(() => [literal(), literal(), literal()])]) {
    for (let turn = 0; turn < 2 * length; turn++, clause = clause.map(turned))
      clauses.set(clause.toSorted().join(), clause);
  }
  return [...clauses.values()];
}
