export { writeOpbModel } from './model-writer';
export { readOpb } from './opb-reader';
