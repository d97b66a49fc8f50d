export { readDimacs } from './dimacs-reader';
export { DratWriter } from './drat-writer';
export { writeDimacsModel } from './model-writer';
export { type CnfQuery, QueryReader } from './query-reader';
