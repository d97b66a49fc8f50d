export { AnswerSetChecker } from './answer-set-checker';
export { checkFormulaModel } from './formula-checker';
