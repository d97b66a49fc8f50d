export { type InputFormat, detectFormat } from './detect-format';
export { type Input, inputOf, openInput, readAll } from './input';
