format: 2
title: Why it keeps the score
kind: invariants
level: 3
statement: |
  This automaton has whole numbers as weights. Prove that it gives each word twice its number of $a$'s, minus its number
  of $b$'s. Write formulas such as `coefficient: count(a) + 5`.
alphabet: [a, b]
weights: Z
given: |
  initial: p
  final: q
  p -a, b-> p
  p -a:2, b:-1-> q
  q -a, b-> q
coefficient: 2 * count(a) - count(b)
model: |
  p: coefficient: 2 * count(a) - count(b)
  q: coefficient: 1
hints:
  - How many paths does a word have from $q$, and what is each worth?
  - A path from $p$ crosses to $q$ at exactly one letter.
solution: |
  From $q$ every word gets 1. From $p$, a first letter $a$ gives what the rest gets from $p$, plus 2 times 1. A first
  letter $b$ gives that, minus 1.
