/** The `Lane` contract over an instance of the solver's WebAssembly module, `../assembly/index.ts`. */
import { compiledModule, IntVector, WasmInstance, type Settings } from '@regatta/base';
import { listCount, proofImports, type Model, type Problem } from '@regatta/ir';
import type { Lane, LaneCounters, LaneHooks, Outcome, Task } from './lane-contract';
import { configure } from './options/configuration';

const OUTCOMES: readonly Outcome[] = ['paused', 'model', 'exhausted', 'limit'];

/** Arrays come back as addresses, with 0 for none. */
interface Exports {
  create(offersClauses: boolean, writesProof: boolean): void;
  load(): void;
  replace(): void;
  snapshot(): void;
  begin(): void;
  run(ticks: number, hasImports: boolean): number;
  model(): number;
  costs(): number;
  core(): void;
  boundCosts(inclusive: boolean, hasModel: boolean): void;
  lowerBound(): number;
  raiseLowerBound(): void;
  settleShown(index: number): void;
  split(): void;
  adopt(): void;
  forget(learnt: boolean, heuristic: boolean): void;
  ticks(): number;
  giveCounters(): void;
}

export function solverModule(): WebAssembly.Module {
  return compiledModule('solver');
}

/** Throws a `RegattaError` if the settings are invalid or contradict each other. */
export function createLane(settings: Settings, hooks: LaneHooks = {}, module = solverModule()): Lane {
  return new WasmLane(settings, hooks, module);
}

export class WasmLane implements Lane {
  readonly wasm: WasmInstance<Exports>;
  /** Each clause as its glue, its length and its literals. */
  private readonly imports = new IntVector();
  private variableCount = 0;
  private levelCount = 0;

  constructor(
    private readonly settings: Settings,
    { onLearnt, proof }: LaneHooks,
    module: WebAssembly.Module,
  ) {
    const options = configure(settings);
    const offerClause = (address: number, start: number, end: number, glue: number) =>
      onLearnt?.(this.wasm.words, (address >>> 2) + start, (address >>> 2) + end, glue);
    this.wasm = new WasmInstance(module, 'a lane', {
      domain: { asinh: Math.asinh },
      journal: { offerClause },
      proof: proofImports(proof, () => this.wasm.words),
    });
    this.wasm.inputs.options = options;
    this.call((lane) => lane.create(onLearnt !== undefined, proof !== undefined));
  }

  load(problem: Problem): void {
    this.keep(problem);
    this.call((lane) => lane.load());
  }

  replace(problem: Problem): void {
    this.imports.clear();
    this.keep(problem);
    this.call((lane) => lane.replace());
  }

  snapshot(): Int32Array {
    this.call((lane) => lane.snapshot());
    return this.wasm.takeOutputs<{ clauses: Int32Array }>().clauses;
  }

  begin(task: Task): void {
    this.call((lane) => lane.begin(), { ...task, assumptions: task.assumptions ?? [] });
  }

  run(ticks: number): Outcome {
    const imports = this.imports.length > 0 ? { imports: this.imports.view() } : undefined;
    this.imports.clear();
    return OUTCOMES[this.call((lane) => lane.run(ticks, imports !== undefined), imports)];
  }

  model(): Model {
    const address = this.call((lane) => lane.model());
    return this.wasm.bytesAt(address, this.variableCount);
  }

  costs(): number[] {
    return this.levelCount === 0 ? [] : this.costsAt(this.call((lane) => lane.costs()));
  }

  core(): Int32Array {
    this.call((lane) => lane.core());
    return this.wasm.takeOutputs<{ core: Int32Array }>().core;
  }

  boundCosts(costs: readonly number[], inclusive: boolean, model?: Model): void {
    this.call((lane) => lane.boundCosts(inclusive, model !== undefined), { costs, model });
  }

  lowerBound(): readonly number[] | undefined {
    const address = this.call((lane) => lane.lowerBound());
    return address === 0 ? undefined : this.costsAt(address);
  }

  raiseLowerBound(costs: readonly number[]): void {
    this.call((lane) => lane.raiseLowerBound(), { costs });
  }

  settleShown(index: number): void {
    this.call((lane) => lane.settleShown(index));
  }

  split(): Int32Array | undefined {
    this.call((lane) => lane.split());
    return this.wasm.takeOutputs<{ path?: Int32Array }>().path;
  }

  adopt(path: Int32Array): void {
    this.call((lane) => lane.adopt(), { path });
  }

  importClause(literals: Int32Array, start: number, end: number, glue: number): void {
    this.imports.push(glue);
    this.imports.push(end - start);
    this.imports.append(literals, start, end);
  }

  forget({ learnt, heuristic }: { learnt: boolean; heuristic: boolean }): void {
    if (learnt) this.imports.clear();
    this.call((lane) => lane.forget(learnt, heuristic));
  }

  ticks(): number {
    return this.wasm.exports.ticks();
  }

  counters(): LaneCounters {
    this.call((lane) => lane.giveCounters());
    const { decisions, conflicts, propagations, restarts, ticks, usefulImports, ...details } =
      this.wasm.takeOutputs<Record<string, number>>();
    return { decisions, conflicts, propagations, restarts, ticks, usefulImports, details };
  }

  private call<T>(action: (lane: Exports) => T, input?: object): T {
    this.wasm.inputs.call = input;
    return this.wasm.call(action);
  }

  private keep(problem: Problem): void {
    const { inputs } = this.wasm;
    inputs.problem = problem;
    // The solver that checks minimality has the default search.
    if (problem.loops.atomLiterals.length > 0)
      inputs.testerOptions ??= configure({ seed: this.settings.seed });
    this.variableCount = problem.variableCount;
    this.levelCount = listCount(problem.objective);
  }

  private costsAt(address: number): number[] {
    return [...this.wasm.floatsAt(address, this.levelCount)];
  }
}
