import { copyFileSync, existsSync } from 'node:fs';
import { DatabaseSync } from '@photostructure/sqlite';
import { Stopped, UNLIMITED } from '@regatta/base';
import { scratchFolder } from '../../../test/support/regatta';
import { load } from './support';

const file = scratchFolder();
const connect = (path, wait = 'nil') => `local db = assert(luasql.sqlite3():connect([[${path}]], ${wait}))`;

/** What a script prints, and the warnings about it. */
async function run(code, dialect = 3, checkLimits = () => {}) {
  const warnings = [];
  const scripts = await load(code, { checkLimits, warn: (line) => warnings.push(line) }, dialect);
  scripts.close();
  return { output: scripts.output(), warnings };
}

test('LuaSQL keeps a table in a file from one run to the next', async () => {
  const code = `
    local db = require('luasql.sqlite3').sqlite3():connect([[${file('runs.db')}]])
    db:execute('CREATE TABLE IF NOT EXISTS runs (n UNIQUE, note)')
    local count = db:execute('SELECT count(*) FROM runs'):fetch()
    print(db:execute('INSERT INTO runs VALUES (' .. count .. ", '" .. db:escape("it's") .. "')"))
    print(db:execute('INSERT INTO runs VALUES (0, NULL)'))
    db:setautocommit(false)
    db:execute('DELETE FROM runs')
    db:rollback()
    local row = db:execute('SELECT n + 1, n + 1, NULL, note FROM runs ORDER BY n DESC'):fetch({}, 'na')
    print(row[1], type(row[2]), row[3], row.note, db:execute('SELECT * FROM runs WHERE 0'):fetch())`;
  for (const run of [1, 2]) {
    const scripts = await load(code);
    scripts.close();
    expect(scripts.output()).toBe(
      `1\nnil\tUNIQUE constraint failed: runs.n\n${run}\tnumber\tnil\tit's\tnil\n`,
    );
  }
});

test('a cursor tells the declared types of its columns', async () => {
  const { call, close } = await load(`function types()
    local db = luasql.sqlite3():connect(':memory:')
    db:execute('CREATE TABLE boats (name VARCHAR(20), length INTEGER)')
    local cursor = db:execute('SELECT length, 1 + 1, name FROM boats;')
    cursor:getcoltypes()
    local types = cursor:getcoltypes()
    return { types[1], tostring(types[2]), types[3] }
  end`);
  expect(call('types')).toEqual(['INTEGER', 'nil', 'VARCHAR(20)']);
  close();
});

test.each([
  [3, '9007199254740991\t9007199254740993\tstring\t2\t3\t8\n4500\n'],
  [5, '9007199254740991\t9007199254740993\tnumber\t2.0\t3\t8.0\n4500\n'],
])('values come back exactly in dialect %i', async (dialect, printed) => {
  const { output } = await run(
    `${connect(':memory:')}
    local largest, beyond, real, blob, power =
      db:execute('SELECT ' .. 9007199254740991 .. ", 9007199254740993, log(100), x'00ff00', pow(2, 3)"):fetch()
    print(largest, beyond, type(beyond), real, #blob, power)
    local count, cursor = 0, db:execute('WITH n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n LIMIT 4500) SELECT i FROM n')
    while cursor:fetch() == count + 1 do count = count + 1 end
    print(count)`,
    dialect,
  );
  expect(output).toBe(printed);
});

test('statements behind the first are not dropped in silence', async () => {
  const { warnings } = await run(`${connect(':memory:')}
    db:execute("CREATE TABLE logs (note DEFAULT ';'); -- nothing more")
    db:execute('SELECT 1; DROP TABLE logs')`);
  expect(warnings).toEqual([expect.stringMatching(/only the first statement.*: DROP TABLE logs$/)]);
});

describe('beside a second writer', () => {
  const otherWriter = (name) => {
    const other = new DatabaseSync(file(name));
    other.exec("CREATE TABLE crew (name); BEGIN IMMEDIATE; INSERT INTO crew VALUES ('theirs')");
    return other;
  };
  const namesIn = (database) => database.prepare('SELECT group_concat(name) AS names FROM crew').get().names;
  const INSERT = `print(db:execute("INSERT INTO crew VALUES ('ours')"))`;

  test('a script waits for the lock, and both rows are kept', async () => {
    const other = otherWriter('shared.db');
    // The limits are polled while a statement waits.
    let polls = 0;
    const commitLater = () => existsSync(file('connected')) && ++polls === 10 && other.exec('COMMIT');
    const code = `${connect(file('shared.db'), 60_000)} io.open([[${file('connected')}]], 'w') ${INSERT}`;
    expect(await run(code, 3, commitLater)).toEqual({ output: '1\n', warnings: [] });
    expect(namesIn(other)).toBe('theirs,ours');
    other.close();
  });

  test('a write that never gets the lock fails, with a warning', async () => {
    const other = otherWriter('held.db');
    expect(await run(`${connect(file('held.db'), 1)} ${INSERT}`)).toEqual({
      output: 'nil\tdatabase is locked\n',
      warnings: [expect.stringMatching(/held\.db: database is locked.*INSERT INTO crew/)],
    });
    other.exec('COMMIT');
    expect(namesIn(other)).toBe('theirs');
    other.close();
  });

  test("the script's own lock holds until it closes the connection", async () => {
    const other = otherWriter('ours.db');
    other.exec('COMMIT');
    const { call, close } = await load(
      `${connect(file('ours.db'))} db:setautocommit(false) ${INSERT} function leave() return db:close() end`,
      UNLIMITED,
    );
    expect(() => other.exec('DELETE FROM crew')).toThrow('database is locked');
    call('leave');
    other.exec("INSERT INTO crew VALUES ('later')");
    expect(namesIn(other)).toBe('theirs,later');
    other.close();
    close();
  });
});

test('rows that are only in a write-ahead log are read, and the log is folded in at the end', async () => {
  const other = new DatabaseSync(file('live.db'));
  other.exec('PRAGMA journal_mode = WAL; CREATE TABLE marks (n); INSERT INTO marks VALUES (7)');
  for (const suffix of ['', '-wal']) copyFileSync(file(`live.db${suffix}`), file(`copy.db${suffix}`));
  other.close();
  const { output } = await run(`${connect(file('copy.db'))}
    db:execute('INSERT INTO marks VALUES (8)')
    print(db:execute('SELECT sum(n) FROM marks'):fetch())`);
  expect([output, existsSync(file('copy.db-wal'))]).toEqual(['15\n', false]);
});

test('a limit stops a query that never gives a row', async () => {
  const endless = 'WITH n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT count(*) FROM n';
  let polls = 0;
  const checkLimits = () => {
    if (existsSync(file('querying')) && ++polls === 5) throw new Stopped('time');
  };
  const code = `${connect(':memory:')} io.open([[${file('querying')}]], 'w') db:execute('${endless}')`;
  await expect(run(code, 3, checkLimits)).rejects.toBeInstanceOf(Stopped);
});
