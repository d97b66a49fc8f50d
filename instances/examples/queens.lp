% Place n queens on an n-by-n chessboard so that none attacks another.
%
%   regatta instances/examples/queens.lp            one placement
%   regatta instances/examples/queens.lp 0          all 92
%   regatta instances/examples/queens.lp -c n=30    a larger board

#const n = 8.

% Guess one queen for each row.
{ queen(Row, 1..n) } = 1 :- Row = 1..n.

% Rule out two queens in one column ...
:- Column = 1..n, 2 { queen(Row, Column) }.

% ... or on one diagonal. Along a diagonal, Row + Column or Row - Column stays the same.
:- Sum = 2..2*n, 2 { queen(Row, Sum - Row) : Row = 1..n }.
:- Difference = 1-n..n-1, 2 { queen(Row, Row - Difference) : Row = 1..n }.

#show queen/2.
