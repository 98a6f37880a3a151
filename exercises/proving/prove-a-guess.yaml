format: 2
title: Why the guess works
kind: invariants
level: 2
statement: |
  Prove that this NFA accepts exactly the words whose second letter from the end is $b$.
alphabet: [a, b]
given: |
  initial: p
  final: r
  p -a, b-> p
  p -b-> q
  q -a, b-> r
language: (a|b)*b(a|b)
model: |
  p: (a|b)*b(a|b)
  q: a|b
  r: eps
hints:
  - Work backwards. From $r$ no arrow leads on, so only the empty word, `eps`, is accepted from there.
  - From $q$, exactly one more letter must come.
solution: |
  A word accepted from $p$ is a letter followed by another such word, or else $b$ followed by one letter.
