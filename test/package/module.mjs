import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { solve } from 'regatta';

const options = { models: 0, threads: 2, headStart: 0, allowScripts: true };
const { answers, stats } = await solve(readFileSync('script.lp', 'utf8'), options);
assert.equal(answers.length, 8);
assert.equal(stats.lanes.length, 2);

const inLua54 = await solve('#script (lua) function half() return 7 // 2 end #end. p(@half()).', options);
assert.deepEqual(inLua54.answers[0].atoms, ['p(3)']);
