export type * from './lane-contract';
export { compareCosts } from './goals/costs';
export { checkSearchSettings } from './options/configuration';
export { SEARCH_OPTIONS } from './options/table';
export { createLane } from './lane';
