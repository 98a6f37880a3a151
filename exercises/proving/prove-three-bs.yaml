format: 2
title: Why it counts to three
kind: invariants
level: 1
statement: |
  Prove that this DFA accepts exactly the words whose number of $b$'s is a multiple of 3.
alphabet: [a, b]
given: |
  initial: p
  final: p
  p -b-> q
  q -b-> r
  r -b-> p
  p -a-> p
  q -a-> q
  r -a-> r
language: where count(b) = 0 mod 3
model: |
  p: where count(b) = 0 mod 3
  q: where count(b) = 1 mod 3
  r: where count(b) = 2 mod 3
hints:
  - How many $b$'s does a word have that leads to $q$? List a few.
  - For $p$, type `where count(b) = 0 mod 3`.
solution: |
  Each state stands for one remainder of the number of $b$'s. An $a$ keeps the remainder, and a $b$ adds one to it.
