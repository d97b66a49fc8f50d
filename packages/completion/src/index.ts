export { TRANSLATION_OPTIONS } from './options';
export { writeSimplified } from './rewriting/simplified-program';
export { Translator, type Translation } from './translator';
