export type * from './lane-contract';
export { compareCosts } from './costs';
export { checkSearchSettings } from './options/configuration';
export { SEARCH_OPTIONS } from './options/table';
export { createLane, solverModule } from './wasm-lane';
