export type * from './lane-contract';
export { checkSearchSettings } from './options/configuration';
export { SEARCH_OPTIONS } from './options/table';
export { createLane } from './lane';
