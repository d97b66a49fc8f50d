# What .ci/gate compares with benchmarks/baseline. Every instance ends in a proof, whose size depends
# less on luck than the search for one answer does. The expected results are those of clasp and clingo.
version: 1
root: ../instances
instances:
  - { encoding: colouring/encoding.lp, instances: 'colouring/{110,140}.lp', expected: UNSAT }
  - { encoding: tour/encoding.lp, instances: 'tour/{9,10}.lp' }
  - { encoding: examples/sailing.lp, constants: { n: 10, horizon: 28 }, expected: UNSAT }
  - { instances: ['random3/{175,220}.cnf', parity/24.cnf, 'split/{22,24}.opb'], expected: UNSAT }
  - maxcut/24.wcnf
  - knapsack/22.opb
expected: { tour/9.lp: 290, tour/10.lp: 394, maxcut/24.wcnf: 29, knapsack/22.opb: -857 }
solvers:
  one lane: { threads: 1 }
  two lanes: { threads: 2, options: --deterministic }
seeds: 3
timeLimit: 60
