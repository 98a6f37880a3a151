format: 2
title: Read the drawing
kind: short
level: 1
statement: |
  Answer these questions about the automaton.
given: |
  initial: p
  final: p, r
  p -a-> q
  p -b-> p
  q -a-> r
  q -b-> p
  r -a, b-> q
questions:
  - ask: final
  - ask: run
    word: baab
  - ask: accepts
    word: aaba
  - ask: words-out
    count: 2
  - ask: transitions
hints:
  - A final state has a double circle. A run lists the state before the first letter, and then one after each letter.
solution: |
  The word $baab$ stays in $p$, and then goes to $q$, $r$ and $q$. The word $aaba$ ends in $r$, which is final. The
  rejected words are those that end in $q$, such as $a$ and $ba$.
