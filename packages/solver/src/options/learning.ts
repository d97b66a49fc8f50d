/** What the search learns from a conflict. */
import { converted, either, fields, flag, integer, named, oneOf, yesOrNo } from '@regatta/base';
import type { OptionTable } from '@regatta/base';
import { integerOrNo, technique } from './common-types';

export interface Strengthening {
  readonly antecedents: 'no' | 'bin' | 'tern' | 'all';
  readonly isRecursive?: boolean;
  readonly bumps?: boolean;
}

const strengthening = either(
  'local|recursive[,all|short|binary[,yes|no]]|bin|tern|all|no',
  converted(oneOf('bin', 'tern', 'all', 'no'), (antecedents): Strengthening => ({ antecedents })),
  converted(
    fields(
      '',
      { isRecursive: named({ local: false, recursive: true }) },
      { antecedents: named({ all: 'all', short: 'tern', binary: 'bin' }), bumps: yesOrNo },
    ),
    (given): Strengthening => ({ antecedents: 'all', bumps: true, ...given }),
  ),
);

const glueUpdate = either(
  '',
  oneOf('less', 'glucose', 'pseudo', 'no'),
  named({ 0: 'no', 1: 'less', 2: 'glucose', 3: 'pseudo' }),
);

export const LEARNING_OPTIONS = {
  strengthen: {
    type: strengthening,
    default: 'all',
    help:
      'Drop the literals of a learnt clause that the others imply: directly or recursively, through all antecedents or those of ' +
      'up to three (short, tern) or two literals, and whether these count as used',
  },
  recursiveStr: technique('Strengthen learnt clauses recursively (default: yes)'),
  shrink: technique(
    "Replace a learnt clause's literals of one level by one that implies them (default: yes)",
  ),
  otfs: {
    type: { syntax: '0|1|2', parse: integerOrNo(2).parse },
    default: '0',
    implicit: '1',
    help: 'While analysing a conflict, shorten the clauses that a resolvent subsumes; with 2, also those that the learnt clause does',
  },
  reverseArcs: {
    type: { syntax: '0|1|2|3', parse: integerOrNo(3).parse },
    default: '0',
    implicit: '1',
    help:
      'Jump further back by resolving with a satisfied clause, if that brings in at most one literal (1), ' +
      "half the learnt clause's size (2), or any number (3)",
  },
  updateLbd: {
    type: fields('less|glucose|pseudo|no[,N]', { rule: glueUpdate }, { protectedGlue: integer(0, 127) }),
    help:
      'When a learnt clause is used, take its present glue if that is lower (less), or lower by two (glucose), or take ' +
      'one more than a lower glue (pseudo). If it is then at most N, the clause outlives the next deletion (default: less, above glue 3)',
  },
  loops: {
    type: oneOf('auto', 'common', 'distinct', 'shared', 'no'),
    help:
      'What to learn from an unfounded set: a nogood for each atom (common; auto, the default, unless they are ' +
      'large), one for each smaller set (distinct), one formula (shared), or nothing',
  },
  contraction: {
    type: converted(fields('N', { size: integerOrNo() }, { replacement: oneOf('no') }), ({ size }) => size),
    help: 'Hide the false tail of learnt clauses longer than N for a while; 0, the default, means never',
  },
  inprocess: {
    type: integer(0, 1000),
    help: 'Effort for vivification and probing, in percent of the search effort (default: 10)',
  },
  vivifyOriginals: flag("Vivify the problem's own clauses too, while that shortens some"),
  chrono: {
    type: either(
      'LEVELS[,LITERALS]|no',
      named({ no: { levels: Infinity, literals: 0 } }),
      converted(fields('', { levels: integer(1) }, { literals: integer() }), (given) => ({
        literals: 0,
        ...given,
      })),
    ),
    help: 'Go back one level instead of making a jump that undoes at least so many more levels and literals (default: 100,4000)',
  },
  noLookback: flag('Backtrack chronologically, without learning or restarts'),
} satisfies OptionTable;
