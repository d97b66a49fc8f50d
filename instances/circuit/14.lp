column(1..14). row(1..10).
rock(9,7). rock(11,4). rock(6,4). rock(3,6). rock(12,8). rock(5,8).
