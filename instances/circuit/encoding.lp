% Find a closed course through every cell of a grid that is not a rock. Not tight.
% Input: column(X), row(Y), rock(X, Y).

cell((X, Y)) :- column(X), row(Y), not rock(X, Y).
offset(1, 0; -1, 0; 0, 1; 0, -1).
next((X, Y), (X + DX, Y + DY)) :- cell((X, Y)), offset(DX, DY), cell((X + DX, Y + DY)).

{ leg(A, B) : next(A, B) } = 1 :- cell(A).
{ leg(A, B) : next(A, B) } = 1 :- cell(B).

reached(B) :- leg((1, 1), B).
reached(B) :- reached(A), leg(A, B).
:- cell(A), not reached(A).

#show leg/2.
