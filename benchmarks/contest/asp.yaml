# Logic programs of the ASP competitions, solved from their text. README.md credits their sources.
version: 1
name: Contest, asp
timeLimit: 20
solvers:
  Regatta: { threads: 1, options: --dialect=5 }
  Regatta, 2 threads: { threads: 2, options: --dialect=5 }
  clingo 5.4: { command: 'clingo {files}' }
  clingo 5.4, 2 threads: { command: 'clingo --parallel-mode={threads} {files}', threads: 2 }
  clingo 5.8: { command: 'clingo58 {files}' }
instances:
  - family: still-life
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/ConnectedMaximim-densityStillLife/
    encoding:
      url: encoding.asp
      sha256: cf468afc2e07c0bd0d16281449e69ad4bc9bbe1874f71708657e8eb9c7c99ccc
    instances:
      - url: instances/007-still_live_3-9-1.asp
        sha256: f6ecc509051b7443ff843d0e0519c4f91ef98bb0cda4503f317bf13bb7691d4d
      - url: instances/003-still_live_4-9-1.asp
        sha256: 03a0a78a4100574661c5d39c4774f933172d8b83abd9c5dd5516dbe32258ade6
      - url: instances/078-still_live_28-12-1.asp
        sha256: f99bd2053289909a25ee8d93954563e09558e9dc1c35defdec36f310c5f188f1
  - family: crossing-minimization
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/CrossingMinimization/
    encoding:
      url: encoding.asp
      sha256: 7ea2a45b0a2b535b57dbee63f759462cf187eb7de1b4f5ba7a52180fd7f2f049
    instances:
      - url: instances/0002-crossing_minimization-9-0.asp
        sha256: 85f87768a04dfa8909410e2db0ad6ada8733d6a613473993093e2d2a9af06130
      - url: instances/0030-crossing_minimization-8-0.asp
        sha256: 0be2db79fb235c882f60781180e77139721d76952aa6a0fc9829c5451c0c0a95
      - url: instances/0029-crossing_minimization-8-0.asp
        sha256: 08888335f3be41f2d516e5e6e77c20364a79b8d41f799c2dfcc41edc9bab911b
  - family: graceful-graphs
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/GracefulGraphs/
    encoding:
      url: encoding.asp
      sha256: 07468ee02035239db18c1557cf0087e134e426ab3c88ee9a791060209a5f828b
    instances:
      - url: instances/0004-double_cone_6-18-1.asp
        sha256: 0b68c1d7087c5f3749af90eb35bffe94cccf5077882d438e0312b5039a58198a
      - url: instances/0001-quadruple_cone_5-25-1.asp
        sha256: 4a0c68fecc40fbb43a0ccf1b02a590efda5dac94b9d067023d394af6538b5e99
      - url: instances/0050-prism_7_3-35-1.asp
        sha256: c1457358cea6f5a240486ffc15c0eba5871b8105b31c9e7692a93377123fab6c
  - family: graph-colouring
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/GraphColouring/
    encoding:
      url: encoding.asp
      sha256: d45e4e4027dc4b5d9e1656d4d0dbeabad44841402ad55fd24a5189ddcba4f90d
    instances:
      - url: instances/0006-graph_colouring-125-0.asp
        sha256: 9ff780c34431b28e744a4832d61e1ca23a25a71c62aa62ef139b84d7f203936b
      - url: instances/0012-graph_colouring-130-0.asp
        sha256: f0b3e4fb666778537df68259de04dc2c9ea1ce1c640caa9f4df7e3c792374d63
      - url: instances/0038-graph_colouring-140-0.asp
        sha256: 1085db6966454f67cc6a40550792fdd63fb57c5075007a87a0f1dc2de39186a0
  - family: incremental-scheduling
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/IncrementalScheduling/
    encoding:
      url: encoding.asp
      sha256: d5e6edc45f8755b92b91af1ba1361dbdeeb50684112993542b3749d4aae7d59b
    instances:
      - url: instances/0005-incremental_scheduling-12000-0.asp
        sha256: 6d1fa3076e474542d3bfc1694d6bbfc8e9a14b2477fafe589e3ecb83899af3e8
      - url: instances/0013-incremental_scheduling-12610-0.asp
        sha256: d8fa885afba801c79f85521974bcf33568903871e1834bd7ebb6c805252fe745
      - url: instances/0103-incremental_scheduling-18468-0.asp
        sha256: 1dcc20a5f3a3a7c276513c15f1a9ed440a0fed1fa470bf7df03f75a0fe8790af
  - family: knight-tour-with-holes
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/KnightTourWithHoles/
    encoding:
      url: encoding.asp
      sha256: 155499718c97b217cc86bef2e6721e9ba7f5df7d00b45acc7abbde8076decfa1
    instances:
      - url: instances/117-knight_tour-55-0.asp
        sha256: ddbd51dc0ac9bbe73f74652bd8eb5418ec157cdb96434b77e0025fa3b2ab57e8
      - url: instances/318-knightTour_58_1.asp
        sha256: 690a39cc952201baaeca561d2c9d95b5cb807c7a4695365a4308b4463d31fed6
      - url: instances/44-knight_tour-40-0.asp
        sha256: 69c7695c85626bbd9e9fd54ab0af6a8970ed7f6a9154019b8063e89f18d5181e
  - family: labyrinth
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/Labyrinth/
    encoding:
      url: encoding.asp
      sha256: 0c93bd0e2412b65ec776fc74ada38da59f650a5b9c44facd05996522dbe2bc94
    instances:
      - url: instances/0010-labyrinth-13-0.asp
        sha256: 4261b88db7f9391d9fbfb8aee5f213c8bd35a95e60d4fcc1550da9ab1575a3eb
      - url: instances/0048-labyrinth-15-0.asp
        sha256: cb2ed1c687543ef9edc7b5d7f881bb3174521f0a252721b45a682e1ea39d5b7a
      - url: instances/0207-labyrinth-20-0.asp
        sha256: a34e1bb8a5d3095a1fde66f3f2935634e78265c63eab961d9dc4e1c2237b02e5
  - family: nomistery
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/Nomistery/
    encoding:
      url: encoding.asp
      sha256: 91cd51bc526537776a11ee8825caf158dfc566c4b4c1e4f1875205d27606fc98
    instances:
      - url: instances/0009-nomystery-63-0.asp
        sha256: 0841c257c9ce00d07bedaec38cfdace06b6bc8058fb7f20cb5e1049607299329
      - url: instances/0013-nomystery-77-0.asp
        sha256: 4181e19c2b1d34e1e1220e1ef3e66e642b2c9aaec86cd3db6b9859a6e6569724
      - url: instances/0042-nomystery-56-0.asp
        sha256: ec0a09071bf5abc69fdbbe2752b1a3510214ed4f13680a324ffb64f3c7a80d70
  - family: permutation-pattern-matching
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/PermutationPatternMatching/
    encoding:
      url: encoding.asp
      sha256: 3cef638dea05c62d3f6eeb5f88a1a1a3499eec8cf9576167e079dfc7af8c7209
    instances:
      - url: instances/0093-ppm-70-0.asp
        sha256: b827c80063972363fd38ad823d3e2ebd078bf8f49736421cc5c2d933afc391b9
      - url: instances/0122-ppm-140-0.asp
        sha256: 517991b8f9882238fa10a384441f831a04eb9385158fefb0d1b4e6b410e0787a
      - url: instances/0006-ppm-200-0.asp
        sha256: 1152389102be9881694b9182d56d83cbb8c9383c6381edcc6c7f2ccaae456831
  - family: qualitative-spatial-reasoning
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/QualitativeSpatialReasoning/
    encoding:
      url: encoding.asp
      sha256: 7dc63e55aa25cd1bf860d4b72457f46a79697960c6a804e271d65032e9ffcafe
    instances:
      - url: instances/0006-ia_dsj-0-0.asp
        sha256: 8a95a4bb293d67a3ec9803963fcd1db521742ffc154dfef7efb63cb5c0c410cb
      - url: instances/0107-ia_dsj-0-0.asp
        sha256: 5712acdddab3a741cff22711ce9c6bfc2408ae3c9ee9cfc7e1d06e09ceca24d2
      - url: instances/0104-ia_dsj-0-0.asp
        sha256: bce83ccbe0654b7310be64bf8e5654ea20628936bde1bc59e2abc55daac8d98b
  - family: sokoban
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/Sokoban/
    encoding:
      url: encoding.asp
      sha256: 10d3dc5ae0e20ab8c0cf21ce84afefbbbaa3739b6eb9f5ed19e196c60e9a7964
    instances:
      - url: instances/0312-sokoban-27-1.asp
        sha256: 73636813d5363eca616755859c4ab2b270b52a67256f2b2e70c01be5427acc8e
      - url: instances/0308-sokoban-73-1.asp
        sha256: 77d15d0fd6dca19df46a9fd516f0104cb3ce2c87b9ccc5726140e7ae20cbfcc5
      - url: instances/0310-sokoban-147-1.asp
        sha256: bc4f25853f17eb0f843370d29b6004c4789acb2dff685528268e2543aa5ea79c
  - family: steiner-tree
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/SteinerTree/
    encoding:
      url: encoding.asp
      sha256: a492c11517fadc7a61c073972559d14ad27b789a40c461df4ce16b419fb425c9
    instances:
      - url: instances/fixed-instance26-0-0-399-0.asp
        sha256: 420445fdb413ac723a7ad102ac2b1ce08aa199d9800ebe7ab43ff7bae62b345d
      - url: instances/fixed-instance21-0-0-888-0.asp
        sha256: e72d0da7773e753adccdebd4bcd77f0e06bf09969cee5497aa444ed28ecb9ec3
      - url: instances/fixed-instance13-0-0-100-0.asp
        sha256: c08443798da37030cbdebe8a983b3f9326314424c7cd8cf876edeead60108e64
  - family: valves-location-problem
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/ValvesLocationProblem/
    encoding:
      url: encoding.asp
      sha256: e6a33e892495c4ef51e3ffedf15344a59cbfbc65acdebe6d1071973cbe701d13
    instances:
      - url: instances/0015-ValvesLocationProblem-166-0.asp
        sha256: 2192d9b9715fc5e82c88b74e49c0dfa5a7b78519b97e539161a84c43cba39eac
      - url: instances/0143-ValvesLocationProblem-166-0.asp
        sha256: ef92933a2086266f3ee22ee47a355c7e3949804332561966be295697fd7b3d32
      - url: instances/0304-ValvesLocationProblem-210-0.asp
        sha256: 9e077bb83d345a2ab9d15ca2a489268e872c2fc71db595d3a45afae4e1fd91ff
  - family: visit-all
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/Visit-all/
    encoding:
      url: encoding.asp
      sha256: d9e439b9d8186a93becab9a83731c7fb78bde5e68e90cffb149a79e209b33a8a
    instances:
      - url: instances/0051-visitall-42-1.asp
        sha256: 401970fc9de84b6187e7e44dd7a6a0cbf4451fe408e75affe2dbbd39a9adb2a2
      - url: instances/0032-visitall-39-1.asp
        sha256: 08185a62aeb112f44c4df81e39fe979285f421ed231fbfc7929b9014f4ef1809
      - url: instances/0092-visitall-66-1.asp
        sha256: 2de63c74249eb5e67e66570993bcafc736b27b2634fd48fb8a3099520357fb50
  - family: bayesian-nl
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2017/BayesianNL/
    encoding:
      url: encoding.asp
      sha256: 4365211e0383b21f76206594795aed09cd3a7d40130652fda72a374b6b0a0eea
    instances:
      - url: instances/001-water-100-bic.lp
        sha256: 1fe9474415a4dd58e2ebab7a77b4c457bf0df798c33fe2a6c17c3f8a6273903a
      - url: instances/022-barley-1000-bic.lp
        sha256: 4efdb5ae34f5229ad32d8fc3e24ce510ac61527da9d4c1824a7877aa12e16da2
      - url: instances/023-horse-bic.lp
        sha256: be627477b18b73b2a36b57ba41569436838be183bf79b6863ae2d35e0a35b9cf
  - family: supertree
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2017/Supertree/
    encoding:
      url: encoding.asp
      sha256: 5836cd02593d59458fa14611c9c0d5e5f078fab38a6fb310efa1853a24fa10e2
    instances:
      - url: instances/004-superproj-17-mut-06.lp
        sha256: 62bba222c1cedb20b0666c79cde22278063408273b30a9d8a423105f1ae9539a
      - url: instances/007-superproj-15-mut-09.lp
        sha256: 33ce4387fba5f8792522012fe794d5e7b43f3d2dae5d4ab2aa8b9ad897dabc56
      - url: instances/046-superproj-29-mut-10.lp
        sha256: c0b18b7cdc6c90de5fb7ffc83c96702fae19de43f7a444b4e3c2d445b5fa04c8
