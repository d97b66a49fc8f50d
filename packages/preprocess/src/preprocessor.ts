/** An instance of the WebAssembly module, `../assembly/index.ts`, as functions from problem to problem. */
import { compiledModule, WasmInstance, type RunContext } from '@regatta/base';
import { proofImports, type Problem, type ProblemBuilder } from '@regatta/ir';
import { builderFor, extended } from './extension';
import type { Needs } from './needs';
import type { Effort } from './options';
import type { Preprocessed } from './preprocess';
import { rebuild, restorerOf, type Simplified } from './rebuild';

interface Exports {
  addLadders(ticks: number): void;
  addCounters(): void;
  startSimplifying(ticks: number): void;
  simplifyOnce(): number;
  finishSimplifying(): void;
}

export class Preprocessor {
  private readonly wasm: WasmInstance<Exports>;
  /** Made when the module first adds something to the problem in hand. */
  private madeBuilder: ProblemBuilder | undefined;
  private deadline = Infinity;

  constructor(
    private readonly effort: Effort,
    needs: Needs,
    context: RunContext,
  ) {
    const isOutOfTime = () => {
      context.checkLimits();
      return Date.now() >= this.deadline;
    };
    this.wasm = new WasmInstance(compiledModule('preprocess'), 'preprocessing', {
      budget: { isOutOfTime },
      builder: this.builderImports(),
      proof: proofImports(needs.proof, () => this.wasm.words),
    });
    Object.assign(this.wasm.inputs, { effort, needs: { ...needs, proof: needs.proof !== undefined } });
  }

  addLadders(problem: Problem, ticks: number): Problem {
    const added = this.run(problem, (module) => module.addLadders(ticks));
    return added ? { ...extended(problem, added), weightConstraints: added.weightConstraints } : problem;
  }

  addCounters(problem: Problem): Problem {
    const added = this.run(problem, (module) => module.addCounters());
    return added ? extended(problem, added) : problem;
  }

  simplify(problem: Problem, ticks: number): Preprocessed {
    this.run(problem, (module) => {
      module.startSimplifying(ticks);
      // Garbage is collected between calls.
      while (module.simplifyOnce());
      module.finishSimplifying();
    });
    const outputs = this.wasm.takeOutputs<Simplified>();
    const stats = Object.fromEntries(
      Object.entries(outputs).filter(([, value]) => typeof value === 'number'),
    );
    return { problem: rebuild(problem, outputs), restore: restorerOf(outputs.reconstruction), stats };
  }

  /** Returns what the module has built, if anything. */
  private run(problem: Problem, work: (module: Exports) => void): Problem | undefined {
    this.wasm.inputs.problem = problem;
    this.deadline = Date.now() + 1000 * this.effort.seconds;
    this.wasm.call(work);
    const built = this.madeBuilder?.build();
    this.madeBuilder = undefined;
    return built;
  }

  private get builder(): ProblemBuilder {
    return (this.madeBuilder ??= builderFor(this.wasm.inputs.problem as Problem));
  }

  private builderImports(): WebAssembly.ModuleImports {
    return {
      newVariable: (role: number) => this.builder.newVariable(role),
      addShortClause: (first: number, second: number, third: number) =>
        this.builder.addShortClause(first, second, third),
      addDisjunction: (head: number, literals: number, count: number) =>
        this.builder.addDisjunction(head, this.wasm.intsAt(literals, count)),
      addSum: (head: number, literals: number, weights: number, start: number, end: number, bound: number) =>
        this.builder.addWeightConstraint(
          head,
          this.wasm.intsAt(literals, end).subarray(start),
          this.wasm.floatsAt(weights, end).subarray(start),
          bound,
        ),
    };
  }
}
