/**
 * Which dialect a program that both can parse was written for, as far as its predicates show. It is read off
 * the syntax tree, because dialect 3 would first have to multiply out pools that may be meant as plain lists.
 */
import type { Signature, Term } from '../ast';
import type { ParsedProgram } from '../program-parser';
import { type Span, textOf } from '../source';
import { isBarePool } from '../term-walks';
import { type CountedAtoms, Mentions, type Role, type SplitPool } from './mentions';

const AS_ATOM: Role[] = ['defined', 'used', 'counted'];

export type Evidence =
  | { readonly dialect: 3 }
  /** `reason` goes on from "dialect 3", and says what is odd about its reading of `place`. */
  | { readonly dialect: 5; readonly reason: string; readonly place: Span };

/** Any evidence for dialect 3 wins, so that its programs keep their answers. `given` have facts from outside. */
export function evidenceIn(program: ParsedProgram, given: readonly Signature[]): Evidence | undefined {
  const mentions = new Mentions(program, given);
  if (mentions.hasArgumentPools) return { dialect: 3 };
  const definedByPools = new Set(
    mentions.splitPools.flatMap(({ role, name, args }) =>
      role === 'defined' ? `${name}/${args.length}` : [],
    ),
  );
  const isDefined = (name: string, arity: number) =>
    mentions.has(name, arity, 'defined') || definedByPools.has(`${name}/${arity}`);
  const found = [
    ...mentions.splitPools.map((pool) => fromPool(pool, mentions, isDefined)),
    ...mentions.counted.map((counted) => fromCount(counted, mentions, isDefined)),
  ];
  return found.find((each) => each?.dialect === 3) ?? found.find((each) => each !== undefined);
}

type DefinedTest = (name: string, arity: number) => boolean;

/** `edge(1,2; 2,3)` is edge/3 in dialect 3 and edge/2 in dialect 5: the rest of the program knows one of them. */
function fromPool(pool: SplitPool, mentions: Mentions, isDefined: DefinedTest): Evidence | undefined {
  const { name, role, args } = pool;
  const isKnown = (arity: number) =>
    role === 'term' ? mentions.has(name, arity, role) : mentions.has(name, arity, ...AS_ATOM);
  const isUsed = (arity: number) => mentions.has(name, arity, 'used', 'counted');
  const lengths = listLengthsOf(args);
  const isUniform = lengths.every((length) => length === lengths[0]);
  const fillsGap = role === 'defined' && lengths.some((length) => isUsed(length) && !isDefined(name, length));
  const opensGap = isUsed(args.length) && !(isUniform && mentions.has(name, args.length, 'defined'));
  const looksLikeList = isUniform && (lengths.length > 2 || repeatsMember(pool));
  if ((fillsGap && !opensGap) || (!isKnown(args.length) && (lengths.every(isKnown) || looksLikeList))) {
    const made = name === '' ? `a tuple of ${args.length}` : `${name}/${args.length}`;
    return { dialect: 5, reason: `makes ${made} of the list`, place: pool };
  }
  return isKnown(args.length) && !lengths.every(isKnown) ? { dialect: 3 } : undefined;
}

/** How many arguments each list has in dialect 5. */
function listLengthsOf(args: readonly Term[]): number[] {
  const lengths = [0];
  for (const arg of args) {
    lengths[lengths.length - 1]++;
    if (isBarePool(arg)) for (let member = 1; member < arg.args.length; member++) lengths.push(1);
  }
  return lengths;
}

/** Nobody writes the pool `2; 2`. */
function repeatsMember({ args, source }: SplitPool): boolean {
  const textsOf = (pool: Term) => new Set(pool.args.map(({ start, end }) => textOf({ source, start, end })));
  return args.some((arg) => isBarePool(arg) && textsOf(arg).size < arg.args.length);
}

/** A predicate that a body uses too is more likely an input that this run lacks. */
function fromCount(counted: CountedAtoms, mentions: Mentions, isDefined: DefinedTest): Evidence | undefined {
  const { atoms } = counted;
  if (atoms.some(({ name, args }) => isDefined(name, args.length) || mentions.has(name, args.length, 'used')))
    return undefined;
  const [{ name, args }] = atoms;
  return { dialect: 5, reason: `counts ${name}/${args.length}, which nothing defines,`, place: counted };
}
