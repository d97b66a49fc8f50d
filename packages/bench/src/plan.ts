/** What a suite asks for, once its globs and matrices are expanded. Plain data: it is stored with the results. */

export type Verdict = 'SAT' | 'UNSAT' | 'OPTIMUM';

/** Exact integers in decimal, the most significant level first. */
export type Cost = readonly string[];

/** What someone says about an instance. */
export interface Claim {
  readonly verdict?: Verdict;
  readonly cost?: Cost;
}

export interface Instance {
  readonly name: string;
  readonly family: string;
  /** Addresses, or paths from the suite's folder. Encodings come first. */
  readonly files: readonly string[];
  /** Each as `name=value`. */
  readonly constants: readonly string[];
  /** Whether solvers get the ground program in place of the files. */
  readonly ground: boolean;
  /** Changes whenever the problem does. */
  readonly digest: string;
  readonly expected?: Claim;
  /** How many answers it has, or optimal ones. Solvers must then find them all. */
  readonly answers?: number;
}

export interface Solver {
  readonly name: string;
  /** The program and its arguments, with placeholders such as `{files}`. */
  readonly command: readonly string[];
  /** The user's options, if this is a configuration of Regatta. */
  readonly options?: readonly string[];
  readonly threads: number;
  /** Whether its counters repeat exactly from run to run. */
  readonly deterministic: boolean;
  readonly version: string;
  /** Present if its solutions are not to be checked. */
  readonly check?: false;
}

export interface Limits {
  /** Wall-clock seconds. */
  readonly timeLimit: number;
  /** Resident megabytes of the solver and all that it starts. */
  readonly memoryLimit?: number;
}

/** By name: a regular expression whose first group is a number in a line of output. */
export type Measures = Readonly<Record<string, string>>;

export interface Plan extends Limits {
  readonly name: string;
  readonly instances: readonly Instance[];
  readonly solvers: readonly Solver[];
  readonly seeds: readonly number[];
  readonly repeats: number;
  readonly measures?: Measures;
}

/** A file that the suite names by its address. */
export interface Download {
  readonly url: string;
  readonly sha256: string;
  /** Absolute, in the cache. */
  readonly path: string;
  /** Where the suite names it. */
  readonly place: string;
}

export interface Suite {
  /** Absolute. Solvers run here. */
  readonly folder: string;
  readonly plan: Plan;
  readonly downloads: readonly Download[];
}

/** Names one run of one solver. */
export interface RunId {
  readonly solver: string;
  readonly instance: string;
  readonly seed: number;
  readonly repeat: number;
}

export function keyOf({ solver, instance, seed, repeat }: RunId): string {
  return JSON.stringify([solver, instance, seed, repeat]);
}

export interface PlannedRun {
  readonly id: RunId;
  readonly solver: Solver;
  readonly instance: Instance;
}

/** Solvers take turns and repeats lie far apart, so a change in the machine's load favours nobody and shows as noise. */
export function* runsOf(plan: Plan): Generator<PlannedRun> {
  for (let repeat = 1; repeat <= plan.repeats; repeat++) {
    for (const seed of plan.seeds) {
      for (const instance of plan.instances) {
        for (const solver of plan.solvers) {
          yield { id: { solver: solver.name, instance: instance.name, seed, repeat }, solver, instance };
        }
      }
    }
  }
}
