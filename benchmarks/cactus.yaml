# A part of clasp.yaml, short enough to run whenever the README's plot is drawn.
version: 1
name: Regatta and clasp
root: ../instances
instances:
  - { encoding: colouring/encoding.lp, instances: 'colouring/{110,140,160}.lp', ground: true }
  - { encoding: quasigroup/encoding.lp, instances: 'quasigroup/{28,30,32}.lp', ground: true }
  - { encoding: circuit/encoding.lp, instances: 'circuit/{10,14,18}.lp', ground: true }
  - { encoding: tour/encoding.lp, instances: 'tour/{9,11,12}.lp', ground: true }
  - random3/{175,220,240}.cnf
  - parity/{24,28,32}.cnf
  - maxcut/{22,26,28}.wcnf
  - knapsack/{22,26,27}.opb
  - split/{22,26,27}.opb
solvers:
  Regatta, 1 thread: { threads: 1 }
  Regatta, 2 threads: { threads: 2 }
  clasp, 1 thread: { command: 'clasp --stats {files}', deterministic: true }
  clasp, 2 threads: { command: 'clasp --stats --parallel-mode={threads} {files}', threads: 2 }
timeLimit: 3
memoryLimit: 2GB
