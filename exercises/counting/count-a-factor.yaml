format: 2
title: Count a factor
kind: construct
level: 1
statement: |
  Build an automaton over $\mathbb{N}$ that gives each word the number of times that $ab$ occurs in it.
alphabet: [a, b]
weights: N
coefficient: count(ab)
accepts: [ab, abaab]
rejects: [ε, ba]
hints:
  - Make one run for each occurrence.
  - Wait, read $a$, read $b$, and wait again. Both waits must allow every letter.
solution: |
  A run chooses where to leave the first state, and it reaches the last state only if $ab$ stands there.
