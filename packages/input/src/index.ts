export { type InputFormat, detectFormat } from './detection/detect-format';
export { type Input, inputOf, openInput, readAll } from './input';
export { prepareStandardInput } from './file-source';
