export * from './cost-scale';
export * from './ground-sink';
export * from './literals';
export * from './problem';
export * from './proof-log';
