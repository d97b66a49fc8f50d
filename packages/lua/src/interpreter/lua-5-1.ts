import { type CommonExports, LuaType, type LuaWasm, type VersionedCalls } from './lua-wasm';

const REGISTRY_INDEX = -10000;
const GLOBALS_INDEX = -10002;

interface Exports extends CommonExports {
  _luaL_loadbuffer: VersionedCalls['load'];
  _lua_pcall: VersionedCalls['protectedCall'];
  _lua_tonumber: VersionedCalls['numberAt'];
  _lua_objlen: VersionedCalls['lengthAt'];
  _lua_newuserdata: VersionedCalls['newUserdata'];
  _lua_rawgeti: VersionedCalls['getItem'];
  _lua_rawseti: VersionedCalls['setItem'];
  _lua_remove: VersionedCalls['remove'];
}

/** Lua 5.1, all of whose numbers are doubles. */
export async function loadLua51(): Promise<LuaWasm> {
  const { LuaApi } = await import('wasmoon-lua5.1');
  const lua = (await LuaApi.initialize()).module as unknown as Exports;
  return Object.assign<Exports, VersionedCalls>(lua, {
    registry: REGISTRY_INDEX,
    newState: lua._luaL_newstate,
    load: lua._luaL_loadbuffer,
    protectedCall: lua._lua_pcall,
    pushGlobals: (state) => lua._lua_pushvalue(state, GLOBALS_INDEX),
    pushInteger: (state, value) => lua._lua_pushnumber(state, Number(value)),
    integerAt(state, index) {
      if (lua._lua_type(state, index) !== LuaType.Number) return undefined;
      const value = lua._lua_tonumber(state, index);
      return Number.isSafeInteger(value) ? value : undefined;
    },
    numberAt: lua._lua_tonumber,
    lengthAt: lua._lua_objlen,
    newUserdata: lua._lua_newuserdata,
    getItem: lua._lua_rawgeti,
    setItem: lua._lua_rawseti,
    remove: lua._lua_remove,
  });
}
