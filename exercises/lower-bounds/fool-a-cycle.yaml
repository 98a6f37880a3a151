format: 2
title: No shortcut round the cycle
kind: lower-bound
level: 1
statement: |
  Prove that every NFA for $(abb)^*$ has at least three states. Give a fooling set of three pairs: first their prefixes,
  and then their suffixes in the same order.
for: nfa
states: 3
alphabet: [a, b]
language: (abb)*
model: |
  prefixes: ε, a, ab
  suffixes: abb, bb, b
hints:
  - Cut the word $abb$ in two, in three different places. A prefix may be empty.
solution: |
  Each pair makes $abb$. A mixed word has a length that is no multiple of 3, so it is outside the language.
