export * from './core';
export * from './terms/term-value';
export { TermStore } from './terms/term-store';
export { compareTerms } from './terms/term-order';
export { TermWriter } from './terms/term-writer';
export type { IncmodeSettings } from './lowering/incmode';
export { type LoadedProgram, loadProgram, type ProgramEnvironment } from './lowering/load-program';
export { LANGUAGE_OPTIONS } from './lowering/options';
export type { Script } from './lowering/program-lowering';
