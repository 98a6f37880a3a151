format: 2
title: Halving
kind: coefficients
level: 1
statement: |
  Work out these coefficients over $\mathbb{Q}$. Write a fraction as `3/4`.
given: |
  weights: Q
  initial: p:3
  final: q:2
  p -a:1/2, b:1/2-> p
  p -a:1/2, b:-1/3-> q
  q -a, b:2-> q
words: [ab, ba, aab, abb]
hints:
  - Keep track of what each state holds after each letter.
  - At the start $p$ holds 3 and $q$ holds 0. Do not forget the final weight.
solution: |
  After $a$, both states hold $3/2$. A further $b$ gives $q$ the sum $3/2 \cdot (-1/3) + 3/2 \cdot 2 = 5/2$, and the final weight makes that 5. The other words go the same way.
