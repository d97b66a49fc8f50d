harbour(1,32,7). harbour(2,25,84). harbour(3,44,39). harbour(4,50,73). harbour(5,63,53). harbour(6,0,77). harbour(7,33,84). harbour(8,68,51).
harbour(9,12,23).
