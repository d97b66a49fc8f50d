% Route optimisation: the shortest round trip that calls at every harbour once.
%
%   regatta instances/examples/tour.lp
%
% Each answer is shorter than the one before; the last is proved to be the shortest.

% harbour(Name, East, North)
harbour(home, 0, 0).       harbour(anchorage, 3, 9).  harbour(bay, 12, 4).
harbour(cove, 7, 15).      harbour(delta, 18, 11).    harbour(estuary, 5, 3).
harbour(fjord, 15, 18).    harbour(gulf, 1, 16).      harbour(haven, 10, 10).

% Shipping lanes run east-west and north-south.
distance(A, B, |XA - XB| + |YA - YB|) :- harbour(A, XA, YA), harbour(B, XB, YB), A != B.

% Leave and enter each harbour once.
{ sail(A, B) : distance(A, B, _) } = 1 :- harbour(A, _, _).
{ sail(A, B) : distance(A, B, _) } = 1 :- harbour(B, _, _).

% That alone would allow several separate loops, so every harbour must be reached from home.
reached(B) :- sail(home, B).
reached(B) :- reached(A), sail(A, B).
:- harbour(A, _, _), not reached(A).

#minimize { D, A, B : sail(A, B), distance(A, B, D) }.

#show sail/2.
