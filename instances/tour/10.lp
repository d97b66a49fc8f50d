harbour(1,65,83). harbour(2,40,81). harbour(3,3,83). harbour(4,21,11). harbour(5,18,57). harbour(6,94,72). harbour(7,72,59). harbour(8,38,72).
harbour(9,14,98). harbour(10,80,11).
