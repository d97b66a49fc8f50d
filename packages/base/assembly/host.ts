/** Plain data crosses between JavaScript and a module by name, so neither knows the other's layout. */
import { addressOf, Bytes, Floats, Ints, uncleared } from './arrays';

declare function numberAt(path: string, name: string, otherwise: f64): f64;
declare function choiceAt(path: string, name: string, words: string): i32;
declare function lengthAt(path: string, name: string): i32;
declare function copyFrom(
  path: string,
  name: string,
  start: i32,
  count: i32,
  target: usize,
  width: i32,
): void;
export declare function giveNumber(name: string, value: f64): void;
declare function giveElements(name: string, source: usize, count: i32, width: i32): void;

/** What `choice` and `lengthOf` give for something that is not there. */
export const ABSENT = -1;

/** An object among the host's inputs, by its dotted path. */
export class Input {
  constructor(private readonly path: string) {}

  part(name: string): Input {
    return new Input(`${this.path}.${name}`);
  }

  /** Without `otherwise`, the number must be there. */
  number(name: string, otherwise: f64 = NaN): f64 {
    return numberAt(this.path, name, otherwise);
  }

  integer(name: string): i32 {
    return i32(this.number(name));
  }

  flag(name: string): bool {
    return this.number(name) !== 0;
  }

  /** The place of the value among `words`, which blanks separate. */
  choice(name: string, words: string): i32 {
    return choiceAt(this.path, name, words);
  }

  lengthOf(name: string): i32 {
    return lengthAt(this.path, name);
  }

  ints(name: string): Ints {
    return this.array<i32>(name);
  }

  floats(name: string): Floats {
    return this.array<f64>(name);
  }

  bytes(name: string): Bytes {
    return this.array<u8>(name);
  }

  /** Copies `count` elements from `start` on to the front of `target`. */
  copy<T>(name: string, start: i32, count: i32, target: StaticArray<T>): void {
    assert(count <= target.length);
    copyFrom(this.path, name, start, count, addressOf(target, 0), i32(sizeof<T>()));
  }

  private array<T>(name: string): StaticArray<T> {
    const array = uncleared<T>(this.lengthOf(name));
    if (array.length > 0) this.copy(name, 0, array.length, array);
    return array;
  }
}

/** Adds a copy of the first `count` elements to the outputs of the present call. */
export function giveArray<T>(name: string, array: StaticArray<T>, count: i32): void {
  giveElements(name, addressOf(array, 0), count, i32(sizeof<T>()));
}
