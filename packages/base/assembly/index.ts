export * from './arrays';
export * from './float-sorter';
export * from './host';
export * from './key-sorter';
export * from './random';
export * from './vector';
