format: 2
title: Where free moves lead
kind: short
level: 2
statement: |
  An ε-transition can be taken at any moment, without reading a letter.
given: |
  initial: p
  final: s
  p -ε-> q
  q -ε-> r
  p -a-> p
  q -b-> s
  r -a-> s
  s -ε-> q
questions:
  - ask: reached
    word: ε
    from: s
  - ask: reached
    word: ab
  - ask: run
    word: ba
hints:
  - A state always leads to itself on the empty word. Follow chains of ε-transitions to their ends.
solution: |
  From $s$, free moves lead to $q$ and on to $r$. The word $ab$ leads to $s$, and so to the same three states. A run on
  $ba$ goes from $p$ to $q$, reads $b$ into $s$, moves freely to $q$ and $r$, and reads $a$ into $s$.
