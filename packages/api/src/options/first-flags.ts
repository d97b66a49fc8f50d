/**
 * The long flags of release 0.1.0. A start that stood for one of them alone still does, whatever later flags share
 * it, since it may be in somebody's script. Never add to this list.
 */
export const FIRST_FLAGS: ReadonlySet<string> = new Set(
  `backprop bounded-restarts brave break-symmetries bump-reasons cautious clasp clingo compat const
  contraction deletion dep-graph deterministic dialect dimacs enum-mode eq estimate file ground gstats
  head-start help heuristic ibase ifixed iheuristic ilearnt imax imin initial-lookahead inprocess iquery
  istats istop local-restarts lookahead loops lparse memory-limit models no-lookback no-scripts number
  opt-all opt-heu opt-ignore opt-mode opt-restart opt-strategy opt-value outf output parallel-mode
  portfolio pre print-portfolio project proof quiet rand-freq rand-prob rand-watches recursive-str
  reduce-on-restart reify relaxation rephase reset-restarts restart-margin restart-on-model restarts
  reuse-trail sat-prepro save-progress search search-limit seed share shift shrink shuffle sign-def
  solution-recording stats strengthen supp-models target-phases text threads time-limit trans-ext turns
  verbose verify version vsids-decay walk warn`.split(/\s+/),
);
