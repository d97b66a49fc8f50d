column(1..18). row(1..10).
rock(14,8). rock(8,3). rock(5,7). rock(9,6). rock(13,3). rock(11,8).
