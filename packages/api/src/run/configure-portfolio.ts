import { resolveOptions, type RunContext, type Settings } from '@regatta/base';
import type { ProofLog } from '@regatta/ir';
import { lineUp, PORTFOLIO_OPTIONS, type LaneConfig, type PortfolioConfig } from '@regatta/portfolio';
import { SEARCH_OPTIONS } from '@regatta/solver';
import { noteClaspsTuning } from '../options/idle';
import { platform } from '../platform';
import { configurationOf } from './configuration';
import type { Job } from './job';
import { reasoningOf } from './plan';

/**
 * The lanes, and the job with the defaults that its configuration sets. Checks every lane's options, so call it
 * before any long work.
 */
export function configureJob(job: Job, context: RunContext): { job: Job; lanes: LaneConfig[] } {
  const { lanes: chosen, common, file } = configurationOf(job.settings, context);
  const settings = { ...common, ...job.settings };
  const { count: threads = job.defaultThreads, mode } =
    resolveOptions(PORTFOLIO_OPTIONS, settings).threads ?? {};
  if (file && chosen && chosen.length > threads) {
    context.warn(
      `% note: only the first ${threads} of the ${chosen.length} lanes in ${file} run; see --threads`,
    );
  }
  const restriction = platform.obstacleToLanes;
  if (restriction && threads > 1) context.warn(`% note: ${restriction} restricts the run to one lane`);
  const obstacle = mode === 'split' && obstacleToSplitting(settings);
  if (obstacle) context.warn(`% note: the lanes compete, since ${obstacle} cannot be split`);
  noteClaspsTuning(settings, context);
  const recording = reasoningOf(settings).recordsSolutions && { solutionRecording: 'yes' };
  const lanes = lineUp(restriction ? 1 : threads, { ...settings, ...recording }, chosen);
  return { job: { ...job, settings, givenSettings: job.settings }, lanes };
}

function obstacleToSplitting(settings: Settings): string | undefined {
  const { consequences, recordsDomain } = reasoningOf(settings);
  const { name = 'bb', descent = 'lin' } = resolveOptions(SEARCH_OPTIONS, settings).optStrategy ?? {};
  if (settings.proof !== undefined) return 'a run with --proof';
  if (consequences) return 'the search for consequences';
  if (recordsDomain) return '--enum-mode=domRec';
  return name === 'bb' && descent === 'lin' ? undefined : `--opt-strategy=${settings.optStrategy}`;
}

export function portfolioConfig(
  { settings }: Job,
  lanes: readonly LaneConfig[],
  proof?: ProofLog,
): PortfolioConfig {
  const { share, deterministic, headStart, threads } = resolveOptions(PORTFOLIO_OPTIONS, settings);
  return {
    lanes,
    proof,
    headStart,
    sharing: share === 'no' ? undefined : share,
    isDeterministic: deterministic,
    splits: threads?.mode === 'split' && lanes.length > 1 && !obstacleToSplitting(settings),
  };
}
