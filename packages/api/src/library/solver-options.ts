// Written from the option table by `npm run options`; do not edit.

/** The command line's options, in camel case. */
export interface SolverOptions {
  /** Enumerate only answers that differ in their shown atoms, or in those of #project */
  readonly project?: boolean;
  /** Project on the shown atoms even if there is a #project (show), or on no atom if there is none (project) */
  readonly apartBy?: 'auto' | 'show' | 'project';
  /** Compute the atoms that are in some answer set */
  readonly brave?: boolean;
  /** Compute the atoms that are in every answer set */
  readonly cautious?: boolean;
  /** Enumerate by backtracking (bt) or as --solution-recording does, or only the answers that are minimal in the atoms that #heuristic or --dom-mod wants false first, and maximal in those it wants true (domRec), or compute consequences */
  readonly enumMode?: 'auto' | 'bt' | 'record' | 'domRec' | 'brave' | 'cautious';
  /** After an answer, also enumerate those that cost the same */
  readonly optAll?: boolean;
  /** Find only answers that cost at most this, most significant priority first */
  readonly optValue?: string | number;
  /** Ignore all optimisation statements */
  readonly optIgnore?: boolean;
  /** Find an optimum (opt), all answers within BOUND (enum), an optimum and then all optimal answers (optN), or ignore costs */
  readonly optMode?: string | number;
  /** Check each answer and its cost, with code that shares nothing with the search, before it is printed */
  readonly verify?: boolean;
  /** Take at least N steps */
  readonly imin?: number;
  /** Take at most N steps */
  readonly imax?: number;
  /** Stop after a step with an answer (SAT, unless the program says otherwise) or with none */
  readonly istop?: 'SAT' | 'UNSAT';
  /** Only ground the steps before step N, and start solving there */
  readonly iquery?: number;
  /** What becomes of learnt clauses between steps (default: keep) */
  readonly ilearnt?: 'keep' | 'forget';
  /** What becomes of heuristic scores and phases between steps (default: forget) */
  readonly iheuristic?: 'keep' | 'forget';
  /** Race N lanes, each on a thread. Without it, `regatta solve` takes all cores, at most 8, and the other commands one. With split, the lanes divide the search space from the start */
  readonly threads?: string | number;
  /** Search in our own way (auto), as one of clasp's presets does, with the lanes of clasp's portfolio (many), or with those of a FILE in its format. Other options take precedence (default: auto) */
  readonly configuration?: string;
  /** Share units, binary clauses and clauses up to this glue and size, within BUDGET literals per 100,000 ticks (default: 4,30,100) */
  readonly share?: string | number;
  /** Exchange at fixed amounts of work, so that answers and counters are the same in every run */
  readonly deterministic?: boolean;
  /** Let the first lane search N times 100,000 ticks before the others start; with 0 all start together (default: 10) */
  readonly headStart?: number;
  /** Rounds of equivalence reasoning on a logic program: 0 for none, -1 for as many as help, which is the default */
  readonly eq?: number;
  /** Let a rule's known head or body settle the atoms in that body; the default, unless --eq is given */
  readonly backprop?: boolean;
  /** Which extended rules to compile into normal ones; dynamic picks the weight rules that a few clauses can replace (default: dynamic) */
  readonly transExt?: 'all' | 'choice' | 'weight' | 'dynamic' | 'no';
  /** Compute supported models, in which atoms may justify each other in a circle */
  readonly suppModels?: boolean;
  /** Simplify the clauses: within a budget if the search goes on (auto), and then again and again (rounds); else before the search, fully (yes) or for N1 rounds and N3 seconds, sparing variables with over N2 clauses of each sign; -1 lifts a limit. A LEVEL from 1 to 3 with keys is as in clasp: only subsumption, variable elimination and, from 2, blocked clauses, within iter, occ, time, frozen and size; formulas is 2,iter=20,occ=25,time=120 on a formula, and no on a program (default: auto) */
  readonly satPrepro?: string | number | boolean;
  /** Rule out symmetric copies of solutions when any one will do; the default with --sat-prepro=auto */
  readonly breakSymmetries?: boolean;
  /** Search mode: quick restarts towards target phases (targeted), quick restarts close to the last conflicts (focused), first values instead of saved ones (plain), the values that learnt clauses ask for (voting), rare restarts (stable), these in turn (alternate, the default), or the bare search of the guide or of clasp 3. Giving --heuristic, --restarts and --deletion together selects the one whose form --deletion has */
  readonly search?: 'alternate' | 'targeted' | 'focused' | 'plain' | 'voting' | 'stable' | 'guide' | 'clasp';
  /** The modes that --search=alternate takes in turn, instead of its own order */
  readonly turns?: string | number;
  /** Varies the search: the first order of the variables, and every random choice (default: 1) */
  readonly seed?: number;
  /** Stop after N conflicts or M restarts; -1 means no limit */
  readonly searchLimit?: string | number;
  /** Enumerate by recording each answer as a clause, instead of by backtracking */
  readonly solutionRecording?: boolean;
  /** Restart after each answer; implies --solution-recording */
  readonly restartOnModel?: boolean;
  /** Optimise by branch and bound, by unsatisfiable cores, by both in turn (the default), or mostly by large neighbourhood search (lns). bb asks for any better answer (lin), or goes level by level, in steps of one (hier), of growing size (inc) or of half the gap (dec). usc takes a relaxation (oll, one, k[,SIZE], pmres) and then any of disjoint, succinct and stratify */
  readonly optStrategy?: 'bb' | 'usc' | 'both' | 'lns' | `${'bb' | 'usc' | 'both' | 'lns'},${string}`;
  /** With cores: pay at once for costs of which at most one can be saved (exclusions), and raise each new counter as far as it goes (exhaustion). With --opt-strategy=both, give turns to large neighbourhood search (lns) and, where all constraints are clauses, to local search (walk) and to a search tree with bounds by propagation (tree). The default is all but exhaustion */
  readonly optExtras?: string | number;
  /** Ticks of the first turn of --opt-strategy=both or lns; by default, they grow with the problem */
  readonly optTurn?: number;
  /** Shrink cores, by trials of up to 2^N conflicts (10; 0 for no limit): of ever longer (lin) or shorter starts (inv), by bisection (bin), by doubling once (exp) or repeatedly (rgs), or without each literal in turn (min) */
  readonly optUscShrink?: 'lin' | 'inv' | 'bin' | 'rgs' | 'exp' | 'min' | 'no' | `${'lin' | 'inv' | 'bin' | 'rgs' | 'exp' | 'min' | 'no'},${string}`;
  /** Always decide a literal of the objective the cheap way (sign, yes), or decide them all so first after each answer (model) (default: no) */
  readonly optHeu?: string | number | boolean;
  /** Bound and guide the search by linear programming, where there are sums: in turns with the plain search while that pays (auto, the default unless --heuristic is given), or before every decision */
  readonly relaxation?: 'no' | 'auto' | 'always';
  /** Learn linear constraints from conflicts, where there are sums or cliques of binary clauses: in turns with clause learning while that pays (auto, the default), or from every conflict. Never with --proof */
  readonly cuttingPlanes?: 'no' | 'auto' | 'always';
  /** Propagate a sum by watching some of its literals instead of counting them all: where it is long and needs few of them (auto, the default), or always */
  readonly watchSums?: 'no' | 'auto' | 'always';
  /** Decision heuristic; Domain is Vsids steered by #heuristic statements. Berkmin looks at the last N learnt clauses (512; 0 for as many as are kept, up to 65536), Vmtf moves N variables of each to the front, and Vsids and Domain decay by 0.N (default: Vsids) */
  readonly heuristic?: 'Berkmin' | 'Vmtf' | 'Vsids' | 'Unit' | 'None' | 'Domain' | `${'Berkmin' | 'Vmtf' | 'Vsids' | 'Unit' | 'None' | 'Domain'},${string}`;
  /** Share of a Vsids score that outlives a conflict (default: 0.82 to 0.95, by mode) */
  readonly vsidsDecay?: number;
  /** Use Domain, with this modifier on all ATOMS, or on those in loops (scc), head cycles (hcc), disjunctions (disj), the objective (opt) or the output (show). #heuristic statements take precedence */
  readonly domMod?: 'level' | 'pos' | 'true' | 'neg' | 'false' | 'init' | 'factor' | 'no' | `${'level' | 'pos' | 'true' | 'neg' | 'false' | 'init' | 'factor' | 'no'},${string}`;
  /** Start with scores by occurrences in short clauses (default: no) */
  readonly initMoms?: boolean;
  /** Bump the variables that a conflict resolves on and those of its clause (min), all that it meets (set, as auto does outside clasp's search), or each as often as it is met (multiset) (default: auto) */
  readonly scoreRes?: 'auto' | 'min' | 'set' | 'multiset';
  /** Also bump the variables of loop nogoods (loop), and of recorded answers and imported clauses (all); auto is loop for Berkmin in clasp's search, and else no (default: auto) */
  readonly scoreOther?: 'auto' | 'no' | 'loop' | 'all';
  /** Also bump the variables in the reasons of a learnt clause's literals (default: yes) */
  readonly bumpReasons?: boolean;
  /** Detect failed literals among these variables before each decision, or the first N (default: no; with Unit, atom) */
  readonly lookahead?: 'atom' | 'body' | 'hybrid' | 'no' | `${'atom' | 'body' | 'hybrid' | 'no'},${string}`;
  /** Detect failed literals before the search and for its first N decisions only */
  readonly initialLookahead?: number;
  /** Probability of a random decision (default: 0) */
  readonly randFreq?: number;
  /** Start with N1 passes of random decisions, of up to N2 (100) conflicts each; yes is 50,20 (default: no) */
  readonly randProb?: string | number | boolean;
  /** Watch two random literals of each clause, the first two (the default), or those with the fewest watches */
  readonly initWatches?: 'rnd' | 'first' | 'least';
  /** Short for --init-watches=rnd, or with no for --init-watches=first */
  readonly randWatches?: boolean;
  /** First value to try: bodies true and other atoms false, or in the plain mode all atoms (asp), true, false, or random (default: asp) */
  readonly signDef?: 'asp' | 'pos' | 'neg' | 'rnd';
  /** The same for atoms in disjunctions (default: as --sign-def) */
  readonly signDefDisj?: 'asp' | 'pos' | 'neg' | 'rnd';
  /** Always try the first value, whatever was saved or a heuristic prefers */
  readonly signFix?: boolean;
  /** Save phases on backjumps over more than N levels (default: 0; in the guide's and clasp's search, never) */
  readonly saveProgress?: number;
  /** When to steer towards the longest assignment that had no conflict (default: in the targeted and stable modes) */
  readonly targetPhases?: 'no' | 'stable' | 'always';
  /** Reset the saved phases now and then (default: in the targeted and stable modes) */
  readonly rephase?: boolean;
  /** Improve the phases by local search when rephasing (default: yes) */
  readonly walk?: boolean;
  /** Restart on a SCHEDULE of conflicts: F,N (fixed), L,N (Luby's sequence), x,N,X (N*X^i) or +,N,M (N+M*i), where a further ,K starts all but F over after K restarts, then K+1. D restarts when X times the mean glue of the last N conflicts passes that of all; once that is above GLUE, conflict levels count instead. Bare numbers are Luby's unit N1, or N1*N2^i, starting over at the growing limit N3. By default the mode chooses */
  readonly restarts?: string | number;
  /** Targeted and focused search restart when the recent glue passes the usual glue by this factor (default: 1.1) */
  readonly restartMargin?: number;
  /** Count conflicts for each decision level, and restart when one level has enough */
  readonly localRestarts?: boolean;
  /** Put restarts off while the assignment is X (1.4) times as large as it was on average in the last N conflicts, but not in the FIRST (10000) conflicts */
  readonly blockRestarts?: string | number;
  /** At every Nth restart, bump variables by up to BUMP (9973), by how many literals of earlier levels imply them */
  readonly counterRestarts?: string | number;
  /** Go on restarting while enumerating by backtracking (default: yes, unless --restarts is given) */
  readonly boundedRestarts?: boolean;
  /** After each answer, start the restart schedule over (repeat, yes), or restart no more (disable) (default: no) */
  readonly resetRestarts?: 'repeat' | 'disable' | 'yes' | 'no' | boolean;
  /** Keep the decisions that a restart would repeat (default: yes) */
  readonly reuseTrail?: boolean;
  /** Shuffle the watch lists after N1 restarts and then after every N2; 0 means never (default: no) */
  readonly shuffle?: string | number;
  /** Drop the literals of a learnt clause that the others imply: directly or recursively, through all antecedents or those of up to three (short, tern) or two literals, and whether these count as used (default: all) */
  readonly strengthen?: string | number;
  /** Strengthen learnt clauses recursively (default: yes) */
  readonly recursiveStr?: boolean;
  /** Replace a learnt clause's literals of one level by one that implies them (default: yes) */
  readonly shrink?: boolean;
  /** While analysing a conflict, shorten the clauses that a resolvent subsumes; with 2, also those that the learnt clause does (default: 0) */
  readonly otfs?: string | number;
  /** Jump further back by resolving with a satisfied clause, if that brings in at most one literal (1), half the learnt clause's size (2), or any number (3) (default: 0) */
  readonly reverseArcs?: string | number;
  /** When a learnt clause is used, take its present glue if that is lower (less), or lower by two (glucose), or take one more than a lower glue (pseudo). If it is then at most N, the clause outlives the next deletion (default: less, above glue 3) */
  readonly updateLbd?: 'less' | 'glucose' | 'pseudo' | 'no' | `${'less' | 'glucose' | 'pseudo' | 'no'},${string}`;
  /** What to learn from an unfounded set: a nogood for each atom (common; auto, the default, unless they are large), one for each smaller set (distinct), one formula (shared), or nothing */
  readonly loops?: 'auto' | 'common' | 'distinct' | 'shared' | 'no';
  /** Hide the false tail of learnt clauses longer than N for a while; 0, the default, means never */
  readonly contraction?: number;
  /** Effort for vivification and probing, in percent of the search effort (default: 10) */
  readonly inprocess?: number;
  /** Vivify the problem's own clauses too, while that shortens some */
  readonly vivifyOriginals?: boolean;
  /** Go back one level instead of making a jump that undoes at least so many more levels and literals (default: 100,4000) */
  readonly chrono?: string | number;
  /** Backtrack chronologically, without learning or restarts */
  readonly noLookback?: boolean;
  /** Delete up to PERCENT (75) of the learnt clauses when a --del-* limit is reached: the oldest whose score is not well above the mean (basic), or those of the lowest score (sort; also ipSort, ipHeap). Bare numbers keep at most min(c/N1*N2^i, c*N3) clauses, for c constraints and i restarts. Without this and --del-*, clauses are deleted by tiers of glue */
  readonly deletion?: string | number;
  /** Start with a limit on learnt clauses of the problem's size over X (3), kept from LEAST (10) to LEAST+SPAN */
  readonly delInit?: string | number;
  /** Multiply that limit by X (1.1) at each restart, or on a SCHEDULE as for --restarts, up to MOST (3) times the problem's size; no lifts the limit */
  readonly delGrow?: string | number;
  /** Also delete on a SCHEDULE of conflicts, as for --restarts */
  readonly delCfl?: string | number;
  /** Also delete when there are N learnt clauses, or when they take MB megabytes */
  readonly delMax?: string | number;
  /** Never delete clauses of glue up to N; with 1, they do not count towards the limits */
  readonly delGlue?: string | number;
  /** The problem's size is its variables or constraints, as suits it (0, the default), the estimated number of clauses that it stands for (1), its constraints (2) or its variables (3) */
  readonly delEstimate?: string | number;
  /** Delete N percent of the learnt clauses at every restart */
  readonly delOnRestart?: number;
  /** Make a usual round of deletion at every restart */
  readonly reduceOnRestart?: boolean;
  /** Base the limit of --deletion's numbers on the estimated complexity of the problem */
  readonly estimate?: boolean;
}
