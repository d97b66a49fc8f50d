export * from './core';
export * from './terms/term-value';
export { TermStore } from './terms/term-store';
export { compareTerms } from './terms/term-order';
export { TermWriter } from './terms/term-writer';
