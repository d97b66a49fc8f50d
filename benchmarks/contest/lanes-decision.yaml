# Candidates for the default lanes, each alone, on decision problems that some of them solve. README.md credits the sources.
version: 1
name: Lanes, decision
timeLimit: 10
seeds:
  - 2
  - 3
solvers:
  alternating: {}
  focused:
    options: --turns=focused,plain,focused,targeted,focused,voting --bump-reasons=no
  targeted:
    options: --turns=targeted,voting,targeted,plain
  stable:
    options: --search=stable --sign-def=pos --loops=shared
  queue:
    options: --search=focused --heuristic=Vmtf --bump-reasons=no --inprocess=25 --vivify-originals
  berkmin:
    options: --search=guide
  luby:
    options: --search=stable --restarts=60 --target-phases=no --rephase=no --save-progress=160 --relaxation=no
  plain:
    options: --search=plain --bump-reasons=no
  voting:
    options: --search=voting --bump-reasons=no
  tweety:
    options: --search=clasp --heuristic=Vsids,92 --restarts=L,60 --local-restarts --deletion=basic,50
      --del-max=2000000 --del-estimate=1 --del-cfl=+,2000,100,20 --del-grow=0 --del-glue=2,0
      --strengthen=recursive,all --otfs=2 --init-moms --score-other=all --update-lbd=less --save-progress=160
      --init-watches=least --loops=shared --sat-prepro=auto --trans-ext=dynamic --eq=-1 --backprop
  trendy:
    options:
      --search=clasp --heuristic=Vsids --restarts=D,100,0.7 --counter-restarts=3,1023 --deletion=basic,50
      --del-init=3.0,500,19500 --del-grow=1.1,20.0,x,100,1.5 --del-cfl=+,10000,2000 --del-glue=2
      --strengthen=recursive --update-lbd=less --otfs=2 --save-progress=75 --reverse-arcs=2 --contraction=250
      --loops=common --sat-prepro=auto --trans-ext=dynamic --eq=-1 --backprop
  crafty:
    options:
      --search=clasp --heuristic=Vsids --restarts=x,128,1.5 --counter-restarts=3,9973 --deletion=basic,75
      --del-init=10.0,1000,9000 --del-grow=1.1,20.0 --del-cfl=+,10000,1000 --del-glue=2 --otfs=2
      --reverse-arcs=1 --save-progress=180 --contraction=250 --sat-prepro=auto --trans-ext=dynamic --eq=-1
      --backprop
instances:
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
  - family: knight-tour-with-holes
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/KnightTourWithHoles/
    encoding:
      url: encoding.asp
      sha256: 155499718c97b217cc86bef2e6721e9ba7f5df7d00b45acc7abbde8076decfa1
    instances:
      - url: instances/117-knight_tour-55-0.asp
        sha256: ddbd51dc0ac9bbe73f74652bd8eb5418ec157cdb96434b77e0025fa3b2ab57e8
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
  - family: nomistery
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/Nomistery/
    encoding:
      url: encoding.asp
      sha256: 91cd51bc526537776a11ee8825caf158dfc566c4b4c1e4f1875205d27606fc98
    instances:
      - url: instances/0009-nomystery-63-0.asp
        sha256: 0841c257c9ce00d07bedaec38cfdace06b6bc8058fb7f20cb5e1049607299329
  - family: permutation-pattern-matching
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/PermutationPatternMatching/
    encoding:
      url: encoding.asp
      sha256: 3cef638dea05c62d3f6eeb5f88a1a1a3499eec8cf9576167e079dfc7af8c7209
    instances:
      - url: instances/0122-ppm-140-0.asp
        sha256: 517991b8f9882238fa10a384441f831a04eb9385158fefb0d1b4e6b410e0787a
  - family: qualitative-spatial-reasoning
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/QualitativeSpatialReasoning/
    encoding:
      url: encoding.asp
      sha256: 7dc63e55aa25cd1bf860d4b72457f46a79697960c6a804e271d65032e9ffcafe
    instances:
      - url: instances/0006-ia_dsj-0-0.asp
        sha256: 8a95a4bb293d67a3ec9803963fcd1db521742ffc154dfef7efb63cb5c0c410cb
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
  - family: visit-all
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/Visit-all/
    encoding:
      url: encoding.asp
      sha256: d9e439b9d8186a93becab9a83731c7fb78bde5e68e90cffb149a79e209b33a8a
    instances:
      - url: instances/0051-visitall-42-1.asp
        sha256: 401970fc9de84b6187e7e44dd7a6a0cbf4451fe408e75affe2dbbd39a9adb2a2
      - url: instances/0092-visitall-66-1.asp
        sha256: 2de63c74249eb5e67e66570993bcafc736b27b2634fd48fb8a3099520357fb50
  - family: '2021'
    from: https://raw.githubusercontent.com/shnarazk/SAT-bench/940fbba63701cb14e0720b5902a580cecebf7aca/SC21/
    instances:
      - url: p01_lb_05.cnf
        sha256: 96652229895c8d31837208d28ecf7ae60e035ac9d5ca15a3623895593264d50f
  - family: termination
    from: https://raw.githubusercontent.com/sarsko/CreuSAT/0758fe729d52d8289f3db3508940662e2969ec97/tests/mfleury/SAT-2009-preprocessed/easy/sat/
    instances:
      - url: AProVE09-15.cnf
        sha256: 44101709039e18122394f668a8a49ce9ca2492fa9621bf31cd2f1898d1da6778
  - family: verification
    from: https://raw.githubusercontent.com/sarsko/CreuSAT/0758fe729d52d8289f3db3508940662e2969ec97/tests/mfleury/SAT-2009-preprocessed/easy/unsat/
    instances:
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
