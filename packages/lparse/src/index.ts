export { AspifReader } from './aspif-reader';
export { AspifWriter } from './aspif-writer';
export type { GroundReader } from './ground-reader';
export { LparseReader } from './lparse-reader';
export { LparseWriter } from './lparse-writer';
export { ReifyWriter } from './reify-writer';
