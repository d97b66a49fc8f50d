import type { CodeWriter } from '../code-writer';
import type { Register } from '../goals';

/** One operation of a planned join. It can be interpreted, or add itself to the join's code. */
export abstract class Step {
  /** The loop to go on with when this step fails, or -1 to end the join. */
  retry = -1;
  /** Whether it may report a fault, which takes all registers. */
  protected canFault = false;

  constructor(
    readonly reads: readonly Register[],
    readonly writes: readonly Register[],
    /** Whether it can have more than one result. */
    readonly isLoop: boolean,
  ) {}

  /** Writes the first result, if there is one. */
  abstract first(registers: Int32Array): boolean;

  /** Writes the next result of a loop, if there is one. */
  next?(registers: Int32Array): boolean;

  /** Called before the join runs over tables that have changed. */
  prepare(): void {}

  /**
   * Unless a step knows better, its code calls the methods above. A loop that `isUnderWay` starts with
   * the result that the interpreter has reached.
   */
  compile(code: CodeWriter, isUnderWay: boolean): void {
    const self = code.object(this);
    const first = isUnderWay ? 'true' : `${self}.first(registers)`;
    code.line(code.spill(this.canFault ? undefined : this.reads));
    if (this.isLoop) code.loop(`for (let more = ${first}; more; more = ${self}.next(registers))`);
    else code.failIf(`!${first}`);
    for (const register of this.writes) code.write(register, `registers[${register}]`);
  }
}

/** Copies the registers that `sources` lists to the start of `target`. */
export function gather(registers: Int32Array, sources: readonly Register[], target: Int32Array): void {
  for (let place = 0; place < sources.length; place++) target[place] = registers[sources[place]];
}
