/** The command line's options, in camel case. */
export interface SolverOptions {
    /** Enumerate only answers that differ in their shown atoms, or in those of #project */
    readonly project?: boolean;
    /** Compute the atoms that are in some answer set */
    readonly brave?: boolean;
    /** Compute the atoms that are in every answer set */
    readonly cautious?: boolean;
    /** Enumerate by backtracking (bt) or as --solution-recording does, or compute consequences */
    readonly enumMode?: 'auto' | 'bt' | 'record' | 'brave' | 'cautious';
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
    /** Race N lanes, each on a thread. Without it, `regatta solve` takes all cores, at most 8, and the other commands one */
    readonly threads?: number;
    /** Share units, binary clauses and clauses up to this glue and size, within BUDGET literals per 100,000 ticks (default: 4,30,100) */
    readonly share?: string | number;
    /** Exchange at fixed amounts of work, so that answers and counters are the same in every run */
    readonly deterministic?: boolean;
    /** Let the first lane search N times 100,000 ticks before the others start; with 0 all start together (default: 10, or 300 if the lanes leave no core free and --deterministic is not given) */
    readonly headStart?: number;
    /** Rounds of equivalence reasoning on a logic program: 0 for none, -1 for as many as help, which is the default */
    readonly eq?: number;
    /** Let a rule's known head or body settle the atoms in that body; the default, unless --eq is given */
    readonly backprop?: boolean;
    /** Which extended rules to compile into normal ones; dynamic picks the weight rules that a few clauses can replace (default: dynamic) */
    readonly transExt?: 'all' | 'choice' | 'weight' | 'dynamic' | 'no';
    /** Compute supported models, in which atoms may justify each other in a circle */
    readonly suppModels?: boolean;
    /** Simplify the clauses before the search: within a budget (auto), fully (yes), or for N1 rounds and N3 seconds, sparing variables with over N2 clauses of each sign; -1 lifts a limit (default: auto) */
    readonly satPrepro?: string | number;
    /** Rule out symmetric copies of solutions when any one will do; the default with --sat-prepro=auto */
    readonly breakSymmetries?: boolean;
    /** Search mode: quick restarts towards target phases (targeted), quick restarts close to the last conflicts (focused), first values instead of saved ones (plain), the values that learnt clauses ask for (voting), rare restarts (stable), these in turn (alternate, the default), or the guide's search, which is the default when --heuristic, --restarts and --deletion are all given */
    readonly search?: 'alternate' | 'targeted' | 'focused' | 'plain' | 'voting' | 'stable' | 'guide';
    /** The modes that --search=alternate takes in turn, instead of its own order */
    readonly turns?: string | number;
    /** Seed of the random number generator (default: 1) */
    readonly seed?: number;
    /** Stop after N conflicts or M restarts; -1 means no limit */
    readonly searchLimit?: string | number;
    /** Enumerate by recording each answer as a clause, instead of by backtracking */
    readonly solutionRecording?: boolean;
    /** Restart after each answer; implies --solution-recording */
    readonly restartOnModel?: boolean;
    /** Optimise by branch and bound, by unsatisfiable cores, or by both in turn (the default) */
    readonly optStrategy?: 'bb' | 'usc' | 'both';
    /** Bound and guide the search by linear programming, where there are sums: in turns with the plain search while that pays (auto, the default unless --heuristic is given), or before every decision */
    readonly relaxation?: 'no' | 'auto' | 'always';
    /** Always decide a literal of the objective the cheap way */
    readonly optHeu?: boolean;
    /** Decision heuristic; Domain is Vsids steered by #heuristic statements (default: Vsids) */
    readonly heuristic?: 'Berkmin' | 'Vmtf' | 'Vsids' | 'Unit' | 'None' | 'Domain';
    /** Share of a Vsids score that outlives a conflict (default: 0.82 to 0.95, by mode) */
    readonly vsidsDecay?: number;
    /** First value to try: bodies true and other atoms false, or in the plain mode all atoms (asp), true, false, or random (default: asp) */
    readonly signDef?: 'asp' | 'pos' | 'neg' | 'rnd';
    /** When to steer towards the longest assignment that had no conflict (default: in the targeted and stable modes) */
    readonly targetPhases?: 'no' | 'stable' | 'always';
    /** Reset the saved phases now and then (default: in the targeted and stable modes) */
    readonly rephase?: boolean;
    /** Improve the phases by local search when rephasing (default: yes) */
    readonly walk?: boolean;
    /** Detect failed literals among these variables before each decision (default: no; with Unit, atom) */
    readonly lookahead?: 'atom' | 'body' | 'hybrid' | 'no';
    /** Detect failed literals before the search and for its first N decisions only */
    readonly initialLookahead?: number;
    /** Probability of a random decision (default: 0) */
    readonly randFreq?: number;
    /** Start with N1 passes of random decisions, of up to N2 conflicts each; yes is 50,20 (default: no) */
    readonly randProb?: string | number;
    /** Choose the first watched literals at random (default: no) */
    readonly randWatches?: boolean;
    /** Backtrack chronologically, without learning or restarts */
    readonly noLookback?: boolean;
    /** Restart by Luby's sequence with unit N1; after N1*N2^i conflicts; or so, starting over at the growing limit N3. By default the mode chooses */
    readonly restarts?: string | number;
    /** Targeted and focused search restart when the recent glue passes the usual glue by this factor (default: 1.1) */
    readonly restartMargin?: number;
    /** Count conflicts for each decision level, and restart when one level has enough */
    readonly localRestarts?: boolean;
    /** Go on restarting while enumerating by backtracking (default: yes, unless --restarts is given) */
    readonly boundedRestarts?: boolean;
    /** Start the restart schedule over after each answer */
    readonly resetRestarts?: boolean;
    /** Keep the decisions that a restart would repeat (default: yes) */
    readonly reuseTrail?: boolean;
    /** Save phases on backjumps over more than N levels (default: 0; in the guide's search, never) */
    readonly saveProgress?: number;
    /** Shuffle the watch lists after N1 restarts and then after every N2; 0 means never (default: 0,0) */
    readonly shuffle?: string | number;
    /** Keep at most min(c/N1*N2^i, c*N3) learnt clauses, for c constraints and i restarts. By default clauses are deleted by tiers of glue */
    readonly deletion?: string | number;
    /** Delete some learnt clauses after every restart */
    readonly reduceOnRestart?: boolean;
    /** Base the limit of --deletion on the estimated complexity of the problem */
    readonly estimate?: boolean;
    /** The antecedents that may shorten a learnt clause (default: all) */
    readonly strengthen?: 'bin' | 'tern' | 'all' | 'no';
    /** Strengthen learnt clauses recursively (default: yes) */
    readonly recursiveStr?: boolean;
    /** Replace a learnt clause's literals of one level by one that implies them (default: yes) */
    readonly shrink?: boolean;
    /** Also bump the variables in the reasons of a learnt clause's literals (default: yes) */
    readonly bumpReasons?: boolean;
    /** What to learn from an unfounded set: a nogood for each atom (common; auto, the default, unless they are large), one for each smaller set (distinct), one formula (shared), or nothing */
    readonly loops?: 'auto' | 'common' | 'distinct' | 'shared' | 'no';
    /** Hide the false tail of learnt clauses longer than N for a while; 0, the default, means never */
    readonly contraction?: number;
    /** Effort for vivification and probing, in percent of the search effort (default: 10) */
    readonly inprocess?: number;
}
