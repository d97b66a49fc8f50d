/** Options of today's clasp and clingo that we lack, with what does their job here. */
export const SUCCESSORS: ReadonlyMap<string, string> = new Map([
  ['configuration', 'Choose a search with --search, or lanes with --portfolio; see --print-portfolio.'],
  ['mode', "Use the commands 'regatta gringo', 'regatta clasp' and 'regatta clingo'."],
  ['solve-limit', 'Use --search-limit.'],
  ['opt-bound', 'Use --opt-value.'],
  ['opt-heuristic', 'Use --opt-heu.'],
  ['distribute', 'Use --share.'],
  ['integrate', 'Use --share.'],
]);
