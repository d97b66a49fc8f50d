// `npm start`: solves the user's files, from the folder where they typed it, or else one of our examples.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const pathOf = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const given = process.argv.slice(2);
const args = given.length > 0 ? given : [pathOf('instances/examples/tour.lp')];

// Ctrl-C reaches the solver too, which prints its best answer before it ends.
process.on('SIGINT', () => {});
const options = { stdio: 'inherit', cwd: process.env.INIT_CWD };
process.exitCode = spawnSync(process.execPath, [pathOf('dist/regatta.cjs'), ...args], options).status ?? 1;
