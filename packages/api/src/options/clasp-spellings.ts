/** What users of clasp 3 and clingo 5 type: read as ours where it means the same, and otherwise explained. */
import { flag, type OptionTable, type Settings } from '@regatta/base';

/** These only tune clasp's own data structures. They are taken, with a note. */
export const IDLE_OPTIONS = {
  learnExplicit: flag('Has no effect: it tunes how clasp stores short clauses'),
} satisfies OptionTable;

const UNANSWERED =
  `acyc-prop berk-huang compute eq-dfs global-restarts hcc-out lemma-in lemma-out lemma-out-dom
  lemma-out-lbd lemma-out-max lemma-out-txt nant no-gamma parse-ext parse-maxsat partial-check tester update-act
  update-mode vsids-acids vsids-progress`.split(/\s+/);

/** Their flags that we lack, with what does the job here. */
export const LACKING: ReadonlyMap<string, string> = new Map([
  ['mode', "Use the commands 'regatta gringo', 'regatta clasp' and 'regatta clingo'."],
  ['distribute', 'Use --share.'],
  ['integrate', 'Use --share.'],
  ['forget-on-step', 'Use --ilearnt and --iheuristic.'],
  ['no-ufs-check', 'Use --supp-models.'],
  ['out-atomf', 'For output that a program reads, use --outf=2.'],
  ['out-ifs', 'For output that a program reads, use --outf=2.'],
  ...UNANSWERED.map((name) => [name, 'Regatta does not have this option of clasp.'] as const),
]);

type Respelling = readonly [key: string, theirs: RegExp, ours: (...groups: string[]) => Settings];

/** clasp takes 0, off and false wherever it takes no. */
const SWITCHED_OFF =
  `blockRestarts contraction counterRestarts delCfl delGrow delMax deletion lookahead optUscShrink
  randFreq restarts shuffle strengthen updateLbd`.split(/\s+/);

const RESPELLINGS: readonly Respelling[] = [
  ['help', /^[23]$/, () => ({ help: 'yes' })],
  ['quiet', /^(\d,\d),2$/, (quiet) => ({ quiet })],
  ['project', /^auto(?:,[0-3])?$/, () => ({ project: 'yes' })],
  ['project', /^(show|project)(?:,[0-3])?$/, (apartBy) => ({ project: 'yes', apartBy })],
  ['searchLimit', /^no$/, () => ({ searchLimit: '-1' })],
  ['eq', /^umax$/, () => ({ eq: '-1' })],
  ...SWITCHED_OFF.map((key): Respelling => [key, /^(?:0|off|false)$/, () => ({ [key]: 'no' })]),
];

/** The settings that an option's text stands for. */
export function respelt(key: string, text: string): Settings {
  for (const [known, theirs, ours] of RESPELLINGS) {
    const match = known === key && theirs.exec(text.toLowerCase());
    if (match) return ours(...match.slice(1));
  }
  return { [key]: text };
}
