const LIST_ITEM = /[;,] [^;,{}.]*(\([^()]*\)[^;,{}.]*)*/g;
const FIRST_ITEM = /(?<=(:-?|\{) )([^;,{}()]|\([^()]*\))*[;,] /g;

/** Smaller programs: without one statement, or without one literal or element of one. Some will not parse. */
function* reductions(statements: readonly string[]): Generator<string[]> {
  for (let index = 0; index < statements.length; index++) yield statements.toSpliced(index, 1);
  for (const [index, statement] of statements.entries()) {
    for (const { 0: item, index: start } of [
      ...statement.matchAll(LIST_ITEM),
      ...statement.matchAll(FIRST_ITEM),
    ]) {
      yield statements.with(index, statement.slice(0, start) + statement.slice(start + item.length));
    }
  }
}

/** Removes what it can while `stillFails` holds. */
export async function shrink(
  statements: readonly string[],
  stillFails: (statements: readonly string[]) => Promise<boolean>,
): Promise<readonly string[]> {
  for (const smaller of reductions(statements))
    if (await stillFails(smaller)) return shrink(smaller, stillFails);
  return statements;
}
