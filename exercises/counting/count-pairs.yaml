format: 2
title: Count pairs
kind: construct
level: 2
statement: |
  Build an automaton over $\mathbb{N}$ that gives each word $w$ the product $|w|_a \cdot |w|_b$.
alphabet: [a, b]
weights: N
coefficient: count(a) * count(b)
accepts: [ab, baa]
rejects: [ε, aaa]
hints:
  - The product counts the ways to pick one $a$ and one $b$.
  - Either of the two may come first. A state remembers which have been picked.
solution: |
  There are four states: nothing picked, only the $a$, only the $b$, and both. Each has loops on both letters, and each pair is one run.
