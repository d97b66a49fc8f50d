/** Growing an array holds the old and the new one at once, so the default limit leaves room. */
const SHARE_OF_MACHINE = 0.7;
/** V8 ends the process when its heap is full, with no chance to say why. */
const SHARE_OF_HEAP = 0.85;
const SMALLEST_FULL_HEAP = 128 * 2 ** 20;
/** Little more than Node itself takes. Asking the machine would cost a small run a millisecond. */
const SMALLEST_FULL_MACHINE = 64 * 2 ** 20;

let defaultLimit: number | undefined;

function machineLimit(): number {
  const total = process.getBuiltinModule('node:os').totalmem();
  return SHARE_OF_MACHINE * Math.min(total, process.constrainedMemory() || Infinity);
}

export function isOutOfMemory(limit: number | undefined): boolean {
  const held = process.memoryUsage.rss();
  if (limit === undefined && held < SMALLEST_FULL_MACHINE) return false;
  if (held > (limit ?? (defaultLimit ??= machineLimit()))) return true;
  if (held < SMALLEST_FULL_HEAP) return false;
  // Loaded only now: it takes longer than a small program does.
  const heap = process.getBuiltinModule('node:v8').getHeapStatistics();
  return heap.used_heap_size > SHARE_OF_HEAP * heap.heap_size_limit;
}
