/** Programs whose size and difficulty the tests choose. */

/** Unsatisfiable, and exponentially hard for clause learning. Barred holes keep symmetry from shortening the proof. */
export const pigeons = (holes) => `
  1 { in(P,1..${holes}) } :- P = 1..${holes + 1}.
  :- in(P,H), in(Q,H), P < Q.
  :- in(P+1,P).
  :- in(P,P).`;

export const queens = (size) => `
  { q(R,1..${size}) } = 1 :- R = 1..${size}.
  :- q(R,C), q(S,C), R < S.
  :- q(R,C), q(S,D), R < S, S - R = |C - D|.
  #show q/2.`;

/** Its first answers come at once; that one pigeon must stay out takes very long to prove for many holes. */
export const fewestHomeless = (holes) => `
  { in(P,1..${holes}) } :- P = 1..${holes + 1}.
  :- in(P,H), in(Q,H), P < Q.
  :- in(P+1,P).
  :- in(P,P).
  :~ P = 1..${holes + 1}, not in(P,_). [1,P]`;

export const RUNAWAY = 'n(0).\nn(X+1) :- n(X).';

/** Leaves out the techniques that see through the pigeons at once. */
export const CLAUSES_ONLY = '--sat-prepro=no --relaxation=no --cutting-planes=no';
