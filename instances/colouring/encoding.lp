% Colour a graph so that no edge joins two nodes of one colour. Tight.
% Input: colour(C), node(N), edge(A, B).

{ paint(N, C) : colour(C) } = 1 :- node(N).
:- edge(A, B), paint(A, C), paint(B, C).

% Colours are interchangeable, so the first edge may as well get the first two.
first(Edge) :- Edge = #min { (A, B) : edge(A, B) }.
paint(A, 1) :- first((A, _)).
paint(B, 2) :- first((_, B)).

#show paint/2.
