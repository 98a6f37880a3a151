format: 2
title: Say enough about each state
kind: invariants
level: 1
statement: |
  Prove that this DFA accepts exactly the words that contain $ba$.
alphabet: [a, b]
given: |
  initial: p
  final: r
  p -a-> p
  p -b-> q
  q -b-> q
  q -a-> r
  r -a, b-> r
language: where contains(ba)
model: |
  p: where not contains(ba) and not ends(b)
  q: where not contains(ba) and ends(b)
  r: where contains(ba)
hints:
  - Start with `where contains(ba)` for $r$ and `where not contains(ba)` for the others, and see which arrow fails.
  - What tells $q$ from $p$ is the last letter.
solution: |
  It is true that no word in $p$ or $q$ contains $ba$, but that is too little to tell what the next $a$ does. The
  descriptions must also say whether the word ends in $b$. The expressions `a*` and `a*bb*` say the same.
