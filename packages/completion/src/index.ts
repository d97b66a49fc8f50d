export { TRANSLATION_OPTIONS } from './options';
export { writeSimplified } from './simplified-program';
export { Translator, type Translation } from './translator';
