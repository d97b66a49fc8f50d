# WCNF formulas of the MaxSAT evaluations. README.md credits their sources.
version: 1
name: Contest, maxsat
timeLimit: 20
solvers:
  regatta: { threads: 1 }
  clasp: { command: 'clasp {files}' }
  tuned: { command: 'clasp --configuration=trendy --opt-strategy=usc {files}' }
instances:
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
  - family: routing
    from: https://raw.githubusercontent.com/logic-ng/LogicNG/29a8dc51efe369cd18e15ed2439ea9067dabea7e/src/test/resources/partialmaxsat/
    instances:
      - url: normalized-s3-3-3-1pb.wcnf
        sha256: ec554892234a910b938bb4f41e5df61554daa3e4a111fc335728ef249233fd82
  - family: factor
    from: https://raw.githubusercontent.com/logic-ng/LogicNG/29a8dc51efe369cd18e15ed2439ea9067dabea7e/src/test/resources/partialweightedmaxsat/bmo/
    instances:
      - url: normalized-factor-size=9-P=13-Q=179.opb.wcnf
        sha256: be4c7eafec8d9f6948ab1770bf8f7e29be5f7e31b8462c872a74bb37362baa87
  - family: large
    from: https://raw.githubusercontent.com/logic-ng/LogicNG/29a8dc51efe369cd18e15ed2439ea9067dabea7e/src/test/resources/partialweightedmaxsat/large/
    instances:
      - url: large_industrial.wcnf
        sha256: 9d8036baf7407837a7e36ef9645afa396d024796d405c3768533e293b4304763
  - family: auctions
    from: https://raw.githubusercontent.com/chrjabs/rustsat/0f7f42c17220f9fe4aae5b17ad22ea7d4d0f5a2d/data/
    instances:
      - url: auctions_wt-cat_sched_60_70_0003.txt.wcnf
        sha256: bd9fbc66c5fcf71c89f18c8ca95e41b64b90b25e0b414e047941ff08d8f46720
