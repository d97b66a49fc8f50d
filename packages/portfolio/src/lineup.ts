/** Which lanes a run gets: those of a portfolio file or our own, with the command line's search options on top. */
import { RegattaError, resolveOptions, type Settings } from '@regatta/base';
import { checkSearchSettings, SEARCH_OPTIONS } from '@regatta/solver';
import { DEFAULT_PORTFOLIO } from './default-portfolio';
import type { LaneConfig } from './lane-pool';

function searchSettingsOf(settings: Settings): Settings {
  return Object.fromEntries(
    Object.entries(settings).filter(([key, text]) => key in SEARCH_OPTIONS && text !== undefined),
  );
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

/** Our own lanes give up those of their settings that the user's rule out. */
function yieldTo(common: Settings, { name, settings }: LaneConfig): LaneConfig {
  let kept: Settings = {};
  for (const [key, text] of Object.entries(settings)) {
    if (areCompatible({ ...kept, [key]: text, ...common })) kept = { ...kept, [key]: text };
  }
  return { name, settings: kept };
}

export function lineUp(threads: number, settings: Settings, chosen?: readonly LaneConfig[]): LaneConfig[] {
  const common = searchSettingsOf(settings);
  checkSearchSettings(common);
  if (threads === 1 && !chosen) return [{ name: 'default', settings: common }];
  const configs = chosen ?? DEFAULT_PORTFOLIO.slice(0, threads).map((lane) => yieldTo(common, lane));
  return Array.from({ length: threads }, (_, index) => {
    const config = configs[index % configs.length];
    const lap = Math.floor(index / configs.length);
    const merged = { ...config.settings, ...common };
    checkSearchSettings(merged);
    // Lanes with the same options must still not do the same search.
    const keepsSeed = lap === 0 && config.settings.seed !== undefined && common.seed === undefined;
    const seed =
      (resolveOptions({ seed: SEARCH_OPTIONS.seed }, merged).seed + (keepsSeed ? 0 : index)) % 2 ** 31;
    return {
      name: lap === 0 ? config.name : `${config.name}-${lap + 1}`,
      settings: { ...merged, seed: String(seed) },
    };
  });
}
