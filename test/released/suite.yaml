version: 1
name: released
root: instances
instances:
  - '*.cnf'
  - { instances: prices.opb, family: prices, expected: 3 }
  - { encoding: pick.lp, constants: { n: [3] }, ground: true, expected: [1, 7] }
expected: { yes.cnf: SAT, no.cnf: UNSAT }
solvers:
  grid: { options: --restarts=256, matrix: { heuristic: [Vmtf, ~] } }
  pair: { threads: 2, options: [--deterministic] }
  outside: { command: '{regatta} clasp --stats --seed={seed} {files}', deterministic: true }
timeLimit: 2min
memoryLimit: 1GB
seeds: [7]
repeats: 1
