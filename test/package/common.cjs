const assert = require('node:assert/strict');
const { solve } = require('regatta');

process.exitCode = 1;
solve({ clauses: [[1], [-1, 2]] }, { threads: 2, headStart: 0 }).then(({ answers }) => {
  assert.deepEqual(answers[0].terms, [1, 2]);
  process.exitCode = 0;
});
