% The shortest round trip that calls at every harbour once. Optimisation, not tight.
% Input: harbour(Number, East, North), numbered from 1.

distance(A, B, |XA - XB| + |YA - YB|) :- harbour(A, XA, YA), harbour(B, XB, YB), A != B.

{ sail(A, B) : distance(A, B, _) } = 1 :- harbour(A, _, _).
{ sail(A, B) : distance(A, B, _) } = 1 :- harbour(B, _, _).

reached(B) :- sail(1, B).
reached(B) :- reached(A), sail(A, B).
:- harbour(A, _, _), not reached(A).

#minimize { D, A, B : sail(A, B), distance(A, B, D) }.

#show sail/2.
