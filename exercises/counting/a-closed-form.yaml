format: 2
title: A closed form
kind: expression
level: 3
statement: |
  Give a formula for the coefficient that this automaton gives to a word.
notation: [coefficient]
given: |
  weights: Z
  initial: p
  final: q
  p -a:3-> p
  p -a-> q
  q -a:2-> q
model: 3^length - 2^length
hints:
  - Work out the coefficients of the first five words. They start with 0, 1, 5.
  - Compare them with the powers of 3.
solution: |
  The state $p$ holds $3^n$. If $q$ holds $3^n - 2^n$, then one more letter gives it $3^n + 2(3^n - 2^n) = 3^{n+1} - 2^{n+1}$.
