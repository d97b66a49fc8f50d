% The build runs this program, and keeps the code that it needed ready for all later runs. See code-cache.ts.
#const n = 4.
#defined closed/1.
#external late. [true]
node(1..n). name(1,"one"; 2,"two"). place(at(1,a)). place(at(2,b)). start.

% Choices, counts and positive loops.
edge(X,Y) :- node(X), node(Y), X != Y, |X-Y| < n, not closed(X).
1 { next(X,Y) : edge(X,Y) } 1 :- node(X).
:- node(Y), 2 { next(_,Y) }.
:- next(X,Y), next(Y,X), X < Y.
reached(Y) :- next(1,Y).
reached(Y) :- reached(X), next(X,Y).
:- node(X), not reached(X).

% Terms, arithmetic, and variables that occur once.
pair((X,Y),f(X+Y,-X)) :- next(X,Y), Y = X+1, not not node(X*2/2).
named(X) :- name(X,_), place(at(X,_)), not next(_,X+5).
slot(X,Z) :- place(at(X,P)), P = a, Z = X..X+1.

% Aggregates and conditions, with and without recursion.
size(N) :- N = #count { X : node(X) }.
weight(S) :- S = #sum { Y,X : next(X,Y), X < 3 }.
ends(L,H) :- L = #min { Y : next(1,Y) }, H = #max { X : node(X) }.
linked :- reached(X) : node(X); start.
held(1).
held(X) :- node(X), held(Y) : node(Y), Y < X.
met(1).
met(X) :- node(X), #count { Y : met(Y), next(Y,X) } >= 1.

% Disjunction, both negations, and rules without variables.
open(X) ; -open(X) :- named(X).
{ dry; warm } :- late.
calm :- dry, not warm.
:- calm, typo.

#minimize { X*Y@2,X : next(X,Y) }.
:~ not calm. [1@1]
#heuristic dry. [1, true]
#show next/2.
#show total(S) : weight(S).
