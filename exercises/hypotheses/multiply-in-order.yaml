format: 2
title: Multiply in order
kind: coefficients
level: 1
statement: |
  Work out these coefficients over the $2 \times 2$ matrices over $\mathbb{F}_2$. Write each by rows, as in `[1,0;0,1]`.
given: |
  weights: M2(F2)
  initial: p:[0,1;1,0]
  final: p:[1,1;0,1]
  p -a:[1,1;1,0], b:[1,0;1,1]-> p
words: [ab, ba, aab, abb]
hints:
  - Start with the initial weight, multiply by each letter's matrix on the right, and end with the final weight.
  - Remember that $1 + 1 = 0$.
solution: |
  For $ab$: the initial weight times the matrix of $a$ is `[1,0;1,1]`. Times that of $b$ it is `[1,0;0,1]`, and the final weight makes it `[1,1;0,1]`. The word $ba$ has the same factors in another order, and gets another matrix.
