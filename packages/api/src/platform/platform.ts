/** All that a run asks of the system under it. `node/` has it for Node; `index.browser.ts` for browsers. */
import type { ByteWriter, RunContext } from '@regatta/base';
import type { ProgramEnvironment, Script } from '@regatta/grounder';
import type { Input } from '@regatta/input';
import type { ScriptHost, Scripts } from '@regatta/lua';
import type { InputSpec } from '../run/job';

export interface WrittenFile {
  readonly out: ByteWriter;
  close(): void;
}

export interface Platform {
  /** `-` is standard input. */
  openFile(path: string, context: RunContext): Input;
  /** Refuses to overwrite one of `inputs`. */
  createFile(path: string, inputs: readonly InputSpec[]): WrittenFile;
  includedFiles(context: RunContext): Pick<ProgramEnvironment, 'readInclude' | 'includePath'>;
  loadScripts(scripts: readonly Script[], host: ScriptHost): Promise<Scripts>;
  /** Runs `work`, and may abandon it with `Stopped` soon after `deadline`, on the clock of `performance.now`. */
  runBreakable<T>(work: () => T, deadline: number): T;
  /** Without a limit in bytes: whether memory is about to run out. */
  isOutOfMemory(limit: number | undefined): boolean;
  /** Whether code may be made from text, as busy joins are. */
  readonly compilesCode: boolean;
  /** What keeps a run to one lane, if anything does. */
  readonly obstacleToLanes?: string;
}
