export { DEFAULT_PORTFOLIO } from './default-portfolio';
export type { LaneConfig } from './lane-pool';
export { lineUp } from './lineup';
export { MOST_LANES, PORTFOLIO_OPTIONS } from './options';
export { Portfolio, type LaneStatistics, type PortfolioConfig } from './portfolio';
export type { Answer, RaceRequest, RaceResult, Simplification } from './referee/request';
