format: 2
title: A support that is not regular
kind: construct
level: 1
statement: |
  Build a reversible automaton over $\mathbb{Z}$ that gives each word $w$ the coefficient $2^{|w|_a} - 2^{|w|_b}$.
  Its support is the words with unequal numbers of $a$'s and $b$'s, which is not regular.
alphabet: [a, b]
weights: Z
coefficient: 2^count(a) - 2^count(b)
require: [reversible]
accepts: [a, abb]
rejects: [ε, abba]
hints:
  - Use one piece for each of the two terms.
  - A piece is a single state. The letter that it does not count still needs a loop.
solution: |
  Each state doubles on one letter, and keeps what it holds on the other. The second has the initial weight $-1$. Loops on separate states never clash.
