export { PREPROCESS_OPTIONS } from './options';
export { preprocess, type Preprocessed } from './preprocess';
export type { Needs } from './needs';
export { Rounds } from './rounds';
