format: 2
title: Three values
kind: construct
level: 3
statement: |
  Build a reversible automaton over $\mathbb{Z}$ that gives each word the number of different letters in it: 0, 1 or 2.
alphabet: [a, b]
weights: Z
coefficient: '[contains(a)] + [contains(b)]'
require: [reversible]
accepts: [a, abb]
rejects: [ε]
hints:
  - Start from 2, and take 1 away for each letter that is missing.
  - The words without an $a$ are $b^*$.
solution: |
  The series is $2\Sigma^* - a^* - b^*$, and each term is one state with loops. It has finitely many values, so the theory of level sets applies as it does over a finite ring.
