format: 2
title: Four states for a product
kind: lower-bound
level: 3
statement: |
  Give each word its number of $a$'s times its number of $b$'s as its coefficient. Prove that every automaton with
  fractions as weights needs four states for that.
for: weighted
states: 4
alphabet: [a, b]
weights: Q
coefficient: count(a) * count(b)
model: |
  prefixes: ε, a, b, ab
  suffixes: ε, a, b, ab
hints:
  - After a prefix, the number of $a$'s matters, and the number of $b$'s, and their product.
  - Try the same four words on both sides, with at most one $a$ and one $b$ each.
solution: |
  The rows are 0001, 0012, 0102 and 1224. Each has a number other than 0 where all those above it have 0.
