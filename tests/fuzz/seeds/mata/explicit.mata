# A comment.
@NFA-explicit
%Alphabet-auto
%Epsilon e
%Initial p \
  q
%Final !p & !q
p a q
q "b c" r
r e p
