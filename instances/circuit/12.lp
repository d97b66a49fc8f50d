column(1..12). row(1..10).
rock(4,4). rock(10,3). rock(7,5). rock(7,8).
