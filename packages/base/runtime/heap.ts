/**
 * The allocator and mark-and-sweep collector of our WebAssembly modules. Unlike AssemblyScript's own, it has no
 * limit of 1 GB on an array, and leaves new pages untouched, so that room which is never used costs no memory.
 * It never collects by itself: a search pays for no barrier, and an array stays valid until its call returns.
 */

declare function outOfMemory(): void;

/** The compiler's library expects the last two fields right before each object. */
@unmanaged
class Block {
  /** In bytes, this header included. */
  size!: usize;
  state!: State;
  nextFree!: Block | null;
  typeId!: u32;
  payloadSize!: u32;
}

const enum State {
  Free,
  Used,
  Reached,
}

const ALIGNMENT: usize = 16;
const HEADER = offsetof<Block>();
const SMALLEST_BLOCK: usize = 32;
const PAGE_BITS = 16;
/** One page short of 4 GB, so that the end of every block is an address. */
const MOST_PAGES = 0xffff;
const BIN_COUNT = 32;
/** A collection visits each object, so it waits for this many new bytes for each, and for any heap. */
const BYTES_PER_OBJECT = 64;
const LEAST_BYTES = 1 << 17;
/** A small problem is solved before the first collection, and so never pays for compiling the collector. */
const FIRST_BYTES = 1 << 19;

const bottom = ((__heap_base + HEADER + ALIGNMENT - 1) & ~(ALIGNMENT - 1)) - HEADER;
/** Blocks lie side by side from `bottom` up to here. */
let top = bottom;
/** All from here on is still zero. */
let untouched = bottom;
/** Lists of free blocks, by the logarithm of their size. */
const bins = changetype<StaticArray<Block | null>>(memory.data(BIN_COUNT * sizeof<usize>()));
let bytesUntilCollection: i64 = FIRST_BYTES;

/** An object whose bytes are whatever was there. */
export function __newUncleared(size: u64, typeId: u32): usize {
  const needed = blockSizeFor(size);
  const free = takeFree(needed);
  const block = free ? free : takeFromTop(needed);
  block.state = State.Used;
  block.typeId = typeId;
  block.payloadSize = u32(size);
  bytesUntilCollection -= needed;
  return changetype<usize>(block) + HEADER;
}

export function __newCleared(size: u64, typeId: u32): usize {
  const firstZero = untouched;
  const object = __newUncleared(size, typeId);
  if (object < firstZero) memory.fill(object, 0, min(usize(size), firstZero - object));
  return object;
}

export function __new(size: usize, typeId: u32): usize {
  return __newCleared(size, typeId);
}

export function __renew(object: usize, size: usize): usize {
  const block = changetype<Block>(object - HEADER);
  const copy = __new(size, block.typeId);
  memory.copy(copy, object, min(size, block.payloadSize));
  return copy;
}

/** Makes an object larger where it lies, which works only for the topmost. Its new bytes are whatever was there. */
export function __extend(object: usize, size: u64): bool {
  const block = changetype<Block>(object - HEADER);
  if (changetype<usize>(block) + block.size !== top) return false;
  top = changetype<usize>(block);
  takeFromTop(blockSizeFor(size)).payloadSize = u32(size);
  return true;
}

/** Frees an object now, to which nothing that stays reachable may refer. */
export function __release(object: usize): void {
  const block = changetype<Block>(object - HEADER);
  assert(block.state === State.Used);
  // With checks, a later use then shows as an index out of range.
  if (!ASC_NO_ASSERT) block.payloadSize = 0;
  if (changetype<usize>(block) + block.size === top) top = changetype<usize>(block);
  else addFree(changetype<usize>(block), block.size);
}

/** The compiler calls this for each reference that is stored, for collectors that run meanwhile. */
export function __link(_parent: usize, _child: usize, _expectsMore: bool): void {}

export function __visit(object: usize, cookie: u32): void {
  if (object < bottom) return;
  const block = changetype<Block>(object - HEADER);
  assert(block.state !== State.Free);
  if (block.state === State.Reached) return;
  block.state = State.Reached;
  __visit_members(object, cookie);
}

/** Keeps only what global variables lead to, so call it only on entering the module. */
export function __collectIfDue(): void {
  if (bytesUntilCollection > 0) return;
  __visit_globals(0);
  bytesUntilCollection = LEAST_BYTES + BYTES_PER_OBJECT * i64(sweep());
}

/** Joins neighbouring free blocks, and returns the number of objects that are left. */
function sweep(): i32 {
  memory.fill(changetype<usize>(bins), 0, BIN_COUNT * sizeof<usize>());
  let objects = 0;
  let gap = bottom;
  for (let address = bottom; address < top; address += changetype<Block>(address).size) {
    const block = changetype<Block>(address);
    if (block.state !== State.Reached) continue;
    block.state = State.Used;
    objects++;
    if (gap < address) addFree(gap, address - gap);
    gap = address + block.size;
  }
  top = gap;
  return objects;
}

function blockSizeFor(payloadSize: u64): usize {
  const size = max<u64>((payloadSize + HEADER + ALIGNMENT - 1) & ~u64(ALIGNMENT - 1), SMALLEST_BLOCK);
  if (size > u64(MOST_PAGES) << PAGE_BITS) outOfMemory();
  return usize(size);
}

function binOf(size: usize): i32 {
  return BIN_COUNT - 1 - clz(i32(size));
}

function addFree(address: usize, size: usize): void {
  const block = changetype<Block>(address);
  block.size = size;
  block.state = State.Free;
  block.nextFree = unchecked(bins[binOf(size)]);
  unchecked((bins[binOf(size)] = block));
}

/** Tries the first block of each list, from the smallest that may fit. */
function takeFree(size: usize): Block | null {
  for (let bin = binOf(size); bin < BIN_COUNT; bin++) {
    const block = unchecked(bins[bin]);
    if (!block || block.size < size) continue;
    unchecked((bins[bin] = block.nextFree));
    if (block.size - size >= SMALLEST_BLOCK) {
      addFree(changetype<usize>(block) + size, block.size - size);
      block.size = size;
    }
    return block;
  }
  return null;
}

function takeFromTop(size: usize): Block {
  const pages = i32((u64(top) + size) >> PAGE_BITS) + 1;
  if (pages > memory.size()) growTo(pages);
  const block = changetype<Block>(top);
  block.size = size;
  top += size;
  untouched = max(untouched, top);
  return block;
}

/** Each growth costs the host a new buffer, so this takes more than it needs where it can. */
function growTo(pages: i32): void {
  if (pages > MOST_PAGES) outOfMemory();
  const ample = min(max(pages + (pages >> 2), 2 * memory.size()), MOST_PAGES);
  if (memory.grow(ample - memory.size()) < 0 && memory.grow(pages - memory.size()) < 0) outOfMemory();
}
