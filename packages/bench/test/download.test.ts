import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fetchFiles, readSuite } from '../src';
import { bench, fakes, judgedRuns, scratch, suiteOf, UNSATISFIABLE } from './scratch';

const sha256 = createHash('sha256').update(UNSATISFIABLE).digest('hex');
const requests = [];
const server = createServer(({ url }, response) => {
  requests.push(url);
  if (url === '/moved.cnf') response.writeHead(302, { location: '/set/a%20b.cnf' }).end();
  else if (url === '/set/a%20b.cnf') response.end(UNSATISFIABLE);
  else if (url === '/other.cnf') response.end('c something else');
  else if (url === '/cut.cnf')
    response.writeHead(200, { 'content-length': 99 }).write('c', () => response.destroy());
  else response.writeHead(404).end();
});
let from;
beforeAll(async () => {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  from = `http://127.0.0.1:${server.address().port}`;
});
beforeEach(() => (requests.length = 0));
afterAll(() => server.close().closeAllConnections());

function suiteNaming(instances, files = {}) {
  const folder = scratch({ ...files, 's.yaml': suiteOf(fakes('honest'), { instances }) });
  return { root: folder, ...readSuite(join(folder, 's.yaml'), join(folder, 'cache')) };
}

test('a file is downloaded once, and again if the cache is damaged', async () => {
  const { plan, downloads } = suiteNaming([{ url: `${from}/set/a b.cnf`, sha256 }]);
  expect(plan.instances).toMatchObject([
    { name: 'a b.cnf', family: 'set', files: [`${from}/set/a%20b.cnf`] },
  ]);
  await fetchFiles(downloads, {});
  await fetchFiles(downloads, {});
  expect(requests).toHaveLength(1);
  writeFileSync(downloads[0].path, 'damaged');
  await fetchFiles(downloads, {});
  expect([requests.length, readFileSync(downloads[0].path, 'utf8')]).toEqual([2, UNSATISFIABLE]);
});

test('a redirection is followed', async () => {
  await fetchFiles(suiteNaming([{ from, instances: { url: 'moved.cnf', sha256 } }]).downloads, {});
  expect(requests).toEqual(['/moved.cnf', '/set/a%20b.cnf']);
});

test.each([
  ['other.cnf', `not ${sha256}`],
  ['missing.cnf', '404'],
  ['cut.cnf', 'closed'],
])('%s is refused with its line, and leaves nothing in the cache', async (url, cause) => {
  const { root, downloads } = suiteNaming([{ from, instances: { url, sha256 } }]);
  await expect(fetchFiles(downloads, {})).rejects.toThrow(
    new RegExp(`s\\.yaml:1:\\d+: cannot get .*${cause}`),
  );
  expect(readdirSync(join(root, 'cache', sha256))).toEqual([]);
});

test('a local folder stands in for the server, whatever its files are called', () => {
  const { root } = suiteNaming([{ url: `${from}/a.cnf`, sha256 }], {
    'old/a.cnf': 'c another',
    'mine/deep/renamed': UNSATISFIABLE,
  });
  const runFrom = (place) => bench(root, 'run', 's.yaml', '--out=out', '--cache=cache', `--from=${place}`);
  expect(runFrom('old')).toMatchObject({ exit: 1, stderr: expect.stringContaining('no file in old has') });
  expect(runFrom('mine').exit).toBe(0);
  expect(judgedRuns(root)).toMatchObject([{ instance: 'a.cnf', verdict: 'UNSAT' }]);
});

test.each([
  [() => ({ url: `${from}/a.cnf` }), "needs 'url' and 'sha256'"],
  [() => ({ url: `${from}/a.cnf`, sha256: 'abc' }), '64 hexadecimal digits'],
  [() => ({ url: 'a.cnf', sha256 }), 'http or https'],
  [() => ({ url: `${from}/set/`, sha256 }), 'address of a file'],
  [() => `${from}/a.cnf`, 'write an address as'],
  [() => ({ from, instances: 's.yaml' }), "no file here has a 'url'"],
])('a faulty address is refused: %#', (item, cause) => {
  expect(() => suiteNaming([item()])).toThrow(cause);
});

test("a file's name cannot lead out of the cache", () => {
  const { root, downloads } = suiteNaming([{ url: `${from}/..%2F..%2Fa.cnf`, sha256 }]);
  expect(downloads[0].path).toBe(join(root, 'cache', sha256, '.._.._a.cnf'));
});
