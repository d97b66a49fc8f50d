export * from './expressions';
export * from './literals';
export * from './predicates';
export * from './program';
export * from './rules';
export * from './undefined-value';
