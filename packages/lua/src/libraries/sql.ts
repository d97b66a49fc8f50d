import type { RunContext } from '@regatta/base';
import type * as Sqlite from 'node-sqlite3-wasm';
import type { Library } from '../machine';
import { type HostValue, ScriptFault } from '../stack';
import { orProblem } from './or-problem';

/** The driver gives rows as objects, which lose columns of equal name. These, its own methods, read them by position. */
interface PositionalStatement {
  _getColumnNames(): string[];
  _step(): boolean;
  _getRow(keys: number[], expand: false): Record<number, Sqlite.SQLiteValue>;
}

const CODE = `
local host = ...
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

function Environment:connect(path)
  open(self, 'environment')
  local handle, problem = host.connect(path)
  if not handle then return nil, problem end
  return setmetatable({ handle = handle }, Connection)
end

function Connection:execute(sql)
  local result, rows = host.execute(open(self, 'connection').handle, sql)
  if result == nil then return nil, rows end
  if type(result) == 'number' then return result end
  return setmetatable({ connection = self, sql = sql, names = result, rows = rows, position = 0 }, Cursor)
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

function Cursor:getcoltypes()
  return host.types(open(open(self, 'cursor').connection, 'connection').handle, self.sql)
end

luasql = { sqlite3 = function() return setmetatable({}, Environment) end }
package.loaded['luasql.sqlite3'] = luasql`;

/** LuaSQL's `sqlite3` driver. A query is read to its end at once, so no cursor keeps the file locked. */
export class SqlLibrary implements Library {
  readonly code = CODE;
  private readonly connections: Sqlite.Database[] = [];

  readonly functions: Library['functions'] = {
    connect: (stack) => {
      const path = stack.textAt(1);
      return orProblem(() => [this.connections.push(new this.sqlite.Database(path)) - 1]);
    },
    execute: (stack) => {
      const [database, sql] = [this.connectionAt(stack.numberAt(1)), stack.textAt(2)];
      return orProblem(() => this.execute(database, sql));
    },
    types: (stack) => {
      const [database, sql] = [this.connectionAt(stack.numberAt(1)), stack.textAt(2)];
      return orProblem(() => [declaredTypes(database, sql)]);
    },
    disconnect: (stack) => {
      this.connectionAt(stack.numberAt(1)).close();
      return [];
    },
  };

  constructor(
    private readonly sqlite: typeof Sqlite,
    private readonly context: RunContext,
  ) {}

  close(): void {
    for (const database of this.connections) if (database.isOpen) database.close();
  }

  private connectionAt(handle: number): Sqlite.Database {
    const database = this.connections.at(handle);
    if (!database?.isOpen) throw new ScriptFault('LuaSQL: connection is closed');
    return database;
  }

  /** Gives the number of changed rows, or else the names of the columns and the rows. */
  private execute(database: Sqlite.Database, sql: string): HostValue[] {
    const statement = database.prepare(sql);
    try {
      const positional = statement as unknown as PositionalStatement;
      const names = positional._getColumnNames();
      if (names.length === 0) return [statement.run().changes];
      const columns = [...names.keys()];
      const rows: HostValue[] = [];
      while (positional._step()) {
        this.context.checkLimits();
        const row = Object.values(positional._getRow(columns, false));
        rows.push(row.map((value) => (typeof value === 'bigint' ? Number(value) : (value ?? undefined))));
      }
      return [names, rows];
    } finally {
      // After a failed step this throws that step's error once more.
      statement.finalize();
    }
  }
}

/** The driver does not tell the declared types of a query's columns, but SQLite tells those of a view's. */
function declaredTypes(database: Sqlite.Database, query: string): HostValue[] {
  database.run(`CREATE TEMP VIEW regatta_column_types AS ${query}`);
  try {
    const columns = database.all('PRAGMA temp.table_info(regatta_column_types)');
    return columns.map(({ type }) => (type as string) || undefined);
  } finally {
    database.run('DROP VIEW temp.regatta_column_types');
  }
}
