format: 2
title: Why an arrow may be missing
kind: invariants
level: 2
statement: |
  Prove that this DFA accepts exactly the words with no two $a$'s in a row. It rejects a word that runs into a missing
  arrow, so your descriptions must also show that it loses nothing there.
alphabet: [a, b]
given: |
  initial: p
  final: p, q
  p -b-> p
  p -a-> q
  q -b-> p
language: where not contains(aa)
model: |
  p: where not contains(aa) and not ends(a)
  q: where not contains(aa) and ends(a)
hints:
  - Both states are final, so no word that fits either may contain $aa$.
  - Why is another $a$ hopeless in $q$, and harmless in $p$?
solution: |
  Every word in $q$ ends in $a$. One more $a$ makes $aa$, which no later letter can mend, so $q$ needs no $a$-arrow.
