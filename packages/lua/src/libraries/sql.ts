import type { RunContext } from '@regatta/base';
import type { Library } from '../interpreter/machine';
import { Float, type HostValue } from '../interpreter/stack';
import { SqliteClient, SqlProblem } from '../sqlite/client';
import type { Rows, SqlValue } from '../sqlite/protocol';

const LOCK_WAIT_MILLISECONDS = 5000;
const LONGEST_WAIT = 2 ** 31 - 1;
/** The failures that are no fault of the statement. */
const UNFORESEEN =
  /^(database is locked|database or disk is full|disk I\/O error|attempt to write a readonly)/;

const CODE = `
local host, unpack = ..., unpack
local Environment, Connection, Cursor = {}, {}, {}
for _, class in ipairs { Environment, Connection, Cursor } do class.__index = class end

local function close(self)
  local wasOpen = not self.closed
  self.closed = true
  return wasOpen
end
local function open(self, what)
  if self.closed then error('LuaSQL: ' .. what .. ' is closed', 3) end
  return self
end
Environment.close, Cursor.close = close, close

function Environment:connect(path, lockWait)
  open(self, 'environment')
  local handle, problem = host.connect(path, lockWait or ${LOCK_WAIT_MILLISECONDS})
  if not handle then return nil, problem end
  return setmetatable({ handle = handle }, Connection)
end

function Connection:execute(sql)
  local result, rows, types = host.execute(open(self, 'connection').handle, sql)
  if result == nil then return nil, rows end
  if type(result) == 'number' then return result end
  return setmetatable({ names = result, types = types, rows = rows, position = 0 }, Cursor)
end

local function finish(self, verb)
  local done, problem = self:execute(verb)
  if self.manual then self:execute('BEGIN') end
  return done and true, problem
end
function Connection:commit() return finish(self, 'COMMIT') end
function Connection:rollback() return finish(self, 'ROLLBACK') end

function Connection:setautocommit(automatic)
  self.manual = not automatic
  self:execute(automatic and 'ROLLBACK' or 'BEGIN')
  return true
end

function Connection:escape(text) return (string.gsub(text, "'", "''")) end
function Connection:getlastautoid() return self:execute('SELECT last_insert_rowid()'):fetch() end

function Connection:close()
  if not self.closed then host.disconnect(self.handle) end
  return close(self)
end

function Cursor:fetch(target, mode)
  self.position = open(self, 'cursor').position + 1
  local row = self.rows[self.position]
  if not row then return nil end
  if not target then return unpack(row, 1, #self.names) end
  mode = mode or 'n'
  for column, name in ipairs(self.names) do
    if mode:find('n') then target[column] = row[column] end
    if mode:find('a') then target[name] = row[column] end
  end
  return target
end

function Cursor:getcolnames() return { unpack(open(self, 'cursor').names) } end
function Cursor:getcoltypes() return { unpack(open(self, 'cursor').types, 1, #self.names) } end

luasql = { sqlite3 = function() return setmetatable({}, Environment) end }
package.loaded['luasql.sqlite3'] = luasql`;

/** LuaSQL's `sqlite3` driver. A query is read to its end at once, so no cursor keeps the file locked. */
export class SqlLibrary implements Library {
  readonly code = CODE;
  /** The file of each open connection. */
  private readonly paths = new Map<number, string>();
  private client: SqliteClient | undefined;

  readonly functions: Library['functions'] = {
    connect: (stack) => orProblem(() => [this.connect(stack.textAt(1), stack.numberAt(2))]),
    execute: (stack) => orProblem(() => this.execute(stack.numberAt(1), stack.textAt(2))),
    disconnect: (stack) =>
      orProblem(() => {
        this.paths.delete(stack.numberAt(1));
        this.sqlite.call('disconnect', stack.numberAt(1));
        return [];
      }),
  };

  constructor(
    private readonly context: RunContext,
    /** Whether this Lua has 64-bit integers. */
    private readonly hasIntegers: boolean,
  ) {}

  close(): void {
    this.client?.close(this.paths.keys());
  }

  private get sqlite(): SqliteClient {
    return (this.client ??= new SqliteClient(this.context));
  }

  private connect(path: string, lockWait: number): number {
    const connection = this.sqlite.call(
      'connect',
      path,
      Math.min(Math.max(0, Math.ceil(lockWait)), LONGEST_WAIT),
    );
    this.paths.set(connection, path);
    return connection;
  }

  /** Gives the number of changed rows, or else the names of the columns, the rows and the columns' types. */
  private execute(connection: number, sql: string): HostValue[] {
    try {
      const outcome = this.sqlite.call('execute', connection, sql);
      const { columns, changes, rest } = outcome;
      if (rest) this.warn(connection, 'execute runs only the first statement', rest);
      if (columns.length === 0) return [changes];
      const rows: HostValue[] = [];
      for (let batch: Rows = outcome; ; batch = this.sqlite.call('more')) {
        for (const row of batch.rows) rows.push(row.map((value) => this.luaValue(value)));
        if (!batch.hasMore) break;
      }
      return [columns.map(({ name }) => name), rows, columns.map(({ type }) => type ?? undefined)];
    } catch (thrown) {
      // Scripts rarely look at the result of a write, or take any failure for a duplicate row.
      if (thrown instanceof SqlProblem && UNFORESEEN.test(thrown.message))
        this.warn(connection, thrown.message, sql);
      throw thrown;
    }
  }

  /** An integer that this Lua would round comes as its digits. */
  private luaValue(value: SqlValue): HostValue {
    if (typeof value === 'number') return new Float(value);
    if (typeof value !== 'bigint') return value ?? undefined;
    return this.hasIntegers || Number.isSafeInteger(Number(value)) ? value : String(value);
  }

  private warn(connection: number, cause: string, sql: string): void {
    const excerpt = sql.slice(0, 160).trim().replace(/\s+/g, ' ');
    this.context.warn(`% warning: ${this.paths.get(connection)}: ${cause}, so this was not run: ${excerpt}`);
  }
}

/** The results of `work`, or `nil` and a message, which is how LuaSQL reports a failure. */
function orProblem(work: () => HostValue[]): HostValue[] {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof SqlProblem) return [undefined, thrown.message];
    throw thrown;
  }
}
