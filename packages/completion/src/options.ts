import {
  flag,
  integer,
  oneOf,
  resolveOptions,
  yesOrNo,
  type OptionTable,
  type Settings,
} from '@regatta/base';

export const TRANSLATION_OPTIONS = {
  eq: {
    type: integer(-1),
    help: 'Rounds of equivalence reasoning on a logic program: 0 for none, -1 for as many as help, which is the default',
  },
  backprop: {
    type: { parse: yesOrNo.parse },
    implicit: 'yes',
    help: "Let a rule's known head or body settle the atoms in that body; the default, unless --eq is given",
  },
  transExt: {
    type: oneOf('all', 'choice', 'weight', 'dynamic', 'no'),
    default: 'dynamic',
    help: 'Which extended rules to compile into normal ones; dynamic picks the weight rules that a few clauses can replace',
  },
  suppModels: flag('Compute supported models, in which atoms may justify each other in a circle'),
} as const satisfies OptionTable;

export interface TranslationOptions {
  /** May be `Infinity`. */
  readonly equivalenceRounds: number;
  readonly backpropagates: boolean;
  readonly compilesChoices: boolean;
  readonly compilesWeights: boolean;
  readonly expandsSmallSums: boolean;
  readonly supportedOnly: boolean;
}

export function translationOptions(settings: Settings): TranslationOptions {
  const { eq, backprop, transExt, suppModels } = resolveOptions(TRANSLATION_OPTIONS, settings);
  return {
    equivalenceRounds: eq === undefined || eq < 0 ? Infinity : eq,
    backpropagates: backprop ?? eq === undefined,
    compilesChoices: transExt === 'all' || transExt === 'choice',
    compilesWeights: transExt === 'all' || transExt === 'weight',
    expandsSmallSums: transExt === 'dynamic',
    supportedOnly: suppModels,
  };
}
