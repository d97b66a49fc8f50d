export type * from './control/contract';
export type { AssignmentView } from './libraries/assignment';
export { loadScripts, type ScriptHost, type Scripts } from './scripts';
