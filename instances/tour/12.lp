harbour(1,58,24). harbour(2,21,71). harbour(3,29,49). harbour(4,12,37). harbour(5,66,13). harbour(6,46,25). harbour(7,70,44). harbour(8,91,63).
harbour(9,70,13). harbour(10,30,79). harbour(11,44,51). harbour(12,71,87).
