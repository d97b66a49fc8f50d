# Candidates for the default lanes' ways to optimise, each alone. README.md credits the sources.
version: 1
name: Lanes, optimisation
timeLimit: 5
seeds:
  - 2
solvers:
  both: {}
  bb:
    options: --opt-strategy=bb
  usc:
    options: --opt-strategy=usc
  lns:
    options: --opt-strategy=lns
  plain:
    options: --opt-strategy=bb --relaxation=no --cutting-planes=no
  relaxation:
    options: --opt-strategy=bb --relaxation=always
  cutting-planes:
    options: --opt-strategy=bb --relaxation=no --cutting-planes=always
  cheap-signs:
    options: --opt-strategy=bb --opt-heu=yes
instances:
  - family: still-life
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/ConnectedMaximim-densityStillLife/
    encoding:
      url: encoding.asp
      sha256: cf468afc2e07c0bd0d16281449e69ad4bc9bbe1874f71708657e8eb9c7c99ccc
    instances:
      - url: instances/007-still_live_3-9-1.asp
        sha256: f6ecc509051b7443ff843d0e0519c4f91ef98bb0cda4503f317bf13bb7691d4d
      - url: instances/078-still_live_28-12-1.asp
        sha256: f99bd2053289909a25ee8d93954563e09558e9dc1c35defdec36f310c5f188f1
  - family: crossing-minimization
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/CrossingMinimization/
    encoding:
      url: encoding.asp
      sha256: 7ea2a45b0a2b535b57dbee63f759462cf187eb7de1b4f5ba7a52180fd7f2f049
    instances:
      - url: instances/0029-crossing_minimization-8-0.asp
        sha256: 08888335f3be41f2d516e5e6e77c20364a79b8d41f799c2dfcc41edc9bab911b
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
  - family: valves-location-problem
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2015/ValvesLocationProblem/
    encoding:
      url: encoding.asp
      sha256: e6a33e892495c4ef51e3ffedf15344a59cbfbc65acdebe6d1071973cbe701d13
    instances:
      - url: instances/0143-ValvesLocationProblem-166-0.asp
        sha256: ef92933a2086266f3ee22ee47a355c7e3949804332561966be295697fd7b3d32
      - url: instances/0304-ValvesLocationProblem-210-0.asp
        sha256: 9e077bb83d345a2ab9d15ca2a489268e872c2fc71db595d3a45afae4e1fd91ff
  - family: bayesian-nl
    from: https://raw.githubusercontent.com/wulfdewolf/lp2pb_benchmarks/1857bd1b5e2d3fa95200ac8b0f016c88b52d1c68/2017/BayesianNL/
    encoding:
      url: encoding.asp
      sha256: 4365211e0383b21f76206594795aed09cd3a7d40130652fda72a374b6b0a0eea
    instances:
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
      - url: instances/046-superproj-29-mut-10.lp
        sha256: c0b18b7cdc6c90de5fb7ffc83c96702fae19de43f7a444b4e3c2d445b5fa04c8
  - family: miplib-opt
    from: https://raw.githubusercontent.com/bernborgess/roundingsat/67141166c964eb92bcd4466973ad700a54dcfb6c/test/instances/opb/opt/
    instances:
      - url: stein45.opb
        sha256: f2987dbcecf882dbeb2615a2b0898a54854cfd1b60f4272888b4b852c8078c5d
      - url: air05.opb
        sha256: 62e8464458dc916036050321b35bef3f05490af9406f9bb7e9f96e65edce81d2
      - url: air03.opb
        sha256: 3d882795d89d3955b7cde002f135bc9b670dd1f6a9f29b32e809a3c2194e9c4f
  - family: logic-synthesis
    from: https://raw.githubusercontent.com/andyglick/sat4j/21312f19e8d95db655e67de59b15c50d6768bcd1/org.sat4j.pb/src/test/testfiles/normalized-opb/submitted/manquinho/logic-synthesis/
    instances:
      - url: normalized-e64.b.opb
        sha256: e22fc42bca0ac88ad7a7b1aa261d15281a19354b467a76c709a7bcd8643dee25
      - url: normalized-jac3.opb
        sha256: a2586710a6c87e2b96897e44ed3ebf639827491bd1f7d28b7225b754d06c92e8
  - family: tournament
    from: https://raw.githubusercontent.com/andyglick/sat4j/21312f19e8d95db655e67de59b15c50d6768bcd1/org.sat4j.pb/src/test/testfiles/normalized-opb/submitted/manquinho/ttp/
    instances:
      - url: normalized-circ6_3.opb
        sha256: 22182120219ff3e78c06427a61649704d6e3ac85d3919ee28464e9433e3639e8
  - family: random
    from: https://raw.githubusercontent.com/mashevit/maxsat-lab/b61aeb599209633248e98a7145b6bbe11a4b9daa/data/dev_small/
    instances:
      - url: file_rpms_wcnf_L3_V100_C600_H100_9.wcnf
        sha256: 4a79ec09e189ab1f37ef1cec13b3e1a2a65b9002c5025b5eb7459c77846c11a0
      - url: file_rwms_wcnf_L3_V70_C700_5.wcnf
        sha256: 738ed5c64b14a04f2406b85ac9bdebfed0e33bbbc6bef99ec5b77b1e980082a2
  - family: clique
    from: https://raw.githubusercontent.com/mashevit/maxsat-lab/b61aeb599209633248e98a7145b6bbe11a4b9daa/data/dev_small/
    instances:
      - url: johnson8-2-4.clq.wcnf
        sha256: 49826d9466a9b901b140d19d55437982b8ae96a5c09cad53e60062288821a377
  - family: ramsey
    from: https://raw.githubusercontent.com/mashevit/maxsat-lab/b61aeb599209633248e98a7145b6bbe11a4b9daa/data/dev_small/
    instances:
      - url: ram_k3_n10.ra1.wcnf
        sha256: c9cb70d6a210ef4f6a3d7fb99da1295fe4c029fc263deedb3208022a57a4fc46
