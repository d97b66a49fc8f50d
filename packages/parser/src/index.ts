export type * from './ast';
export { parseConstantOption } from './constant-option';
export { type ParseOptions, parseProgram, type Readings } from './detection';
export type { Evidence } from './evidence/evidence';
export { plainAsRules } from './file-parser';
export { AtomRole, type PlainVisitor, visitPlain } from './plain-code';
export type { IncludeReader, ParsedProgram } from './program-parser';
export { excerptOf, gistOf, locationOf, type SourceFile, type Span, textOf } from './source';
export { foldTerm, termsOf, walkTerm } from './term-walks';
