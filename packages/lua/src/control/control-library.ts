/**
 * The host's side of `main(prg)`. The interpreter can neither wait for a search nor be entered again for the `@`
 * functions of a grounding, so `main` runs in a coroutine: it leaves a request here and yields, and is resumed
 * when the request is done, or for each model of its search.
 */
import { RegattaError } from '@regatta/base';
import type { FunctionValue } from '@regatta/grounder';
import type { HostFunction, Library } from '../interpreter/machine';
import { Boxed, type HostValue, ScriptFault, Slot, type Stack } from '../interpreter/stack';
import { isIdentifier } from '../libraries/terms';
import type { ExternalTruth, ScriptAtom, ScriptControl, ScriptModel, SearchResult } from './contract';
import { CONTROL_CODE } from './control-code';

function rowOf({ term, literal, isFact, isExternal }: ScriptAtom): HostValue {
  return [term, literal, isFact, isExternal];
}

function namesAt(stack: Stack, index: number): string[] {
  return stack.termsAt(index).map((name) => {
    if (typeof name === 'string' && isIdentifier(name)) return name;
    throw new ScriptFault(
      'the name of a part or parameter must be a string that starts with a lower-case letter',
    );
  });
}

export class ControlLibrary implements Library {
  readonly code = CONTROL_CODE;
  private driven: ScriptControl | undefined;
  private request: (() => Promise<void> | void) | undefined;
  /** Meanwhile only `@` functions and the scripts of an added text run. */
  private isChanging = false;
  private current: ScriptModel | undefined;
  private wantsMore = false;
  private result: SearchResult | undefined;

  /** `resume` runs `main` until it yields or ends. */
  constructor(private readonly resume: () => void) {}

  readonly functions = catching({
    add: (stack) => {
      const [name, ...parameters] = namesAt(stack, 1);
      const text = stack.textAt(2);
      this.change((control) => control.add({ name, parameters }, text));
    },
    load: (stack) => {
      const path = stack.textAt(1);
      this.change((control) => control.load(path));
    },
    ground: (stack) => {
      const parts = (stack.termsAt(1) as FunctionValue[]).map(({ name, args }) => ({ name, values: args }));
      this.change((control) => control.ground(parts));
    },
    useContext: (stack) => stack.keep(1, Slot.Context),
    solve: (stack) => this.solve(stack.termsAt(1).map(Number), stack.textAt(2)),
    goOn: (stack) => void (this.wantsMore = stack.termAt(1) === 1),
    model: () => {
      const { current } = this;
      return current ? [current.number, current.costs, current.isOptimal, current.consequences] : [];
    },
    isTrue: (stack) => [this.current?.isTrue(stack.numberAt(1))],
    shown: () => [this.current?.shown().map(({ term, isAtom }) => [new Boxed(term), isAtom])],
    result: () => [this.result?.isSatisfiable, this.result?.isExhausted, this.result?.core],
    assign: (stack) => this.control.assign(stack.numberAt(1), stack.textAt(2) as ExternalTruth),
    literalOf: (stack) => [this.control.literalOf(stack.termAt(1))],
    lookUp: (stack) => {
      const atom = this.control.lookUp(stack.termAt(1));
      return [atom && rowOf(atom)];
    },
    atomsOf: (stack) => [
      this.control.atomsOf(stack.textAt(1), stack.numberAt(2), stack.termAt(3) === 0).map(rowOf),
    ],
    signatures: () => [this.control.signatures().map(({ name, arity, negated }) => [name, arity, !negated])],
    constant: (stack) => {
      const value = this.driven?.constant(stack.textAt(1));
      return [value === undefined ? undefined : new Boxed(value)];
    },
    setting: (stack) => [this.control.setting(stack.textAt(1))],
    configure: (stack) => this.control.configure(stack.textAt(1), stack.textAt(2)),
  });

  async runMain(control: ScriptControl): Promise<void> {
    this.driven = control;
    for (this.resume(); this.request; this.resume()) {
      const { request } = this;
      this.request = undefined;
      await request();
    }
  }

  private get control(): ScriptControl {
    if (!this.driven || this.isChanging)
      throw new ScriptFault('the control cannot be used while it grounds or adds');
    return this.driven;
  }

  private change(work: (control: ScriptControl) => Promise<void> | void): void {
    const { control } = this;
    this.request = async () => {
      this.isChanging = true;
      await work(control);
      this.isChanging = false;
    };
  }

  /** As in clingo, a model is printed after a `callback` has seen it, and before it is given to a `handle`. */
  private solve(assumptions: number[], reader: string): void {
    const { control } = this;
    const onModel = (model: ScriptModel, print: () => void): boolean => {
      if (reader === 'handle') print();
      this.current = model;
      this.resume();
      this.current = undefined;
      return this.wantsMore;
    };
    this.request = async () => {
      this.result = await control.solve(assumptions, reader === 'none' ? undefined : onModel);
    };
  }
}

type ControlFunction = (stack: Stack) => readonly HostValue[] | void;

/** Lets the script catch what the control refuses. */
function catching(functions: Record<string, ControlFunction>): Record<string, HostFunction> {
  const caught = (call: ControlFunction) => (stack: Stack) => {
    try {
      return call(stack) ?? [];
    } catch (error) {
      throw error instanceof RegattaError ? new ScriptFault(error.message) : error;
    }
  };
  return Object.fromEntries(Object.entries(functions).map(([name, call]) => [name, caught(call)]));
}
