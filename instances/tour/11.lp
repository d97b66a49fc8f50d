harbour(1,39,8). harbour(2,70,75). harbour(3,17,5). harbour(4,55,33). harbour(5,55,60). harbour(6,14,74). harbour(7,59,36). harbour(8,10,97).
harbour(9,32,80). harbour(10,67,36). harbour(11,13,71).
