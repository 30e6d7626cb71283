#program base.
#const limit = 2.
bird(tweety; pingu; robin). penguin(pingu).
-flies(B) :- penguin(B).
flies(B) :- bird(B), not -flies(B).
#show -flies/1.
#show airborne(B) : flies(B).
#show "enough" : limit { flies(_) }.
