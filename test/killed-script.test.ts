import { existsSync, statSync } from 'node:fs';
import { regatta, regattaUntil, scratchFolder } from './support/regatta';

const file = scratchFolder();
const script = (code) =>
  `#begin_lua\nlocal db = luasql.sqlite3():connect([[${file('stock.db')}]])\n${code}\n#end_lua.`;

test('a script that is killed in mid-transaction leaves its database unlocked, and as it was', async () => {
  // With so small a cache, the update reaches the file long before its commit.
  const writer = script(`
    db:execute([[CREATE TABLE stock AS
      WITH n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n LIMIT 500) SELECT 1 AS amount, '' AS note FROM n]])
    db:execute('PRAGMA cache_size = 1')
    db:setautocommit(false)
    db:execute('UPDATE stock SET amount = 2, note = zeroblob(2000)')
    io.stderr:write('updated\\n')
    db:execute('WITH n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT count(*) FROM n')`);
  await regattaUntil('gringo', writer, /updated/, (child) => child.kill('SIGKILL'));
  expect(existsSync(file('stock.db-journal'))).toBe(true);
  expect(statSync(file('stock.db')).size).toBeGreaterThan(500_000);

  const reader = script(`
    print(db:execute('INSERT INTO stock VALUES (1, NULL)'), db:execute('SELECT sum(amount) FROM stock'):fetch())
    print(db:execute('PRAGMA integrity_check'):fetch())`);
  expect(regatta('gringo --text', reader)).toEqual({ exit: 0, stdout: '1\t501\nok\n', stderr: '' });
});
