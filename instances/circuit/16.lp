column(1..16). row(1..10).
rock(9,3). rock(6,3). rock(14,6). rock(3,6). rock(12,8). rock(12,3).
