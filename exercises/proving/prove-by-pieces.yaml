format: 2
title: One piece for each start
kind: invariants
level: 2
statement: |
  This automaton has two initial states. Its weights are $\mathbb{F}_2$: the numbers 0 and 1, with $1 + 1 = 0$. So it
  accepts a word if the number of accepting paths is odd. Split it into its pieces with one initial state each, and so
  prove that it accepts the words that have an $a$ or an odd number of $b$'s.

  Every coefficient here is 0 or 1, so it is enough to describe the words that get 1.
alphabet: [a, b]
weights: F2
given: |
  initial: p, q
  final: p, q
  p -a, b-> p
  q -b-> r
  r -b-> q
language: where contains(a) or count(b) = 1 mod 2
model: |
  p: (a|b)*
  q: (bb)*
  r: b(bb)*
hints:
  - Cover up all but the loop at $p$. Which words have a path from $p$? Then do the same for $q$, and for $r$.
solution: |
  The piece that starts in $p$ gives every word 1. The piece that starts in $q$ gives 1 to the words of $(bb)^*$. In the
  sum those cancel, and all other words remain.
