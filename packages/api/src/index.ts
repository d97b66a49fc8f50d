/** What the command line and the benchmark runner build on. The public library is `library/index.ts`. */
export { DEFAULT_PORTFOLIO, PORTFOLIO_OPTIONS, PRESET_NAMES, type LaneStatistics } from '@regatta/portfolio';
export { prepareStandardInput } from '@regatta/input';
export { SEARCH_OPTIONS } from '@regatta/solver';
export { runBreakable } from './platform/node/breakable';
export { checkFormulaAnswer } from './check-formula-answer';
export type { Reason } from './explain/explanation';
export { parseArguments, splitWords, type Arguments } from './options/arguments';
export {
  ANSWER_OUTPUT_OPTIONS,
  CLINGO_OPTIONS,
  GENERAL_OPTIONS,
  ICLINGO_OPTIONS,
  LIMIT_OPTIONS,
} from './options/general';
export { formatPortfolio, parsePortfolio } from './options/portfolio-file';
export { LIBRARY_SOLVER_OPTIONS } from './options/library';
export * from './options/stand-ins';
export { EXPLAINING_OPTIONS, REASONING_OPTIONS } from './options/reasoning';
export {
  extraShortsOf,
  groupsOf,
  isStandIn,
  OPTION_GROUPS,
  TOOLS,
  type OptionGroup,
  type StandIn,
  type Tool,
} from './options/table';
export { usageOf } from './options/usage';
export type * from './run/events';
export { groundFormatOf, groundJob, simplifyJob, type GroundFormat } from './run/ground-job';
export type { Host, Job } from './run/job';
export { isPseudoBoolean, solutionWords, writeFormulaSolution } from './run/solutions';
export { solveJob } from './run/solve-job';
export { readText } from './sources/inputs';
export { Watchdog } from './watchdog';
