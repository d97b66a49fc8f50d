/** What the checked build exports besides the lane, for tests that look inside. `../drive.ts` calls it. */
export * from './containers';
export * from './lane';
export * from './pace';
export * from './relaxation';
export * from './restarts';
