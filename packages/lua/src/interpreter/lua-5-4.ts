import type { CommonExports, LuaWasm, State, VersionedCalls } from './lua-wasm';

const REGISTRY_INDEX = -1001000;
const GLOBALS_KEY = 2n;

interface Exports extends CommonExports {
  _luaL_loadbufferx(state: State, code: number, length: number, name: number, mode: 0): number;
  _lua_pcallk(state: State, args: number, results: number, handler: number, context: 0, next: 0): number;
  _lua_pushinteger(state: State, value: bigint): void;
  _lua_isinteger(state: State, index: number): number;
  _lua_tointegerx(state: State, index: number, succeeded: 0): bigint;
  _lua_tonumberx(state: State, index: number, succeeded: 0): number;
  _lua_rawlen(state: State, index: number): bigint;
  _lua_newuserdatauv(state: State, size: number, userValues: 0): number;
  _lua_rawgeti(state: State, index: number, key: bigint): void;
  _lua_rawseti(state: State, index: number, key: bigint): void;
  _lua_rotate(state: State, index: number, places: number): void;
}

/** Lua 5.4, which has 64-bit integers beside its doubles. */
export async function loadLua54(): Promise<LuaWasm> {
  const { LuaWasm: Wasmoon } = await import('wasmoon');
  const lua = (await Wasmoon.initialize()).module as unknown as Exports;
  return Object.assign<Exports, VersionedCalls>(lua, {
    registry: REGISTRY_INDEX,
    newState: () => withStoppedClock(() => lua._luaL_newstate()),
    load: (state, code, length, name) => lua._luaL_loadbufferx(state, code, length, name, 0),
    protectedCall: (state, args, results, handler) => lua._lua_pcallk(state, args, results, handler, 0, 0),
    pushGlobals: (state) => lua._lua_rawgeti(state, REGISTRY_INDEX, GLOBALS_KEY),
    pushInteger: (state, value) => lua._lua_pushinteger(state, BigInt(value)),
    integerAt: (state, index) =>
      lua._lua_isinteger(state, index) ? lua._lua_tointegerx(state, index, 0) : undefined,
    numberAt: (state, index) => lua._lua_tonumberx(state, index, 0),
    lengthAt: (state, index) => Number(lua._lua_rawlen(state, index)),
    newUserdata: (state, size) => lua._lua_newuserdatauv(state, size, 0),
    getItem: (state, index, key) => lua._lua_rawgeti(state, index, BigInt(key)),
    setItem: (state, index, key) => lua._lua_rawseti(state, index, BigInt(key)),
    remove(state, index) {
      lua._lua_rotate(state, index, -1);
      lua._lua_settop(state, -2);
    },
  });
}

/**
 * A new state seeds its hash of strings from the clock, and offers no other way to. The order of `pairs`, and with it
 * the ground program and the first answer, would then change from one second to the next.
 */
function withStoppedClock(create: () => State): State {
  const { now } = Date;
  Date.now = () => 0;
  try {
    return create();
  } finally {
    Date.now = now;
  }
}
