/** The part of Lua's C interface that we use, as wasmoon's WebAssembly modules export it. */

/** The address of an interpreter or of one of its coroutines. */
export type State = number;

export const COUNT_HOOK = 8;

export const enum LuaType {
  None = -1,
  Nil,
  Boolean,
  LightUserdata,
  Number,
  String,
  Table,
  Function,
  Userdata,
}

/** What Lua 5.1 and 5.4 export alike. */
export interface CommonExports {
  /** Growing the memory replaces both. */
  readonly HEAPU8: Uint8Array;
  readonly HEAP32: Int32Array;
  addFunction(callback: (state: State) => number | void, signature: 'ii' | 'vii'): number;
  _malloc(size: number): number;
  _free(address: number): void;

  _luaL_newstate(): State;
  _luaL_openlibs(state: State): void;
  _lua_sethook(state: State, hook: number, mask: number, count: number): void;
  _lua_error(state: State): number;

  _lua_gettop(state: State): number;
  _lua_settop(state: State, top: number): void;
  _lua_checkstack(state: State, extra: number): number;
  _lua_type(state: State, index: number): LuaType;
  _lua_toboolean(state: State, index: number): number;
  _lua_tolstring(state: State, index: number, length: number): number;
  _lua_touserdata(state: State, index: number): number;

  _lua_pushnil(state: State): void;
  _lua_pushboolean(state: State, value: number): void;
  _lua_pushnumber(state: State, value: number): void;
  _lua_pushlstring(state: State, bytes: number, length: number): void;
  _lua_pushcclosure(state: State, callback: number, upvalues: number): void;
  _lua_pushvalue(state: State, index: number): void;
  _lua_createtable(state: State, items: number, fields: number): void;
  _lua_setmetatable(state: State, index: number): number;
  _lua_next(state: State, index: number): number;
  _lua_rawget(state: State, index: number): void;
  _lua_rawset(state: State, index: number): void;
}

/** What they do in different ways. */
export interface VersionedCalls {
  /** The index at which the registry is found. */
  readonly registry: number;
  newState(): State;
  /** Compiles source code, and gives 0 if that worked. */
  load(state: State, code: number, length: number, name: number): number;
  protectedCall(state: State, args: number, results: number, handler: number): number;
  pushGlobals(state: State): void;
  pushInteger(state: State, value: number | bigint): void;
  /** The integer at `index`, if that is a number whose text is to be its digits. */
  integerAt(state: State, index: number): number | bigint | undefined;
  numberAt(state: State, index: number): number;
  lengthAt(state: State, index: number): number;
  newUserdata(state: State, size: number): number;
  getItem(state: State, index: number, key: number): void;
  setItem(state: State, index: number, key: number): void;
  remove(state: State, index: number): void;
}

/** An instance with a memory of its own. It sees no real file, and no environment variable. */
export type LuaWasm = CommonExports & VersionedCalls;
