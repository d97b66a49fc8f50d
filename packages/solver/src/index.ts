export type * from './lane-contract';
