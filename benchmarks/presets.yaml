# clasp's six presets, on Regatta and on clasp. preset-agreement.ts compares the two rankings.
version: 1
name: Presets
root: ../instances
timeLimit: 3
solvers:
  regatta: { threads: 1, matrix: { configuration: [frumpy, jumpy, tweety, handy, crafty, trendy] } }
  clasp:
    command: 'clasp --stats {files}'
    deterministic: true
    matrix: { configuration: [frumpy, jumpy, tweety, handy, crafty, trendy] }
instances:
  # The three smallest of each generated family.
  - { encoding: colouring/encoding.lp, instances: 'colouring/{110,130,140}.lp', ground: true }
  - { encoding: quasigroup/encoding.lp, instances: 'quasigroup/{28,30,32}.lp', ground: true }
  - { encoding: circuit/encoding.lp, instances: 'circuit/{10,12,14}.lp', ground: true }
  - { encoding: tour/encoding.lp, instances: 'tour/{9,10,11}.lp', ground: true }
  - 'random3/{175,210,220}.cnf'
  - 'parity/{24,28,30}.cnf'
  - 'maxcut/{22,24,26}.wcnf'
  - '{knapsack,split}/{22,24,26}.opb'
  # The first of each family in contest/asp.yaml, but for three that ground to over 10 MB. contest/README.md has the credits.
  - family: still-life
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/ConnectedMaximim-densityStillLife/
    encoding:
      url: encoding.asp
      sha256: cf468afc2e07c0bd0d16281449e69ad4bc9bbe1874f71708657e8eb9c7c99ccc
    ground: true
    instances:
      - url: instances/007-still_live_3-9-1.asp
        sha256: f6ecc509051b7443ff843d0e0519c4f91ef98bb0cda4503f317bf13bb7691d4d
  - family: crossing-minimization
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/CrossingMinimization/
    encoding:
      url: encoding.asp
      sha256: 7ea2a45b0a2b535b57dbee63f759462cf187eb7de1b4f5ba7a52180fd7f2f049
    ground: true
    instances:
      - url: instances/0002-crossing_minimization-9-0.asp
        sha256: 85f87768a04dfa8909410e2db0ad6ada8733d6a613473993093e2d2a9af06130
  - family: graceful-graphs
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/GracefulGraphs/
    encoding:
      url: encoding.asp
      sha256: 07468ee02035239db18c1557cf0087e134e426ab3c88ee9a791060209a5f828b
    ground: true
    instances:
      - url: instances/0004-double_cone_6-18-1.asp
        sha256: 0b68c1d7087c5f3749af90eb35bffe94cccf5077882d438e0312b5039a58198a
  - family: graph-colouring
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/GraphColouring/
    encoding:
      url: encoding.asp
      sha256: d45e4e4027dc4b5d9e1656d4d0dbeabad44841402ad55fd24a5189ddcba4f90d
    ground: true
    instances:
      - url: instances/0006-graph_colouring-125-0.asp
        sha256: 9ff780c34431b28e744a4832d61e1ca23a25a71c62aa62ef139b84d7f203936b
  - family: labyrinth
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/Labyrinth/
    encoding:
      url: encoding.asp
      sha256: 0c93bd0e2412b65ec776fc74ada38da59f650a5b9c44facd05996522dbe2bc94
    ground: true
    instances:
      - url: instances/0010-labyrinth-13-0.asp
        sha256: 4261b88db7f9391d9fbfb8aee5f213c8bd35a95e60d4fcc1550da9ab1575a3eb
  - family: nomistery
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/Nomistery/
    encoding:
      url: encoding.asp
      sha256: 91cd51bc526537776a11ee8825caf158dfc566c4b4c1e4f1875205d27606fc98
    ground: true
    instances:
      - url: instances/0009-nomystery-63-0.asp
        sha256: 0841c257c9ce00d07bedaec38cfdace06b6bc8058fb7f20cb5e1049607299329
  - family: qualitative-spatial-reasoning
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/QualitativeSpatialReasoning/
    encoding:
      url: encoding.asp
      sha256: 7dc63e55aa25cd1bf860d4b72457f46a79697960c6a804e271d65032e9ffcafe
    ground: true
    instances:
      - url: instances/0006-ia_dsj-0-0.asp
        sha256: 8a95a4bb293d67a3ec9803963fcd1db521742ffc154dfef7efb63cb5c0c410cb
  - family: sokoban
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/Sokoban/
    encoding:
      url: encoding.asp
      sha256: 10d3dc5ae0e20ab8c0cf21ce84afefbbbaa3739b6eb9f5ed19e196c60e9a7964
    ground: true
    instances:
      - url: instances/0312-sokoban-27-1.asp
        sha256: 73636813d5363eca616755859c4ab2b270b52a67256f2b2e70c01be5427acc8e
  - family: steiner-tree
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/SteinerTree/
    encoding:
      url: encoding.asp
      sha256: a492c11517fadc7a61c073972559d14ad27b789a40c461df4ce16b419fb425c9
    ground: true
    instances:
      - url: instances/fixed-instance26-0-0-399-0.asp
        sha256: 420445fdb413ac723a7ad102ac2b1ce08aa199d9800ebe7ab43ff7bae62b345d
  - family: valves-location-problem
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/ValvesLocationProblem/
    encoding:
      url: encoding.asp
      sha256: e6a33e892495c4ef51e3ffedf15344a59cbfbc65acdebe6d1071973cbe701d13
    ground: true
    instances:
      - url: instances/0015-ValvesLocationProblem-166-0.asp
        sha256: 2192d9b9715fc5e82c88b74e49c0dfa5a7b78519b97e539161a84c43cba39eac
  - family: visit-all
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/Visit-all/
    encoding:
      url: encoding.asp
      sha256: d9e439b9d8186a93becab9a83731c7fb78bde5e68e90cffb149a79e209b33a8a
    ground: true
    instances:
      - url: instances/0051-visitall-42-1.asp
        sha256: 401970fc9de84b6187e7e44dd7a6a0cbf4451fe408e75affe2dbbd39a9adb2a2
  - family: bayesian-nl
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2017/BayesianNL/
    encoding:
      url: encoding.asp
      sha256: 4365211e0383b21f76206594795aed09cd3a7d40130652fda72a374b6b0a0eea
    ground: true
    instances:
      - url: instances/001-water-100-bic.lp
        sha256: 1fe9474415a4dd58e2ebab7a77b4c457bf0df798c33fe2a6c17c3f8a6273903a
  - family: supertree
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2017/Supertree/
    encoding:
      url: encoding.asp
      sha256: 5836cd02593d59458fa14611c9c0d5e5f078fab38a6fb310efa1853a24fa10e2
    ground: true
    instances:
      - url: instances/004-superproj-17-mut-06.lp
        sha256: 62bba222c1cedb20b0666c79cde22278063408273b30a9d8a423105f1ae9539a
