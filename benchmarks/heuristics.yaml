# The decision heuristics of the gringo and clasp guide, beside the default search.
version: 1
root: ../instances
instances:
  - { encoding: colouring/encoding.lp, instances: colouring/*.lp }
  - { encoding: quasigroup/encoding.lp, instances: quasigroup/*.lp }
  - { encoding: circuit/encoding.lp, instances: circuit/*.lp }
  - { encoding: tour/encoding.lp, instances: tour/*.lp }
  - '*/[0-9]*.{cnf,wcnf,opb}'
solvers:
  default: {}
  guide: { matrix: { heuristic: [Berkmin, Vmtf, Vsids, Unit, None] } }
timeLimit: 10
memoryLimit: 2GB
