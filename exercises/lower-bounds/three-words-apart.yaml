format: 2
title: Three words apart
kind: lower-bound
level: 1
statement: |
  Prove that every DFA for the words that contain $ba$ has at least three states. Give three words, of which any two can
  be told apart by appending the same suffix to both.
for: dfa
states: 3
alphabet: [a, b]
language: where contains(ba)
hints:
  - A word may have seen nothing of $ba$ yet, half of it, or all of it.
solution: |
  The empty suffix tells $ba$ from the other two. The suffix $a$ tells $b$ from $\varepsilon$.
