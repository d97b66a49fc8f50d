export { DEFAULT_PORTFOLIO } from './default-portfolio';
export type { LaneConfig } from './fleet';
export { lineUp } from './lineup';
export { MOST_LANES, PORTFOLIO_OPTIONS } from './options';
export { Portfolio, type LaneStatistics, type PortfolioConfig } from './portfolio';
export { SLICE_TICKS } from './racer';
export type { Answer, RaceRequest, RaceResult } from './referee/request';
