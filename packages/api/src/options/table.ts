/** The one table of all options, in groups, and which command takes which. */
import type { OptionTable } from '@regatta/base';
import { TRANSLATION_OPTIONS } from '@regatta/completion';
import { LANGUAGE_OPTIONS } from '@regatta/grounder';
import { PORTFOLIO_OPTIONS } from '@regatta/portfolio';
import { PREPROCESS_OPTIONS } from '@regatta/preprocess';
import { SEARCH_TOPICS } from '@regatta/solver';
import { IDLE_OPTIONS } from './clasp-spellings';
import {
  ANSWER_OUTPUT_OPTIONS,
  CLINGO_OPTIONS,
  GENERAL_OPTIONS,
  GROUND_OUTPUT_OPTIONS,
  GROUNDING_OPTIONS,
  ICLINGO_OPTIONS,
} from './general';
import { CHECKING_OPTIONS, EXPLAINING_OPTIONS, REASONING_OPTIONS } from './reasoning';
import {
  MODE_OPTIONS,
  STAND_IN_ANSWER_OPTIONS,
  STAND_IN_GROUND_OPTIONS,
  STAND_IN_OPTIONS,
  forStandIns,
} from './stand-ins';
import { FIXED_STEP_OPTIONS, STEP_OPTIONS } from './steps';

export const STAND_INS = ['clingo5', 'gringo5', 'clasp3'] as const;
export type StandIn = (typeof STAND_INS)[number];

export const TOOLS = ['solve', 'gringo', 'clasp', 'clingo', 'iclingo', ...STAND_INS] as const;
export type Tool = (typeof TOOLS)[number];

export const isStandIn = (tool: Tool): tool is StandIn => STAND_INS.some((name) => name === tool);

const GROUNDERS: readonly Tool[] = ['solve', 'gringo', 'clingo', 'iclingo', 'clingo5', 'gringo5'];
const SOLVERS: readonly Tool[] = ['solve', 'clasp', 'clingo', 'iclingo', 'clingo5', 'clasp3'];
const butStandIns = (tools: readonly Tool[]): Tool[] => tools.filter((tool) => !isStandIn(tool));

export interface OptionGroup {
  readonly title: string;
  readonly tools: readonly Tool[];
  readonly options: OptionTable;
}

export const OPTION_GROUPS: readonly OptionGroup[] = [
  { title: 'General', tools: TOOLS, options: GENERAL_OPTIONS },
  {
    title: 'Grounding',
    tools: GROUNDERS,
    options: { ...LANGUAGE_OPTIONS, ...GROUNDING_OPTIONS, ...FIXED_STEP_OPTIONS },
  },
  { title: 'Ground output', tools: butStandIns(GROUNDERS), options: GROUND_OUTPUT_OPTIONS },
  { title: 'Reasoning', tools: SOLVERS, options: { ...REASONING_OPTIONS, ...CHECKING_OPTIONS } },
  {
    title: 'Solver input and output',
    tools: butStandIns(SOLVERS),
    options: { ...ANSWER_OUTPUT_OPTIONS, ...EXPLAINING_OPTIONS },
  },
  { title: 'Stand-ins', tools: STAND_INS, options: STAND_IN_OPTIONS },
  { title: 'Stand-ins that ground', tools: ['clingo5', 'gringo5'], options: STAND_IN_GROUND_OPTIONS },
  {
    title: 'Stand-ins that solve',
    tools: ['clingo5', 'clasp3'],
    options: { ...STAND_IN_ANSWER_OPTIONS, printPortfolio: ANSWER_OUTPUT_OPTIONS.printPortfolio },
  },
  {
    title: 'The stand-in for clingo',
    tools: ['clingo5'],
    options: { ...MODE_OPTIONS, ilearnt: STEP_OPTIONS.ilearnt, iheuristic: STEP_OPTIONS.iheuristic },
  },
  {
    title: 'Incremental solving',
    tools: ['solve', 'iclingo'],
    options: { ...STEP_OPTIONS, ...ICLINGO_OPTIONS },
  },
  { title: 'Running as clasp', tools: ['clingo', 'iclingo'], options: CLINGO_OPTIONS },
  { title: 'Portfolio', tools: SOLVERS, options: PORTFOLIO_OPTIONS },
  { title: 'Preprocessing', tools: SOLVERS, options: { ...TRANSLATION_OPTIONS, ...PREPROCESS_OPTIONS } },
  ...Object.entries(SEARCH_TOPICS).map(([title, options]) => ({ title, tools: SOLVERS, options })),
  { title: 'Without effect', tools: SOLVERS, options: IDLE_OPTIONS },
];

export function groupsOf(tool: Tool): OptionGroup[] {
  const groups = OPTION_GROUPS.filter(({ tools }) => tools.includes(tool));
  return isStandIn(tool)
    ? groups.map((group) => ({ ...group, options: forStandIns(group.options) }))
    : groups;
}

export function optionsOf(tool: Tool): OptionTable {
  return Object.fromEntries(groupsOf(tool).flatMap(({ options }) => Object.entries(options)));
}

/** Short flags that only one tool has, with the keys they stand for. */
export function extraShortsOf(tool: Tool): Readonly<Record<string, string>> {
  if (tool === 'gringo5') return { t: 'text' };
  return tool === 'clasp' || isStandIn(tool) ? { t: 'threads' } : {};
}
