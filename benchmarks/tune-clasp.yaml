# For `regatta bench tune`: some of clasp's options, on our tight programs and CNF formulas.
version: 1
name: clasp, tuned
root: ../instances
instances:
  - { encoding: colouring/encoding.lp, instances: colouring/*.lp, ground: true }
  - { encoding: quasigroup/encoding.lp, instances: quasigroup/*.lp, ground: true }
  - '{random3,parity}/*.cnf'
solver: { command: 'clasp --stats --seed={seed} {files}', deterministic: true }
space:
  heuristic: [Berkmin, Vmtf, 'Vsids,{decay}']
  decay: { range: [80, 99] }
  berk-huang: { choices: [true, false], if: { heuristic: Berkmin } }
  restarts: ['L,{unit}', 'x,{unit},{growth}', 'D,100,0.7', 'no']
  unit: { range: [16, 1024], log: true }
  growth: { range: [1.1, 2.0] }
  sign-def: [asp, pos, neg]
  save-progress: [0, 1, 50]
  strengthen: [local, recursive]
  sat-prepro: ['no', 2]
budget: 20min
timeLimit: 10
seeds: 3
