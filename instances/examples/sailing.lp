% Planning: sail round three marks and back to the start within `horizon` moves.
% The wind blows from the north, so the boat has to tack to get there.
%
%   regatta instances/examples/sailing.lp                  a plan
%   regatta instances/examples/sailing.lp -c horizon=15    too few moves
%
% sailing-steps.lp finds the shortest horizon by itself.

#const n = 8.
#const horizon = 21.

% The sea is an n-by-n grid with scattered reefs.
mark(1, 2, n-1).  mark(2, n-1, n-1).  mark(3, n-1, 2).  mark(4, 2, 2).
reef(X, Y)  :- X = 1..n, Y = 1..n, (X + 2*Y) \ 5 = 0, not mark(_, X, Y).
water(X, Y) :- X = 1..n, Y = 1..n, not reef(X, Y).

% heading(Name, East, North): every point of the compass but north.
heading(ne, 1, 1).  heading(e, 1, 0).   heading(se, 1, -1).  heading(s, 0, -1).
heading(nw, -1, 1). heading(w, -1, 0).  heading(sw, -1, -1).

% Two headings are more than a right angle apart if their dot product is negative.
sharp(A, B) :- heading(A, XA, YA), heading(B, XB, YB), XA*XB + YA*YB < 0.

time(1..horizon).
at(2, 2, 0).
rounded(0, 0).

% Guess a heading for each move. The boat cannot turn sharply.
{ steer(H, T) : heading(H, _, _) } = 1 :- time(T).
:- steer(A, T-1), steer(B, T), sharp(A, B).

% A move must end on water.
at(X+DX, Y+DY, T) :- at(X, Y, T-1), steer(H, T), heading(H, DX, DY), water(X+DX, Y+DY).
afloat(T) :- at(_, _, T).
:- time(T), not afloat(T).
:- time(T), 2 { at(X, Y, T) : water(X, Y) }.

% Marks count only in their order.
rounded(M, T) :- rounded(M-1, T-1), mark(M, X, Y), at(X, Y, T).
rounded(M, T) :- rounded(M, T-1), time(T).

:- not rounded(4, horizon).

#show steer/2.
