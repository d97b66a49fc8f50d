# CNF formulas of the SAT competitions. README.md credits their sources.
version: 1
name: Contest, sat
timeLimit: 20
solvers:
  regatta: { threads: 1 }
  regatta, 2 threads: { threads: 2 }
  clasp: { command: 'clasp {files}' }
  cadical: { command: 'cadical -q {files}' }
instances:
  - family: '2021'
    from: https://raw.githubusercontent.com/shnarazk/SAT-bench/940fbba63701cb14e0720b5902a580cecebf7aca/SC21/
    instances:
      - url: toughsat_factoring_895s.cnf
        sha256: f57732c5d10b02c4afc62f7d06c14c6187cde80ae95239f3eaa29d395c25e449
      - url: dist4.c.cnf
        sha256: f868579fccbefe29b9444897f913900329b78900b6a59eb608516e68cd725c50
      - url: p01_lb_05.cnf
        sha256: 96652229895c8d31837208d28ecf7ae60e035ac9d5ca15a3623895593264d50f
  - family: '2015'
    from: https://raw.githubusercontent.com/shnarazk/SAT-bench/940fbba63701cb14e0720b5902a580cecebf7aca/SatRace2015/
    instances:
      - url: 44bits_11.dimacs.cnf
        sha256: 8b743e82f42d750527ea0086f7eac97ab15127deba1354ac0369d28586fa49ac
  - family: '2015'
    from: https://raw.githubusercontent.com/sarsko/CreuSAT/0758fe729d52d8289f3db3508940662e2969ec97/tests/2015/
    instances:
      - url: 32bits_11.dimacs.cnf
        sha256: 9b6d30783841d15cde1a74928b4ce1442fac2befd6a4bd424e14f4d63e710b7a
  - family: termination
    from: https://raw.githubusercontent.com/sarsko/CreuSAT/0758fe729d52d8289f3db3508940662e2969ec97/tests/mfleury/SAT-2009-preprocessed/easy/sat/
    instances:
      - url: AProVE09-03.cnf
        sha256: 7a2280eae4533f1182b2aa68d104c83a955dfec2b824f23219a621a65a4b6c53
      - url: AProVE09-25.cnf
        sha256: 3d57ffe06a831eb4ff40608a295008ef38000a7bda31c4c9a74995663d54b664
      - url: AProVE09-15.cnf
        sha256: 44101709039e18122394f668a8a49ce9ca2492fa9621bf31cd2f1898d1da6778
  - family: verification
    from: https://raw.githubusercontent.com/sarsko/CreuSAT/0758fe729d52d8289f3db3508940662e2969ec97/tests/mfleury/SAT-2009-preprocessed/easy/unsat/
    instances:
      - url: cmu-bmc-barrel6.cnf
        sha256: a1d7f03da95207c61138173654510d852a032e88aba92992e08b7036504b660f
      - url: een-tip-uns-nusmv-t5.B.cnf
        sha256: fe3d34f55056a5ff121ab0bf17e7b8f6a0fa5be7a82a3fd072a31482b98d4766
      - url: manol-pipe-g6bi.cnf
        sha256: 1137c810fa3810c0ccbdc3ea3409a6cc780f2f0497afb56bcac0b1e2c702e1c5
  - family: various
    from: https://raw.githubusercontent.com/sarsko/CreuSAT/0758fe729d52d8289f3db3508940662e2969ec97/tests/cnf-hard/
    instances:
      - url: grieu-vmpc-s05-24s.cnf
        sha256: e13f60a6b9d023f02dcc3b76ff8accb67bebce9aee6da8447dcd7fbd96138072
  - family: random
    from: https://raw.githubusercontent.com/shnarazk/SAT-bench/940fbba63701cb14e0720b5902a580cecebf7aca/SAT09/RANDOM/MEDIUM/3SAT/SATISFIABLE/380/
    instances:
      - url: unif-k3-r4.25-v380-c1615-S1841979702-078.cnf
        sha256: 29b3bdb033e3456b28ca9d00c8efb1d4897aa0f0b4a2e66a64818a694fa829b2
