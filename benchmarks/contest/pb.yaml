# OPB formulas of the pseudo-Boolean competitions and of MIPLIB. README.md credits their sources.
version: 1
name: Contest, pb
timeLimit: 20
solvers:
  regatta: { threads: 1 }
  clasp: { command: './clasp-opb {files}' }
  tuned: { command: './clasp-opb --configuration=trendy --opt-strategy=usc {files}' }
instances:
  - family: miplib-opt
    from: https://raw.githubusercontent.com/bernborgess/roundingsat/67141166c964eb92bcd4466973ad700a54dcfb6c/test/instances/opb/opt/
    instances:
      - url: enigma.opb
        sha256: 35d4baf76a8b72f1858f97552551bd2e8039ded699c75d1eb6952fd4be8fee31
      - url: stein45.opb
        sha256: f2987dbcecf882dbeb2615a2b0898a54854cfd1b60f4272888b4b852c8078c5d
      - url: mod008.opb
        sha256: d450ecce32007c3aed4de4fdc69fa80f9eb23a71ebc6638c696c5ff084f12ef6
      - url: p0282.opb
        sha256: 017f8dd12c91b00161450bb60bc33362cea4a56eefb5bdfef3a9744e4b28ca78
      - url: cracpb1.opb
        sha256: c0b2ecee6629e7ea489d8ac66573048e2a831dcc7a3d305e02d2ccfcfc1b34da
      - url: lp4l.opb
        sha256: 3190aceafaea7c93644cdc08d1b6607a638eea3879834b5cf236436fc0a0bbf0
      - url: mod010.opb
        sha256: c82710ab09b59a8a2360ba9c68edce1f1010a9f95a6b516d6a50de442c7200ca
      - url: air05.opb
        sha256: 62e8464458dc916036050321b35bef3f05490af9406f9bb7e9f96e65edce81d2
      - url: air02.opb
        sha256: 1b3ada076170aecb98c7cbe6fc9fd0eec23a2c9224d672b5d9c8c976225e87b8
      - url: air03.opb
        sha256: 3d882795d89d3955b7cde002f135bc9b670dd1f6a9f29b32e809a3c2194e9c4f
  - family: miplib-dec
    from: https://raw.githubusercontent.com/bernborgess/roundingsat/67141166c964eb92bcd4466973ad700a54dcfb6c/test/instances/opb/dec/
    instances:
      - url: sentoy.0.u.opb
        sha256: 0c3179960ac685bba87f64065fd7ac04490bf0b9515c456d12451f8485c8cd3d
      - url: cracpb1.0.u.opb
        sha256: e7749df9a67e9bcece2978e45fc074a1f4d60a6dd22d98a27338ae8193995b75
      - url: air06.0.s.opb
        sha256: 20bdea7332aaee7356b45348214035e45f05c2d68acec0941a430a2ae7ea6699
  - family: bit-vectors
    from: https://raw.githubusercontent.com/bernborgess/roundingsat/67141166c964eb92bcd4466973ad700a54dcfb6c/test/instances/opb/dec/
    instances:
      - url: 128ebits_0.opb
        sha256: 70f81f4ec7a433f87042e5b1868d829863ea6f098e6b0c9de33f3fb2bca41ff0
      - url: 21array_alg_ineq7.opb
        sha256: f3e24ae55a972b8a12e53207a4e8a9d1b857b56d463b3bf21e63c295bb9d293f
  - family: fpga
    from: https://raw.githubusercontent.com/andyglick/sat4j/21312f19e8d95db655e67de59b15c50d6768bcd1/org.sat4j.pb/src/test/testfiles/normalized-opb/submitted/aloul/FPGA_SAT05/
    instances:
      - url: normalized-fpga11_9_sat_pb.cnf.cr.opb
        sha256: 424bd0fd9afa2d800896362b9ec7ea01748d03c7353f3f5620d52332e7e6e771
      - url: normalized-chnl30_35_pb.cnf.cr.opb
        sha256: d52cd5d9f0e1b1c0528ca378bf318b964bae645bf1bcc8c23e8492d539088222
      - url: normalized-fpga40_38_sat_pb.cnf.cr.opb
        sha256: 94bc3d7c109761e1dcc438520eb3f3f7369f2bb7e7f816f3992c1c2d0d8a68a5
  - family: logic-synthesis
    from: https://raw.githubusercontent.com/andyglick/sat4j/21312f19e8d95db655e67de59b15c50d6768bcd1/org.sat4j.pb/src/test/testfiles/normalized-opb/submitted/manquinho/logic-synthesis/
    instances:
      - url: normalized-e64.b.opb
        sha256: e22fc42bca0ac88ad7a7b1aa261d15281a19354b467a76c709a7bcd8643dee25
      - url: normalized-jac3.opb
        sha256: a2586710a6c87e2b96897e44ed3ebf639827491bd1f7d28b7225b754d06c92e8
      - url: normalized-apex4.a.opb
        sha256: ce5db97736d866bdffc33b1d5c148ec59bafbeba14af254d9cac58a587b05c80
  - family: routing
    from: https://raw.githubusercontent.com/andyglick/sat4j/21312f19e8d95db655e67de59b15c50d6768bcd1/org.sat4j.pb/src/test/testfiles/normalized-opb/submitted/manquinho/routing/
    instances:
      - url: normalized-s3-3-3-2pb.opb
        sha256: 451e9d540a40837cd855aaae7ec4001f01c3622040f6f9285d1c02be051fac87
  - family: tournament
    from: https://raw.githubusercontent.com/andyglick/sat4j/21312f19e8d95db655e67de59b15c50d6768bcd1/org.sat4j.pb/src/test/testfiles/normalized-opb/submitted/manquinho/ttp/
    instances:
      - url: normalized-circ6_3.opb
        sha256: 22182120219ff3e78c06427a61649704d6e3ac85d3919ee28464e9433e3639e8
  - family: various
    from: https://raw.githubusercontent.com/msakai/toysolver/d0f0da9bfef05a355e7306bc525cca626efaeb49/samples/
    instances:
      - url: pbo/normalized-aries-da_network_20_2__17_12.opb
        sha256: aa442a905cf063c82453ce178e8bff20b205ea8eb9623820efaf2d60a2bd21b6
      - url: pbs/normalized-j3025_1-sat.opb
        sha256: d58d1b1bc7d18c06ba1e70a48ce9e18c8d8c2e7a496b8f95a079d6c47269ceed
