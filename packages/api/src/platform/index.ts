export { NODE as platform } from './node';
export type { WrittenFile } from './platform';
