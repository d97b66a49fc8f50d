/** Which lanes a run gets, with the command line's search options on top of their own. */
import { RegattaError, resolveOptions, type Settings } from '@regatta/base';
import { checkSearchSettings, SEARCH_OPTIONS } from '@regatta/solver';
import { DEFAULT_PORTFOLIO } from './default-portfolio';
import type { LaneConfig } from './lane-pool';

export interface LanePlan {
  readonly name: string;
  /** What the user has written for this lane. */
  readonly settings: Settings;
  /** What we have chosen for it. These give way where the user's options rule them out. */
  readonly defaults?: Settings;
}

function given(settings: Settings, isWanted: (key: string) => boolean = () => true): Settings {
  return Object.fromEntries(
    Object.entries(settings).filter(([key, text]) => text !== undefined && isWanted(key)),
  );
}

function searchSettingsOf(settings: Settings): Settings {
  const recordsDomain = settings.enumMode?.toLowerCase() === 'domrec';
  return given(settings, (key) => key in SEARCH_OPTIONS || (key === 'enumMode' && recordsDomain));
}

function areCompatible(settings: Settings): boolean {
  try {
    checkSearchSettings(settings);
    return true;
  } catch (error) {
    if (error instanceof RegattaError) return false;
    throw error;
  }
}

function withDefaults(settings: Settings, defaults: Settings): Settings {
  checkSearchSettings(settings);
  if (areCompatible({ ...defaults, ...settings })) return { ...defaults, ...settings };
  let kept: Settings = {};
  for (const [key, text] of Object.entries(defaults)) {
    if (areCompatible({ ...kept, [key]: text, ...settings })) kept = { ...kept, [key]: text };
  }
  return { ...kept, ...settings };
}

export function plansOf(lanes: readonly LaneConfig[]): LanePlan[] {
  return lanes.map(({ name, settings }) => ({ name, settings: {}, defaults: settings }));
}

/** Without `chosen`, the lanes are those of the default portfolio. */
export function lineUp(threads: number, settings: Settings, chosen?: readonly LanePlan[]): LaneConfig[] {
  const common = searchSettingsOf(settings);
  checkSearchSettings(common);
  if (threads === 1 && !chosen) return [{ name: 'default', settings: common }];
  const plans = chosen ?? plansOf(DEFAULT_PORTFOLIO);
  return Array.from({ length: threads }, (_, index) => {
    const plan = plans[index % plans.length];
    const lap = Math.floor(index / plans.length);
    const merged = withDefaults({ ...plan.settings, ...common }, given(plan.defaults ?? {}));
    // Lanes with the same options must still not do the same search.
    const keepsSeed = lap === 0 && plan.settings.seed !== undefined && common.seed === undefined;
    const seed =
      (resolveOptions({ seed: SEARCH_OPTIONS.seed }, merged).seed + (keepsSeed ? 0 : index)) % 2 ** 31;
    return {
      name: lap === 0 ? plan.name : `${plan.name}-${lap + 1}`,
      settings: { ...merged, seed: String(seed) },
    };
  });
}
