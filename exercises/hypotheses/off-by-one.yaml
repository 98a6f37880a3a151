format: 2
title: Off by one
kind: construct
level: 2
statement: |
  Build a reversible automaton over $\mathbb{Z}$ that gives each word $w$ the coefficient $3^{2|w|_a} - 3^{|w|_b + 1}$, with as few states as possible.
  As you work, think about which words its support misses.
alphabet: [a, b]
weights: Z
coefficient: 3^(2 * count(a)) - 3^(count(b) + 1)
require: [reversible, fewest-states]
accepts: [ε, abb]
rejects: [ab, babab]
hints:
  - Each $a$ multiplies the first term by the same number.
  - The $+1$ in the exponent is a factor that every run picks up once.
solution: |
  One state has the loops $a{:}9$ and $b$. The other has $a$ and $b{:}3$, and the initial weight $-3$. The support misses the words with $|w|_b = 2|w|_a - 1$.
