/**
 * Rules that chance seldom writes: recursion of many rounds, and shapes that Datalog engines have
 * got wrong. `$p`, `$q` and `$r` are new relations, and `$e` and `$f` earlier ones of arity 2. `$a`
 * is where a walk along `$e` starts, `$b` and `$c` are other values of `$e`, and `$n` is a size.
 */
const reach = "$p($a). $p(Y) :- $p(X), $e(X,Y).";
const base = "$p(X,Y) :- $e(X,Y).";

export const recursiveIdioms = [
  reach,
  "$p(Y) :- $e($a,Y). $p(Y) :- $p(X), $e(X,Y). $p(X) :- $p(Y), $f(X,Y).",
  "$p($a). $p(Y) :- $p(X), $e(X,Y), not $f(Y,$b).",
  "$p($a). $p(Y) :- $p(X), $e(X,Y), Y != $b.",
  // Closures: from the left, from the right, and with the new relation two or three times.
  `${base} $p(X,Z) :- $p(X,Y), $e(Y,Z).`,
  `${base} $p(X,Z) :- $f(X,Y), $p(Y,Z).`,
  `${base} $p(X,Z) :- $p(X,Y), $p(Y,Z).`,
  `${base} $p(X,W) :- $p(X,Y), $p(Y,Z), $p(Z,W).`,
  `${base} $p(Y,X) :- $p(X,Y). $p(X,Z) :- $p(X,Y), $p(Y,Z).`,
  `${base} $p(X,Z) :- $p(X,Y), $p(Y,Z). $q(X) :- $p(X,X).`,
  "$p($a,$a). $p(X,Y) :- $e(A,X), $p(A,B), $f(B,Y).",
  "$p($a,$b). $p(Y,K) :- $p(X,K), $e(X,Y). $p(K,Y) :- $p(K,X), $f(X,Y).",
  // The newest fact is needed in the second atom, or in both at once.
  "$p($a). $p(Y) :- $e($a,Y). $p(Z) :- $p(X), $p(Y), $e(X,Y), $e(Y,Z).",
  "$p($a). $q(X,Y) :- $p(X), $p(Y). $p(Y) :- $q(X,X), $e(X,Y).",
  // Mutual recursion, in which some relation gains nothing in most rounds.
  "$p($a). $q(Y) :- $p(X), $e(X,Y). $p(Y) :- $q(X), $e(X,Y).",
  "$p($a). $q(Y) :- $p(X), $e(X,Y). $r(X) :- $q(X). $p(Y) :- $r(X), $e(X,Y).",
  "$p($a). $q(Y) :- $p(X), $e(X,Y). $r(X) :- $q(X). $p(X) :- $q(X), $r(X).",
  `${base} $q(X,Z) :- $p(X,Y), $p(Y,Z). $p(X,Z) :- $q(X,Y), $f(Y,Z).`,
  // A relation of arity 0 comes true late, and old facts must then be read again.
  `${reach} $q :- $p($b). $r(X) :- $q, $p(X). $p(X) :- $r(Y), $f(X,Y).`,
  `${reach} $q :- $p($b). $p(X) :- $q, $f(X,Y).`,
  // One relation stands for several, which a constant tells apart.
  "$p(X,0,Y) :- $e(X,Y). $p($a,1,$a). $p(X,1,Z) :- $p(X,1,Y), $p(Y,0,Z).",
  "$p(0,$a). $p(1,Y) :- $p(0,X), $e(X,Y). $p(0,Y) :- $p(1,X), $e(X,Y).",
  "$p($a,$a,$b). $p(Y,Y,K) :- $p(X,X,K), $e(X,Y). $p(X,K,Y) :- $p(X,X,K), $f(X,Y).",
  "$p($a,$b,$c,0,1). $p(B,C,D,E,A) :- $p(A,B,C,D,E). $p(B,A,C,D,E) :- $p(A,B,C,D,E).",
  // These make new values, up to a bound.
  "$p(0). $p(N+1) :- $p(N), N < $n.",
  "$p($n). $q(M) :- $p(N), M = N-1, M >= 0. $p(N-1) :- $q(N), N > 0.",
  "$p($a,0). $p(Y,M) :- $p(X,N), $e(X,Y), M = N+1, N < $n.",
  "$p(0,1). $p(B,A+B) :- $p(A,B), B < 700000000.",
  "$p(1). $p(A+B) :- $p(A), $p(B), A+B <= $n.",
  "$p($a,0). $p(f(X),N+1) :- $p(X,N), N < 12. $q(X) :- $p(f(f(X)),N).",
  // What follows a recursion must wait for its end.
  `${reach} $q(Y) :- $f(X,Y), not $p(Y). $r(X) :- $q(X).`,
  "$p($b). $p(Y) :- $p(X), $e(X,Y). $q(X) :- $e(X,Y), not $p(X). $r(X,Y) :- $e(X,Y), not $q(Y).",
  `${reach} $q(N) :- N = #count { X : $p(X) }.`,
  `${base} $p(X,Z) :- $p(X,Y), $e(Y,Z). $q(X,M) :- $e(X,Y), M = #max { Z : $p(X,Z) }.`,
];

export const plainIdioms = [
  // Joins that go round, and that project most of their variables away.
  "$p(X,Y,Z) :- $e(X,Y), $e(Y,Z), $f(X,Z).",
  "$p(X) :- $e(X,A), $e(X,B), $e(X,C).",
  "$p(X,Z) :- $e(X,Y), $f(Z,Y). $q(X,Y,Z) :- $p(X,Y), $p(X,Z).",
  "$p(A,F) :- $e(A,B), $e(B,C), $f(C,D), $e(D,E), $e(E,F).",
  "$p(X) :- $e(X,Y), $f(A,B). $q(X) :- $e(X,Y), $f(Y,B).",
  // Copies, which an optimiser may inline.
  "$p(Y,X) :- $e(X,Y). $q(X,X,Y) :- $p(X,Y). $r(Y,Z) :- $q(X,Y,Z), $f(Z,X).",
  "$p(X,$b) :- $e(X,Y). $p($c,Y) :- $f(X,Y). $q(X) :- $p(X,$b).",
  // Negation with no variables, of one relation twice, and of a negation.
  "$p :- not $e($b,$a). $q :- $p. $r(X) :- $e(X,Y), $q.",
  "$p(X) :- $e(X,Y), not $f(X,X), not $f(Y,X).",
  "$p(Y) :- $e(X,Y). $q(X) :- $e(X,Y), not $p(X). $r(X) :- $e(X,Y), not $q(X).",
  "$p(X) :- $e(X,_), not $e(_,X). $p(Y) :- $e(_,Y), not $e(Y,_).",
  "$p(X,Z) :- $e(X,Y), Y = W, W = V, $f(V,Z).",
  // An aggregate's result in an atom, an empty group, and equal terms in distinct tuples.
  "$p(X,Y) :- $e(X,Y), Y = #min { B : $e(X,B) }.",
  "$p(M,Y) :- M = #max { A : $e(A,B) }, $e(M,Y).",
  "$p(Y,N) :- $e(X,Y), N = #count { Z : $f(Y,Z) }. $q(N,K) :- $p(Y,N), K = #count { A : $p(A,N) }.",
  "$p(S,T) :- S = #sum { 2,X,Y : $e(X,Y) }, T = #sum { 2,X : $e(X,Y); 2,X : $f(X,Y) }.",
];
