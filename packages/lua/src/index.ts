export type { AssignmentView, GroundAtom } from './libraries/assignment';
export { loadScripts, type ScriptHost, type Scripts } from './scripts';
