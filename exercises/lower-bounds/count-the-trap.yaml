format: 2
title: The trap counts too
kind: lower-bound
level: 1
statement: |
  Prove that every complete DFA for the words over $\{a, b\}$ with exactly two $a$'s has at least four states.
for: dfa
states: 4
alphabet: [a, b]
language: where count(a) = 2
hints:
  - What must a DFA remember about the word so far? Do not forget the words that have already gone too far.
solution: |
  Take words with no, one, two and three $a$'s. Of any two of them, fill up the shorter to two $a$'s. The same suffix takes
  the longer beyond two.
