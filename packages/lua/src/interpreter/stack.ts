import { isUtf8 } from 'node:buffer';
import { termOfValue, TermStore, type TermValue, valueOfTerm } from '@regatta/grounder';
import { type LuaWasm, LuaType, type State } from './lua-wasm';

/** What the host can hand to Lua. Bytes become a string, an array a table, and other terms a `Val`. */
export type HostValue =
  | TermValue
  | bigint
  | Float
  | typeof OPAQUE
  | boolean
  | undefined
  | Uint8Array
  | Boxed
  | readonly HostValue[];

/** A term that becomes a `Val` even if it is a number or a string. */
export class Boxed {
  constructor(readonly term: TermValue) {}
}

/** A number that is no integer to Lua 5.4, even if it is whole. */
export class Float {
  constructor(readonly value: number) {}
}

/** Becomes a new, empty userdata, for a library to give a metatable. */
export const OPAQUE = Symbol('opaque');

/** A fault of the script that the host has noticed. It becomes a Lua error. */
export class ScriptFault extends Error {}

/** Keys in Lua's registry, clear of the first few, which are Lua's own. */
export const enum Slot {
  /** The `Val` of each term that has one, so that equal terms are equal in Lua and work as table keys. */
  Vals = 16,
  ValMetatable,
  ErrorHandler,
  /** The function that runs `main` a little further. */
  ResumeMain,
  /** While a grounding has a context: the function that finds its methods by name. */
  Context,
}

/** The size of a `Val`, which holds a term. No other userdata that a script can make has it. */
const VAL_BYTES = 4;
const TYPE_NAMES = [
  'nil',
  'a boolean',
  'userdata',
  'a number',
  'a string',
  'a table',
  'a function',
  'userdata',
  'a thread',
];

/** Moves values between the host and the stack of a Lua state. */
export class Stack {
  readonly terms = new TermStore();
  private readonly lengthCell: number;

  constructor(
    private readonly lua: LuaWasm,
    /** The coroutine that is running. */
    public state: State,
  ) {
    this.lengthCell = lua._malloc(4);
  }

  typeAt(index: number): LuaType {
    return this.lua._lua_type(this.state, index);
  }

  /** A copy of the bytes of a string or number. */
  bytesAt(index: number): Buffer {
    const integer = this.lua.integerAt(this.state, index);
    if (integer !== undefined) return Buffer.from(String(integer));
    const address = this.lua._lua_tolstring(this.state, index, this.lengthCell);
    if (address === 0) throw this.unexpected('a string', index);
    return Buffer.from(this.lua.HEAPU8.subarray(address, address + this.lua.HEAP32[this.lengthCell >> 2]));
  }

  /** Refuses what is not UTF-8, since replacing the bad bytes would make different strings equal. */
  textAt(index: number): string {
    const bytes = this.bytesAt(index);
    if (isUtf8(bytes)) return bytes.toString();
    throw new ScriptFault(`the string ${JSON.stringify(bytes.toString('utf8', 0, 60))} is not UTF-8`);
  }

  numberAt(index: number): number {
    if (this.typeAt(index) !== LuaType.Number) throw this.unexpected('a number', index);
    return this.lua.numberAt(this.state, index);
  }

  /** Numbers are truncated, and booleans are 1 and 0. */
  termAt(index: number): TermValue {
    const { lua, state } = this;
    switch (this.typeAt(index)) {
      case LuaType.Boolean:
        return lua._lua_toboolean(state, index);
      case LuaType.String:
        return this.textAt(index);
      case LuaType.Number: {
        const integer = Math.trunc(this.numberAt(index)) + 0;
        if (Number.isSafeInteger(integer)) return integer;
        const shown = lua.integerAt(state, index) ?? integer;
        throw new ScriptFault(`${shown} is not an integer within ±${Number.MAX_SAFE_INTEGER}`);
      }
      case LuaType.Userdata:
        if (lua.lengthAt(state, index) !== VAL_BYTES) break;
        return valueOfTerm(this.terms, lua.HEAP32[lua._lua_touserdata(state, index) >> 2]);
    }
    throw this.unexpected('a number, a string or a Val', index);
  }

  /** The values of the table at a positive `index`: those of its sequence in order, then any others. */
  termsAt(index: number): TermValue[] {
    const { lua, state } = this;
    if (this.typeAt(index) !== LuaType.Table) throw this.unexpected('a table', index);
    const length = lua.lengthAt(state, index);
    const sequence: TermValue[] = [];
    const others: TermValue[] = [];
    for (lua._lua_pushnil(state); lua._lua_next(state, index) !== 0; lua._lua_settop(state, -2)) {
      const key = this.typeAt(-2) === LuaType.Number ? this.numberAt(-2) : 0;
      if (Number.isInteger(key) && key >= 1 && key <= length) sequence[key - 1] = this.termAt(-1);
      else others.push(this.termAt(-1));
    }
    return sequence.filter(() => true).concat(others);
  }

  push(value: HostValue): void {
    const { lua, state } = this;
    if (lua._lua_checkstack(state, 3) === 0) throw new ScriptFault('too many values');
    if (value === undefined) lua._lua_pushnil(state);
    else if (typeof value === 'number' || typeof value === 'bigint') lua.pushInteger(state, value);
    else if (value instanceof Float) lua._lua_pushnumber(state, value.value);
    else if (value === OPAQUE) lua.newUserdata(state, 0);
    else if (typeof value === 'boolean') lua._lua_pushboolean(state, Number(value));
    else if (typeof value === 'string') this.push(Buffer.from(value));
    else if (ArrayBuffer.isView(value))
      this.withBytes(value, (address) => lua._lua_pushlstring(state, address, value.length));
    else if (value instanceof Boxed) this.pushVal(termOfValue(this.terms, value.term));
    else if ('type' in value) this.pushVal(termOfValue(this.terms, value));
    else {
      lua._lua_createtable(state, value.length, 0);
      value.forEach((item, position) => {
        this.push(item);
        lua.setItem(state, -2, position + 1);
      });
    }
  }

  /** Puts the value at `index` into the registry. */
  keep(index: number, slot: Slot): void {
    this.lua._lua_pushvalue(this.state, index);
    this.lua.setItem(this.state, this.lua.registry, slot);
  }

  /** Lends `use` a copy of `bytes` in Lua's memory. */
  withBytes<Result>(bytes: Uint8Array, use: (address: number) => Result): Result {
    const address = this.lua._malloc(bytes.length + 1);
    if (address === 0) throw new ScriptFault('not enough memory');
    this.lua.HEAPU8.set(bytes, address);
    const result = use(address);
    this.lua._free(address);
    return result;
  }

  private pushVal(term: number): void {
    const { lua, state } = this;
    lua.getItem(state, lua.registry, Slot.Vals);
    lua.getItem(state, -1, term);
    if (this.typeAt(-1) === LuaType.Nil) {
      lua._lua_settop(state, -2);
      const address = lua.newUserdata(state, VAL_BYTES);
      lua.HEAP32[address >> 2] = term;
      lua.getItem(state, lua.registry, Slot.ValMetatable);
      lua._lua_setmetatable(state, -2);
      lua._lua_pushvalue(state, -1);
      lua.setItem(state, -3, term);
    }
    lua.remove(state, -2);
  }

  private unexpected(expected: string, index: number): ScriptFault {
    return new ScriptFault(`expected ${expected}, but got ${TYPE_NAMES[this.typeAt(index)] ?? 'nothing'}`);
  }
}
