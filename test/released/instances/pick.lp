1 { pick(1..n) } 1.
#minimize { X@2 : pick(X); 7@1 : pick(1) }.
