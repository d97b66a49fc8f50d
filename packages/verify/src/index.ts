export { AnswerSetChecker } from './answer-set-checker';
export { checkFormulaModel, evaluateFormula, type Evaluation } from './formula-checker';
export { StepLoops } from './step-loops';
