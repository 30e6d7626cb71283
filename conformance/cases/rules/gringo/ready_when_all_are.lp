package(app; web; log; loop; tool).
needs(app, (web; log)). needs(web, log). needs(loop, loop). needs(tool, (log; loop)).
built(P) :- package(P), built(Q) : needs(P, Q).
first(P) :- package(P), #false : needs(P, _).
