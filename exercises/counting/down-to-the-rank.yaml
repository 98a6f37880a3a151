format: 2
title: Down to the rank
kind: repair
level: 3
statement: |
  This automaton has more states than its series needs. Give one over $\mathbb{Q}$ that has as few as possible.
require: [fewest-states]
given: |
  weights: Q
  initial: p
  final: q, r:2, s:-1
  p -a, b-> p
  p -a-> q
  p -b-> r
  p -a:3, b-> s
  q -a:2, b:2-> q
  r -a:2, b:2-> r
  s -a:2, b:2-> s
hints:
  - Write down the rows of $\varepsilon$, $a$ and $b$ in the table of coefficients. Can one be put together from the others?
  - The three final states treat what they hold alike. Only their sum, with the final weights, matters.
solution: |
  Let one state hold $q + 2r - s$. Each letter doubles it. An $a$ also adds $1 - 3 = -2$ times $p$, and a $b$ adds $2 - 1 = 1$ times $p$. With $p$, that makes two states.
