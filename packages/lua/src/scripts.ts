import { formatLocation, RegattaError, type RunContext } from '@regatta/base';
import type { ExternalFunctions, Script, TermValue } from '@regatta/grounder';
import type { ScriptControl } from './control/contract';
import { ControlLibrary } from './control/control-library';
import { withExactConcatenation } from './exact-concatenation';
import { loadLua51 } from './interpreter/lua-5-1';
import { loadLua54 } from './interpreter/lua-5-4';
import { type Library, LuaFailure, Machine } from './interpreter/machine';
import { Boxed, ScriptFault, Slot } from './interpreter/stack';
import { AssignmentLibrary, type AssignmentView } from './libraries/assignment';
import { EXACT_INTEGERS } from './libraries/exact-integers';
import { FileLibrary } from './libraries/files';
import { OLD_NAMES } from './libraries/old-names';
import { SANDBOX } from './libraries/sandbox';
import { SqlLibrary } from './libraries/sql';
import { SYMBOL_LIBRARY } from './libraries/symbols';
import { VAL_LIBRARY } from './libraries/val';
import { withPlainSpaces } from './plain-spaces';

export interface ScriptHost {
  /** Its limits stop a script that loops, and it gets what scripts write to `io.stderr`. */
  readonly context: RunContext;
  /** Gets what scripts print, line ends included. */
  print(text: string): void;
  /** Wraps each run of the scripts' top-level code and of `main`. */
  blocking?<Result>(work: () => Result): Result;
}

type Hook = (view: AssignmentView) => void;

/** A hook is there only if a script of dialect 3 defines it. */
export interface Scripts {
  readonly functions: ExternalFunctions;
  readonly onBeginStep?: Hook;
  readonly onModel?: Hook;
  readonly onEndStep?: Hook;
  /** There if a script of dialect 5 defines it. */
  readonly main?: (control: ScriptControl) => Promise<void>;
  /** Runs further scripts in the same interpreter. */
  run(scripts: readonly Script[]): void;
  /** Closes the files and databases that scripts left open. */
  close(): void;
}

/** Runs a program's scripts, in order and in one interpreter: Lua 5.4 for dialect 5, and Lua 5.1 for dialect 3. */
export async function loadScripts(first: readonly Script[], host: ScriptHost): Promise<Scripts> {
  const { context } = host;
  const scripts: Script[] = [];
  const isDialect5 = first.some(({ dialect }) => dialect === 5);
  const machine = new Machine(await (isDialect5 ? loadLua54() : loadLua51()), context);
  const assignment = new AssignmentLibrary();
  const files = new FileLibrary(
    (text) => host.print(text),
    (line) => context.warn(line),
  );
  const libraries: Library[] = [assignment, new SqlLibrary(context, isDialect5), files, SANDBOX];
  const close = () => libraries.forEach((library) => library.close?.());
  const located = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (thrown) {
      throw thrown instanceof LuaFailure || thrown instanceof ScriptFault
        ? scriptError(thrown.message, scripts)
        : thrown;
    }
  };

  const enter = (work: () => void) => located(() => (host.blocking ? host.blocking(work) : work()));
  const runOne = (script: Script) => {
    // The blank lines make Lua count lines as the file does.
    const source = '\n'.repeat(script.location.line - 1) + withPlainSpaces(script.code);
    const chunk = `script ${scripts.push(script)}`;
    if (!isDialect5) machine.check(source, chunk);
    machine.run(isDialect5 ? source : withExactConcatenation(source), chunk);
  };
  const run = (more: readonly Script[]) => enter(() => more.forEach(runOne));
  const control = new ControlLibrary(() => enter(() => machine.callSlot(Slot.ResumeMain)));
  try {
    machine.install(isDialect5 ? OLD_NAMES : EXACT_INTEGERS);
    machine.install(isDialect5 ? SYMBOL_LIBRARY : VAL_LIBRARY, Slot.ValMetatable);
    for (const library of libraries) machine.install(library);
    if (isDialect5) machine.install(control, Slot.ResumeMain);
    run(first);
  } catch (thrown) {
    close();
    throw thrown;
  }

  const hook = (name: string): Hook | undefined => {
    if (isDialect5 || !machine.defines(name)) return undefined;
    return (view) => assignment.during(view, () => machine.isStopped || located(() => machine.notify(name)));
  };
  const passed = (args: readonly TermValue[]) => (isDialect5 ? args.map((arg) => new Boxed(arg)) : args);
  return {
    functions: { call: (name, args) => located(() => machine.evaluate(name, passed(args))) },
    onBeginStep: hook('onBeginStep'),
    onModel: hook('onModel'),
    onEndStep: hook('onEndStep'),
    main: isDialect5 && machine.defines('main') ? (driven) => control.runMain(driven) : undefined,
    run,
    close,
  };
}

/** Turns Lua's `script N:LINE: problem` into the user's file, line and code. */
function scriptError(message: string, scripts: readonly Script[]): RegattaError {
  const [, number, line, problem] = /^script (\d+):(\d+): ([^]*)/.exec(message) ?? [];
  const script = scripts[Number(number) - 1] as Script | undefined;
  if (!script) return new RegattaError('script', `Lua error: ${message}`);
  const location = { file: script.location.file, line: Number(line) };
  const code = script.code.split('\n')[location.line - script.location.line]?.trim().slice(0, 160);
  const excerpt = code ? `\n    ${code}` : '';
  return new RegattaError(
    'script',
    `Lua error in:\n${formatLocation(location)}: ${problem}${excerpt}`,
    location,
  );
}
