format: 2
title: Cancelling does not help
kind: lower-bound
level: 2
statement: |
  The weights $\mathbb{F}_2$ are the numbers 0 and 1, with $1 + 1 = 0$. The words of a language have the coefficient 1
  there, and all others 0. Prove that
  every automaton over $\mathbb{F}_2$ for the words that contain $aa$ has at least three states. Give prefixes and
  suffixes whose table has three rows of which none is a sum of others.
for: weighted
states: 3
alphabet: [a, b]
weights: F2
language: where contains(aa)
hints:
  - Take the words that a DFA must tell apart as prefixes, and the suffixes that tell them apart.
solution: |
  With $\varepsilon$, $a$ and $aa$ on both sides, the rows are 001, 011 and 111. Each has a 1 where all those above it have 0.
