export { CLASP_PORTFOLIO } from './clasp-portfolio';
export { DEFAULT_PORTFOLIO } from './default-portfolio';
export type { LaneConfig } from './lane-pool';
export { lineUp, plansOf, type LanePlan } from './lineup';
export { CLASPS_SHARING, CONFIGURATION_NAMES, MOST_LANES, PORTFOLIO_OPTIONS } from './options';
export { Portfolio, type LaneStatistics, type PortfolioConfig, type Racing } from './portfolio';
export * from './presets';
export type { Answer, RaceRequest, RaceResult, Simplification } from './referee/request';
export { Walkover } from './walkover';
