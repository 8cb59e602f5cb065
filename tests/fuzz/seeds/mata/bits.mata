@NFA-bits
%Initial p
%Final q
p (a2 & !a1) q
q !(a1 | a2) | (a1 & \true) p
