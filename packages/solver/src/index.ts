export type * from './lane-contract';
export { compareCosts } from './costs';
export { checkSearchSettings, isClaspsSearch } from './options/configuration';
export { SEARCH_OPTIONS, SEARCH_TOPICS } from './options/table';
export { createLane, solverModule } from './wasm-lane';
