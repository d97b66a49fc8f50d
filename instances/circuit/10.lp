column(1..10). row(1..10).
rock(5,5). rock(8,7). rock(4,8). rock(8,3).
