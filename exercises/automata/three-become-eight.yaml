format: 2
title: Three states become eight
kind: example
level: 3
statement: |
  The subset construction turns three states into at most $2^3 = 8$. Show that it can take all eight, even after
  minimising: draw such an NFA. It may have several initial states.
alphabet: [a, b]
properties: [states = 3, minimal-states = 8]
model: |
  initial: p
  final: p
  p -a-> q
  q -a-> r
  r -a-> p
  q -b-> p
  q -b-> q
  r -b-> p
  r -b-> r
hints:
  - Every set of states must be reached by some word, the empty set included. And any two sets must be told apart.
  - Let $a$ move the three states round a cycle, with one of them final. Then some power of $a$ tells any two sets apart. Use $b$ to make sets grow and shrink.
solution: |
  Let $a$ turn the cycle $p, q, r$, with $p$ final. Whether $a^0$, $a^1$ and $a^2$ are accepted from a set shows which states are in it, so
  no two sets can be merged. The letter $b$ keeps $q$ and $r$ and adds $p$ to them, which builds the larger sets, and takes $\{p\}$ to the empty set.
