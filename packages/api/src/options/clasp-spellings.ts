/** What users of clasp 3 and clingo 5 type: read as ours where it means the same, and otherwise explained. */
import type { Settings } from '@regatta/base';

/** Their flags, with the keys of ours. These are not abbreviated, so they make no start of ours ambiguous. */
export const CLASP_FLAGS: ReadonlyMap<string, string> = new Map([
  ['solve-limit', 'searchLimit'],
  ['opt-bound', 'optValue'],
  ['opt-heuristic', 'optHeu'],
]);

/** Their flags that we lack, with what does the job here. */
export const SUCCESSORS: ReadonlyMap<string, string> = new Map([
  ['configuration', 'Choose a search with --search, or lanes with --portfolio; see --print-portfolio.'],
  ['mode', "Use the commands 'regatta gringo', 'regatta clasp' and 'regatta clingo'."],
  ['distribute', 'Use --share.'],
  ['integrate', 'Use --share.'],
  ['dom-mod', 'Write #heuristic statements, and use --heuristic=Domain.'],
  ['forget-on-step', 'Use --ilearnt and --iheuristic.'],
  ['out-atomf', 'For output that a program reads, use --outf=2.'],
  ['out-ifs', 'For output that a program reads, use --outf=2.'],
]);

type Respelling = readonly [key: string, theirs: RegExp, ours: (...groups: string[]) => Settings];

const RESPELLINGS: readonly Respelling[] = [
  ['help', /^[23]$/, () => ({ help: 'yes' })],
  ['quiet', /^(\d,\d),2$/, (quiet) => ({ quiet })],
  ['project', /^auto(?:,[0-3])?$/, () => ({ project: 'yes' })],
  ['project', /^(show|project)(?:,[0-3])?$/, (apartBy) => ({ project: 'yes', apartBy })],
  ['searchLimit', /^(.*umax.*)$/, (limits) => ({ searchLimit: limits.replaceAll('umax', '-1') })],
  ['optHeu', /^sign$/, () => ({ optHeu: 'yes' })],
  ['optStrategy', /^bb,lin$/, () => ({ optStrategy: 'bb' })],
  ['optStrategy', /^usc,oll$/, () => ({ optStrategy: 'usc' })],
  [
    'heuristic',
    /^(vsids|domain),([5-9]\d)$/,
    (heuristic, percent) => ({ heuristic, vsidsDecay: `0.${percent}` }),
  ],
  ['restarts', /^l,(\d+)$/, (unit) => ({ restarts: unit })],
  ['restarts', /^f,(\d+)$/, (conflicts) => ({ restarts: `${conflicts},1` })],
  ['restarts', /^x,(\d+,[\d.]+)$/, (growth) => ({ restarts: growth })],
  ['randFreq', /^no$/, () => ({ randFreq: '0' })],
  ['contraction', /^no$/, () => ({ contraction: '0' })],
  ['shuffle', /^no$/, () => ({ shuffle: '0,0' })],
];

/** The settings that an option's text stands for. */
export function respelt(key: string, text: string): Settings {
  for (const [known, theirs, ours] of RESPELLINGS) {
    const match = known === key && theirs.exec(text.toLowerCase());
    if (match) return ours(...match.slice(1));
  }
  return { [key]: text };
}
