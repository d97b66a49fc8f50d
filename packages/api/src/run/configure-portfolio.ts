import { resolveOptions, type RunContext } from '@regatta/base';
import type { ProofLog } from '@regatta/ir';
import { lineUp, PORTFOLIO_OPTIONS, type LaneConfig, type PortfolioConfig } from '@regatta/portfolio';
import { parsePortfolio } from '../options/portfolio-file';
import { readWhole } from '../sources/inputs';
import type { Job } from './job';
import { reasoningOf } from './plan';

/** Checks every lane's options, so call it before any long work. */
export function chooseLanes({ settings, defaultThreads }: Job, context: RunContext): LaneConfig[] {
  const { threads = defaultThreads, portfolio: file } = resolveOptions(PORTFOLIO_OPTIONS, settings);
  const chosen =
    file === undefined ? undefined : parsePortfolio(file, readWhole(file, context).bytes.toString());
  if (chosen && chosen.length > threads) {
    context.warn(
      `% note: only the first ${threads} of the ${chosen.length} lanes in ${file} run; see --threads`,
    );
  }
  const needsOneLane = settings.proof !== undefined;
  if (needsOneLane && threads > 1) context.warn('% note: --proof restricts the run to one lane');
  const recording = reasoningOf(settings).recordsSolutions && { solutionRecording: 'yes' };
  return lineUp(needsOneLane ? 1 : threads, { ...settings, ...recording }, chosen);
}

export function portfolioConfig(
  { settings }: Job,
  lanes: readonly LaneConfig[],
  proof?: ProofLog,
): PortfolioConfig {
  const { share, deterministic, headStart } = resolveOptions(PORTFOLIO_OPTIONS, settings);
  return {
    lanes,
    proof,
    headStart,
    sharing: share === 'no' ? undefined : share,
    isDeterministic: deterministic,
  };
}
