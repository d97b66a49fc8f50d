% Incremental planning: the shortest way round three marks and back to the start.
% The wind blows from the north, so the boat has to tack to get there.
%
%   regatta instances/examples/sailing-steps.lp            one more move a step, until there is a plan
%   regatta instances/examples/sailing-steps.lp -c n=14    a larger sea

#const n = 8.

% Grounded once.
#base.

% The sea is an n-by-n grid with scattered reefs.
mark(1, 2, n-1).  mark(2, n-1, n-1).  mark(3, n-1, 2).  mark(4, 2, 2).
buoy(X, Y)  :- mark(M, X, Y).
line(1..n).
reef(X, Y)  :- line(X), line(Y), (X + 2*Y) \ 5 == 0, not buoy(X, Y).
water(X, Y) :- line(X), line(Y), not reef(X, Y).

% heading(Name, East, North): every point of the compass but north.
heading(ne, 1, 1).  heading(e, 1, 0).   heading(se, 1, -1).  heading(s, 0, -1).
heading(nw, -1, 1). heading(w, -1, 0).  heading(sw, -1, -1).

% Two headings are more than a right angle apart if their dot product is negative.
sharp(A, B) :- heading(A, XA, YA), heading(B, XB, YB), XA*XB + YA*YB < 0.

at(2, 2, 0).
rounded(0, 0).

% Grounded for t = 1, 2, 3, ... and kept, with all that the solver has learnt about it.
#cumulative t.

% Guess a heading for this move. The boat cannot turn sharply.
1 { steer(H, t) : heading(H, DX, DY) } 1.
:- steer(A, t-1), steer(B, t), sharp(A, B).

% The move must end on water.
at(X+DX, Y+DY, t) :- at(X, Y, t-1), steer(H, t), heading(H, DX, DY), water(X+DX, Y+DY).
:- not 1 { at(X, Y, t) : water(X, Y) } 1.

% Marks count only in their order.
rounded(M, t) :- rounded(M-1, t-1), mark(M, X, Y), at(X, Y, t).
rounded(M, t) :- rounded(M, t-1).

% Holds for the current step only.
#volatile t.

:- not rounded(4, t).

#base.

#hide.
#show steer/2.
