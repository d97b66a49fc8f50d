/** The compiler makes the exports of `../runtime/heap.ts` global. These are the ones that our own code calls. */
declare function __newUncleared(size: u64, typeId: u32): usize;
declare function __newCleared(size: u64, typeId: u32): usize;
declare function __release(object: usize): void;
declare function __collectIfDue(): void;
declare function __extend(object: usize, size: u64): bool;
