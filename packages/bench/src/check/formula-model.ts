/** The many ways in which solvers write a formula's model. */
import { checkFormulaAnswer } from '@regatta/api';
import { excerpt, Unreadable } from './unreadable';

const NUMBERED = /^(\D*)(\d+)$/;

/** The formula's variables, under the names that its file gives them. */
class Variables {
  readonly largestNumber: number = 0;

  private readonly names: ReadonlySet<string>;
  /** What stands before each one's number: nothing in DIMACS, mostly `x` in OPB. Absent if they are not so named. */
  private readonly prefix?: string;

  constructor(names: readonly string[]) {
    this.names = new Set(names);
    const prefix = NUMBERED.exec(names.at(0) ?? '1')?.[1];
    if (prefix === undefined || names.some((name) => NUMBERED.exec(name)?.[1] !== prefix)) return;
    this.prefix = prefix;
    for (const name of names) {
      this.largestNumber = Math.max(this.largestNumber, Number(name.slice(prefix.length)));
    }
  }

  /** A number that the formula lacks is let through: solvers print their auxiliary variables too. */
  literalOf(word: string): string {
    const name = word.replace(/^[-~+]/, '');
    const sign = /^[-~]/.test(word) ? '-' : '';
    if (this.names.has(name)) return sign + name;
    const [, prefix, number] = NUMBERED.exec(name) ?? [];
    if (this.prefix === undefined || !['', 'x', this.prefix].includes(prefix)) {
      throw new Unreadable(`${excerpt(word)} is no literal of the formula`);
    }
    return sign + this.prefix + Number(number);
  }
}

/** One bit a variable, if that is what the lines hold. */
function bitsOf(lines: readonly string[][], count: number): string | undefined {
  const words = lines.flat();
  if (words.length === 0 || !words.every((word) => /^[01]+$/.test(word))) return undefined;
  const bits = words.join('');
  if (bits.length === count) return bits;
  const rows = lines.map((line) => line.join(''));
  if (rows.every((row) => row.length === count)) return rows.at(-1);
  // Such as `1 10 0`.
  const literals = words.at(-1) === '0' ? words.slice(0, -1) : words;
  const areLiterals = literals.every((word) => word.startsWith('1') && Number(word) <= count);
  return areLiterals && new Set(literals).size === literals.length ? undefined : bits;
}

/** `lines` are the words of the model's `v` lines. Throws `Unreadable` if they are no model at all. */
export function checkFormulaModel(
  path: string,
  lines: readonly string[][],
): { fault?: string; cost?: bigint } {
  let shortage: string | undefined;
  const check = checkFormulaAnswer(path, (names) => {
    const variables = new Variables(names);
    const count = variables.largestNumber;
    const bits = bitsOf(lines, count);
    if (bits && bits.length !== count) shortage = `its model has ${bits.length} bits for ${count} variables`;
    const words = bits
      ? Array.from(bits, (bit, index) => `${bit === '1' ? '' : '-'}${index + 1}`)
      : lines.flat().filter((word) => word !== '0');
    return words.map((word) => variables.literalOf(word));
  });
  if (check.fault && shortage) throw new Unreadable(shortage);
  return check;
}
