format: 2
title: Draw it, then prove it
kind: parts
level: 2
statement: |
  Let $L$ be the set of words over $\{a, b\}$ that have an odd number of $a$'s and end in $b$.
alphabet: [a, b]
language: where count(a) = 1 mod 2 and ends(b)
parts:
  - statement: Draw a DFA for $L$.
    require: [deterministic]
    accepts: [ab, bab, aaabb]
    rejects: [ε, a, aab]
    hints:
      - Decide what each state shall remember before you draw an arrow. You will need it in part (b).
    solution: |
      Remember whether the number of $a$'s is odd and, if it is, whether the last letter was $b$.
  - kind: invariants
    of: a
    statement: Prove that your DFA accepts $L$.
    hints:
      - Join `count(a) = 1 mod 2` and `ends(b)` with `and` and `not`, after the word `where`.
    solution: |
      In this DFA, one state has the words with an even number of $a$'s. The other two have an odd number, and differ in
      the last letter.
