format: 2
title: A path with no weight
kind: coefficients
level: 1
statement: |
  Work out these coefficients modulo 6.
weights: Z/6
given: |
  initial: p, q
  final: p, q
  p -a:2-> q
  q -a:5-> p
  q -b:3-> q
words: [b, a, aa, ab]
hints:
  - Each word has at most two runs, one from each initial state.
  - Multiply along a run, add the runs, and reduce modulo 6.
solution: |
  The word $b$ has one run, of weight 3. For $a$ the runs give $2 + 5 = 1$, and for $aa$ they give $2 \cdot 5 + 5 \cdot 2 = 2$.
  The word $ab$ has a run, and yet its weight is $2 \cdot 3 = 0$.
