export * from '../src/heuristic-modifier';
export * from '../src/role';
export * from './clause-reader';
export * from './lists';
export * from './literals';
export * from './problem';
export * from './proof';
