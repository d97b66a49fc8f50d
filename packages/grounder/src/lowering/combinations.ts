import { Rejection, type SourceOrigin } from './origins';

const MOST_COMBINATIONS = 1_000_000;

type Choice<Lists extends readonly (readonly unknown[])[]> = {
  -readonly [Index in keyof Lists]: Lists[Index][number];
};

/** Every way to pick one item from each list, which is how the pools of one statement multiply. */
export function combinations<const Lists extends readonly (readonly unknown[])[]>(
  lists: Lists,
  statement: SourceOrigin,
): Choice<Lists>[] {
  let count = 1;
  for (let index = 0; index < lists.length; index++) count *= lists[index].length;
  if (count > MOST_COMBINATIONS && lists.every(({ length }) => length < count)) {
    const problem = `pools multiply to more than ${MOST_COMBINATIONS} combinations`;
    const advice = 'List their members as facts, and range over those with variables.';
    throw new Rejection(problem, statement, [advice], { kind: 'limit' });
  }
  if (count === 1) return [lists.map((list) => list[0]) as Choice<Lists>];
  const picks: unknown[][] = [];
  for (let number = 0; number < count; number++) {
    let stride = count;
    picks.push(lists.map((list) => list[Math.floor(number / (stride /= list.length)) % list.length]));
  }
  return picks as Choice<Lists>[];
}

/** As `flat`, which is many times slower. */
export function joined<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const items: Item[] = [];
  for (const list of lists) for (const item of list) items.push(item);
  return items;
}
