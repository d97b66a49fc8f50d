/** What each search mode does. `../../assembly/restarts/modes.ts` takes them in turn. */

export interface Mode {
  /** Without `--restarts`: the unit of Luby's sequence, or 0 to restart by glue. */
  readonly lubyUnit: number;
  /** The share of a score that outlives a conflict. */
  readonly decay: number;
  readonly usesSavedPhases: boolean;
  readonly followsVotes: boolean;
  /** Votes decide where no phase is saved. */
  readonly fallsBackOnVotes: boolean;
  readonly followsTargets: boolean;
  /** Whether it picks variables from a queue, instead of by their scores. */
  readonly usesQueue: boolean;
  readonly rephases: boolean;
}

const BY_GLUE = 0;

const KINDS = {
  /** For models: heads for the longest assignment so far. */
  targeted: { lubyUnit: BY_GLUE, decay: 0.92, followsTargets: true },
  /** For proofs: stays with the latest conflicts. */
  focused: { lubyUnit: BY_GLUE, decay: 0.82, followsTargets: false },
  /**
   * For logic programs, which are written with atoms in mind that stay false until they are needed. Saved phases
   * keep too many of them true, and so lead back into the same dead end after every restart.
   */
  plain: { lubyUnit: 60, decay: 0.92, followsTargets: false },
  /**
   * For values with an atom each. Setting those false one by one makes long clauses that want them true, and
   * following these gets to the point.
   */
  voting: { lubyUnit: 60, decay: 0.92, followsTargets: false },
  /** For problems on which restarts only lose work. */
  stable: { lubyUnit: 256, decay: 0.95, followsTargets: true },
  guide: { lubyUnit: 256, decay: 0.95, followsTargets: false },
  clasp: { lubyUnit: 256, decay: 0.95, followsTargets: false },
};

const ALTERNATION = [
  'targeted',
  'focused',
  'voting',
  'targeted',
  'focused',
  'plain',
  'targeted',
  'stable',
] as const;

type ModeName = keyof typeof KINDS;

interface ModeChoices {
  readonly search: ModeName | 'alternate';
  readonly heuristic: string;
  readonly turns?: readonly ModeName[];
  readonly vsidsDecay?: number;
  readonly targetPhases?: string;
  readonly rephase?: boolean;
}

/** What follows from the options that the user has given. */
interface Freedoms {
  readonly alwaysUsesSavedPhases: boolean;
  readonly mayUseQueue: boolean;
}

/** Berkmin and Unit have signs of their own, and None is to have none. */
const VOTING_HEURISTICS = ['Vsids', 'Domain', 'Vmtf'];

export function modesOf(options: ModeChoices, { alwaysUsesSavedPhases, mayUseQueue }: Freedoms): Mode[] {
  const { search, targetPhases } = options;
  return (search === 'alternate' ? (options.turns ?? ALTERNATION) : [search]).map((name) => {
    const { lubyUnit, decay, followsTargets } = KINDS[name];
    return {
      lubyUnit,
      decay: options.vsidsDecay ?? decay,
      usesSavedPhases: (name !== 'plain' && name !== 'voting') || alwaysUsesSavedPhases,
      usesQueue: name === 'focused' && search === 'alternate' && mayUseQueue,
      followsVotes: name === 'voting',
      fallsBackOnVotes: name === 'clasp' && VOTING_HEURISTICS.includes(options.heuristic),
      followsTargets: targetPhases ? targetPhases === 'always' || targetPhases === name : followsTargets,
      rephases: options.rephase ?? followsTargets,
    };
  });
}
