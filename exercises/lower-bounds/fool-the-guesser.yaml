format: 2
title: Even a guess takes four states
kind: lower-bound
level: 2
statement: |
  Prove that every NFA for the words whose third letter from the end is $a$ has at least four states.
for: nfa
states: 4
alphabet: [a, b]
language: (a|b)*a(a|b)(a|b)
model: |
  prefixes: ε, a, ab, abb
  suffixes: abb, bb, b, ε
hints:
  - Take one shortest word of the language, and cut it everywhere.
solution: |
  Cut $abb$ in its four places. An earlier prefix with a later suffix has fewer than three letters, and so is outside the
  language. Only one of the two mixed words has to be.
