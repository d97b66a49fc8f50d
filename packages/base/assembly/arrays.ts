/** Unlike a typed array, a static one is a bare pointer to its elements. */
export type Ints = StaticArray<i32>;
export type Floats = StaticArray<f64>;
export type Bytes = StaticArray<u8>;
export type Signs = StaticArray<i8>;

/** An array of zeros. Unlike `new`, this has no limit of 1 GB, and a part that is never written costs no memory. */
export function zeros<T>(length: i32): StaticArray<T> {
  return changetype<StaticArray<T>>(__newCleared(byteSize<T>(length), idof<StaticArray<T>>()));
}

/** An array of numbers whose places must be written before they are read. */
export function uncleared<T>(length: i32): StaticArray<T> {
  return changetype<StaticArray<T>>(__newUncleared(byteSize<T>(length), idof<StaticArray<T>>()));
}

/** Frees a large temporary array at once, rather than after the present call into the module. */
export function release<T>(array: StaticArray<T>): void {
  __release(changetype<usize>(array));
}

export function copyInto<T>(
  target: StaticArray<T>,
  at: i32,
  source: StaticArray<T>,
  start: i32,
  end: i32,
): void {
  assert(at >= 0 && at + end - start <= target.length && start >= 0 && start <= end && end <= source.length);
  memory.copy(addressOf(target, at), addressOf(source, start), usize(end - start) << alignof<T>());
}

export function sliceOf<T>(array: StaticArray<T>, start: i32, end: i32): StaticArray<T> {
  const slice = uncleared<T>(end - start);
  copyInto(slice, 0, array, start, end);
  return slice;
}

export function copyOf<T>(array: StaticArray<T>): StaticArray<T> {
  return sliceOf(array, 0, array.length);
}

/** `array` if it has `length` places, or else a longer copy whose new places are zero. */
export function withRoom<T>(array: StaticArray<T>, length: i32): StaticArray<T> {
  if (u32(length) <= u32(array.length)) return array;
  const grown = zeros<T>(max<u32>(length + 8, array.length + (array.length >> 1)));
  copyInto(grown, 0, array, 0, array.length);
  return grown;
}

/** An array of `length` places that starts with the first `used` of `array`, which must not be touched again. */
export function regrown<T>(array: StaticArray<T>, used: i32, length: i32): StaticArray<T> {
  if (__extend(changetype<usize>(array), byteSize<T>(length))) return array;
  const grown = uncleared<T>(length);
  copyInto(grown, 0, array, 0, used);
  release(array);
  return grown;
}

/** The length for an array that keeps growing. Outgrown copies leave holes, so small ones grow in long strides. */
export function ampleLength(needed: u32): i32 {
  if (needed < 1 << 12) return 2 * needed + 8;
  if (needed < 1 << 20) return 8 * needed;
  return needed < 1 << 26 ? 2 * needed : needed + (needed >> 3);
}

export function swap<T>(array: StaticArray<T>, first: i32, second: i32): void {
  const item = array[first];
  array[first] = array[second];
  array[second] = item;
}

/** An unmanaged class laid over the words from `index` on. Its fields share one address, which indexing cannot. */
export function structAt<Struct>(words: Ints, index: i32): Struct {
  assert(index >= 0 && index + i32(offsetof<Struct>() / sizeof<i32>()) <= words.length);
  return changetype<Struct>(addressOf(words, index));
}

export function addressOf<T>(array: StaticArray<T>, index: i32): usize {
  return changetype<usize>(array) + (usize(index) << alignof<T>());
}

/** A length that has overflowed asks for more than there is. */
function byteSize<T>(length: i32): u64 {
  return length < 0 ? u64(u32.MAX_VALUE) : u64(length) << alignof<T>();
}
