% Fill the holes of a square so that each row and each column has every symbol once. Tight.
% Input: index(I), given(Row, (Column, Symbol)).

taken(R, C)     :- given(R, (C, _)).
inRow(R, S)     :- given(R, (_, S)).
inColumn(C, S)  :- given(_, (C, S)).
hole(R, C)      :- index(R), index(C), not taken(R, C).
option(R, C, S) :- hole(R, C), index(S), not inRow(R, S), not inColumn(C, S).

{ fill(R, C, S) : option(R, C, S) } = 1 :- hole(R, C).
:- index(R), index(S), not inRow(R, S),    not { fill(R, C, S) : option(R, C, S) } = 1.
:- index(C), index(S), not inColumn(C, S), not { fill(R, C, S) : option(R, C, S) } = 1.

#show fill/3.
