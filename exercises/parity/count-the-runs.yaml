format: 2
title: Count the runs
kind: coefficients
level: 1
statement: |
  Work out these coefficients over $\mathbb{F}_2$. Each is 0 or 1.
weights: F2
given: |
  initial: p, q, r
  final: p, q
  p -a, b-> p
  q -a-> r
  r -a-> q
  q -b-> q
words: [ε, aba, ab, bab]
hints:
  - Follow the word from each of the three initial states. Count the runs that end in $p$ or $q$.
  - The run from $p$ always counts. What do the other two add?
solution: |
  The empty word has runs in $p$ and $q$. The word $ab$ has one from $p$ and one from $r$. For $aba$ the run from $q$ stops and
  the run from $r$ ends in $r$, which leaves just one. For $bab$ both of those runs stop.
