/** What `--configuration` and `--portfolio` stand for: lanes, and defaults for the options that they have in common. */
import { flagOf, RegattaError, resolveOptions, type RunContext, type Settings } from '@regatta/base';
import { BARE_CLASP, CLASP_PORTFOLIO, plansOf, PORTFOLIO_OPTIONS, PRESETS } from '@regatta/portfolio';
import type { LanePlan, Preset } from '@regatta/portfolio';
import { isClaspsSearch } from '@regatta/solver';
import { parsePortfolio, type PortfolioLine } from '../options/portfolio-file';
import { readWhole } from '../sources/inputs';

export interface Configuration {
  /** Absent for the default portfolio. */
  readonly lanes?: readonly LanePlan[];
  readonly common: Settings;
  /** Where the lanes were read from. */
  readonly file?: string;
}

const OWN_SEARCH: Preset = { search: {}, common: {} };

export function configurationOf(settings: Settings, context: RunContext): Configuration {
  const { configuration, portfolio } = resolveOptions(PORTFOLIO_OPTIONS, settings);
  if (portfolio !== undefined && (configuration.file !== undefined || configuration.name === 'many'))
    throw new RegattaError('option', "Options 'portfolio' and 'configuration' contradict each other");
  if (configuration.file !== undefined) return fromFile(configuration.file, BARE_CLASP, true, context);
  const { name } = configuration;
  if (name === 'many') return { lanes: plansOf(CLASP_PORTFOLIO), common: BARE_CLASP.common };
  const preset = name === 'auto' ? undefined : PRESETS[name];
  if (portfolio !== undefined) return fromFile(portfolio, preset ?? OWN_SEARCH, false, context);
  if (preset) return { lanes: plansOf([{ name, settings: preset.search }]), common: preset.common };
  return { common: isClaspsSearch(settings) ? BARE_CLASP.common : {} };
}

/** A misspelt preset is taken for a file, so the presets are named if it cannot be read. */
function textOf(file: string, mayBePreset: boolean, context: RunContext): string {
  try {
    return readWhole(file, context).bytes.toString();
  } catch (error) {
    if (!mayBePreset || !(error instanceof RegattaError)) throw error;
    const expected = `--configuration takes ${PORTFOLIO_OPTIONS.configuration.type.syntax}.`;
    throw new RegattaError(error.kind, `${error.message}\n${expected}`);
  }
}

/** As in clasp, the first line says what the lanes have in common. */
function fromFile(
  file: string,
  usualBase: Preset,
  allowsCommon: boolean,
  context: RunContext,
): Configuration {
  const lines = parsePortfolio(file, textOf(file, allowsCommon, context), allowsCommon);
  const baseOf = ({ base }: PortfolioLine) =>
    base === 'auto' ? OWN_SEARCH : base ? PRESETS[base] : usualBase;
  const common = { ...baseOf(lines[0]).common, ...lines[0].common };
  for (const line of lines) {
    const passedOver = Object.keys(line.common ?? {}).filter((key) => line.common?.[key] !== common[key]);
    const flags = passedOver.map((key) => `--${flagOf(key)}`).join(', ');
    if (flags) context.warn(`% note: ${file}: only the first lane can set ${flags}, not '${line.name}'`);
  }
  const lanes = lines.map((line) => ({
    name: line.name,
    settings: line.settings,
    defaults: baseOf(line).search,
  }));
  return { lanes, common, file };
}
