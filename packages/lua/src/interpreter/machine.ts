import { messageOf, type RunContext, Stopped } from '@regatta/base';
import type { TermValue } from '@regatta/grounder';
import { COUNT_HOOK, LuaType, type LuaWasm, type State } from './lua-wasm';
import { type HostValue, ScriptFault, Slot, Stack } from './stack';

const INSTRUCTIONS_BETWEEN_CHECKS = 20_000;
const LIBRARY_CHUNK = 'library';

/** Finds its arguments on the stack from index 1 on, and returns its results. */
export type HostFunction = (stack: Stack) => readonly HostValue[];

/** A part of what scripts can use: Lua code, which is called with a table of the host's functions. */
export interface Library {
  readonly functions: Readonly<Record<string, HostFunction>>;
  readonly code: string;
  close?(): void;
}

/** An error that came out of Lua code. By convention its message starts with `chunk:line:`. */
export class LuaFailure extends Error {}

/**
 * Makes sure that an error names the innermost line of the user's code, whatever value was raised. Called
 * with a function as well, it names the line on which that is defined.
 */
const ERROR_HANDLER = `
local getinfo, tostring, find, gsub = debug.getinfo, tostring, string.find, string.gsub
return function(problem, culprit)
  if culprit then
    local definition = getinfo(culprit, 'S')
    return definition.short_src .. ':' .. definition.linedefined .. ': ' .. problem
  end
  local message = gsub(tostring(problem), '^${LIBRARY_CHUNK}:%d+: ', '')
  for level = 2, 200 do
    local frame = getinfo(level, 'Sl')
    if not frame then break end
    if frame.currentline > 0 and find(frame.source, '^=script %d') then
      if find(message, '^script %d+:%d+:') then break end
      return frame.short_src .. ':' .. frame.currentline .. ': ' .. message
    end
  end
  return message
end`;

/** One Lua interpreter. */
export class Machine {
  private readonly state: State;
  private readonly stack: Stack;
  /** Stays set if a limit or a signal unwinds the interpreter's own frames: it must not be entered again then. */
  private isEntered = false;

  constructor(
    private readonly lua: LuaWasm,
    context: RunContext,
  ) {
    const state = (this.state = lua.newState());
    this.stack = new Stack(lua, state);
    lua._luaL_openlibs(state);
    // What the hook throws is no Lua error, so a script cannot catch it and go on.
    const hook = lua.addFunction(() => context.checkLimits(), 'vii');
    lua._lua_sethook(state, hook, COUNT_HOOK, INSTRUCTIONS_BETWEEN_CHECKS);
    this.stack.push([]);
    lua.setItem(state, lua.registry, Slot.Vals);
    this.load(ERROR_HANDLER, LIBRARY_CHUNK);
    lua.protectedCall(state, 0, 1, 0);
    lua.setItem(state, lua.registry, Slot.ErrorHandler);
  }

  get isStopped(): boolean {
    return this.isEntered;
  }

  /** Runs a library's code. What that returns goes into the registry at `slot`. */
  install({ functions, code }: Library, slot?: Slot): void {
    const { lua, state, stack } = this;
    this.guarded(() => {
      this.load(code, LIBRARY_CHUNK);
      stack.push([]);
      for (const [name, implementation] of Object.entries(functions)) {
        stack.push(name);
        lua._lua_pushcclosure(state, this.callbackFor(implementation), 0);
        lua._lua_rawset(state, -3);
      }
      this.invoke(1);
      if (slot) lua.setItem(state, lua.registry, slot);
    });
  }

  /** Throws the syntax error of `code`, if it has one. */
  check(code: string, chunk: string): void {
    this.guarded(() => this.load(code, chunk));
  }

  run(code: string, chunk: string): void {
    this.guarded(() => {
      this.load(code, chunk);
      this.invoke(0);
    });
  }

  /** Calls the function that a library has left at `slot`, with the error handler for its coroutines. */
  callSlot(slot: Slot): void {
    const { lua, state } = this;
    this.guarded(() => {
      lua.getItem(state, lua.registry, slot);
      lua._lua_pushvalue(state, 1);
      this.invoke(1);
    });
  }

  defines(name: string): boolean {
    return this.guarded(() => this.pushFunction(name));
  }

  /** Calls a global function for its effect. */
  notify(name: string): void {
    this.guarded(() => this.pushFunction(name) && this.invoke(0));
  }

  /** Calls a global function, if there is one. A table gives each of its values. */
  evaluate(name: string, args: readonly HostValue[]): TermValue[] | undefined {
    const { stack } = this;
    return this.guarded(() => {
      if (!this.pushFunction(name)) return undefined;
      for (const arg of args) stack.push(arg);
      this.invoke(args.length);
      const top = this.lua._lua_gettop(this.state);
      try {
        return stack.typeAt(top) === LuaType.Table ? stack.termsAt(top) : [stack.termAt(top)];
      } catch (thrown) {
        throw thrown instanceof ScriptFault
          ? this.blame(name, `bad result of @${name}: ${thrown.message}`)
          : thrown;
      }
    });
  }

  /** Runs `work` on a stack that holds only the error handler. */
  private guarded<Result>(work: () => Result): Result {
    if (this.isEntered) throw new Stopped('interrupt');
    this.lua._lua_settop(this.state, 0);
    this.lua.getItem(this.state, this.lua.registry, Slot.ErrorHandler);
    this.isEntered = true;
    try {
      const result = work();
      this.isEntered = false;
      return result;
    } catch (thrown) {
      if (thrown instanceof LuaFailure || thrown instanceof ScriptFault) this.isEntered = false;
      throw thrown;
    }
  }

  private blame(name: string, problem: string): LuaFailure {
    this.lua._lua_pushvalue(this.state, 1);
    this.stack.push(problem);
    this.pushFunction(name);
    this.invoke(2);
    return new LuaFailure(this.stack.bytesAt(-1).toString());
  }

  private pushFunction(name: string): boolean {
    const { lua, state } = this;
    if (this.pushMethodOfContext(name)) return true;
    lua.pushGlobals(state);
    this.stack.push(name);
    lua._lua_rawget(state, -2);
    lua.remove(state, -2);
    return this.stack.typeAt(-1) === LuaType.Function;
  }

  private pushMethodOfContext(name: string): boolean {
    const { lua, state, stack } = this;
    lua.getItem(state, lua.registry, Slot.Context);
    if (stack.typeAt(-1) === LuaType.Function) {
      stack.push(name);
      this.invoke(1);
      if (stack.typeAt(-1) === LuaType.Function) return true;
    }
    lua._lua_settop(state, -2);
    return false;
  }

  private load(code: string, chunk: string): void {
    const { lua, stack } = this;
    const bytes = Buffer.from(code);
    const status = stack.withBytes(Buffer.from(`=${chunk}\0`), (name) =>
      stack.withBytes(bytes, (address) => lua.load(this.state, address, bytes.length, name)),
    );
    if (status !== 0) throw new LuaFailure(stack.bytesAt(-1).toString());
  }

  private invoke(argumentCount: number): void {
    const status = this.lua.protectedCall(this.state, argumentCount, 1, 1);
    if (status !== 0) throw new LuaFailure(this.stack.bytesAt(-1).toString());
  }

  private callbackFor(implementation: HostFunction): number {
    const { lua, stack } = this;
    return lua.addFunction((state) => {
      // Any allocation can run a finaliser, which can call the host from another coroutine.
      const outer = stack.state;
      stack.state = state;
      try {
        const results = implementation(stack);
        for (const result of results) stack.push(result);
        return results.length;
      } catch (thrown) {
        if (!(thrown instanceof ScriptFault)) throw thrown;
        stack.push(messageOf(thrown));
      } finally {
        stack.state = outer;
      }
      return lua._lua_error(state);
    }, 'ii');
  }
}
