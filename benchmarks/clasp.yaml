# Regatta and clasp on the same formulas and ground programs.
version: 1
name: Regatta and clasp
root: ../instances
instances:
  - { encoding: colouring/encoding.lp, instances: colouring/*.lp, ground: true }
  - { encoding: quasigroup/encoding.lp, instances: quasigroup/*.lp, ground: true }
  - { encoding: circuit/encoding.lp, instances: circuit/*.lp, ground: true }
  - { encoding: tour/encoding.lp, instances: tour/*.lp, ground: true }
  - '*/[0-9]*.{cnf,wcnf,opb}'
solvers:
  Regatta, 1 thread: { threads: 1 }
  Regatta, 2 threads: { threads: 2 }
  clasp, 1 thread: { command: 'clasp --stats {files}', deterministic: true }
  clasp, 2 threads: { command: 'clasp --stats --parallel-mode={threads} {files}', threads: 2 }
timeLimit: 20
memoryLimit: 2GB
