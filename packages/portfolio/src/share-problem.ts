import type { Problem } from '@regatta/ir';

type NumberArray = Int32Array | Uint8Array | Float64Array;

function shareArray(array: NumberArray): NumberArray {
  const memory = new SharedArrayBuffer(array.byteLength);
  new Uint8Array(memory).set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
  return new (array.constructor as new (memory: SharedArrayBuffer) => NumberArray)(memory);
}

function share<T>(value: T): T {
  if (ArrayBuffer.isView(value)) return shareArray(value as ArrayBufferView as NumberArray) as T;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, share(part)])) as T;
}

/** A copy of `problem` in shared memory: posting it to a worker then copies nothing. */
export function shareProblem(problem: Problem): Problem {
  return share(problem);
}
