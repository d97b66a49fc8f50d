export { readDimacs } from './dimacs-reader';
export { DratWriter } from './drat-writer';
export { writeDimacsModel } from './model-writer';
