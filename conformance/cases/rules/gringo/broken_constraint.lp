% Two people have booked the same room, so there is no model.
booked(ann, 1; bob, 1; cy, 2).
:- booked(A, Room), booked(B, Room), A != B.
