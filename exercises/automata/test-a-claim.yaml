format: 2
title: Test a claim
kind: short
level: 2
statement: |
  A friend says that this automaton accepts exactly the words that end in $aab$. Look for mistakes in both directions.
given: |
  initial: 0
  final: 3
  0 -b-> 0
  0 -a-> 1
  1 -a-> 2
  1 -b-> 0
  2 -a-> 1
  2 -b-> 3
  3 -a-> 1
  3 -b-> 0
questions:
  - ask: wrongly-accepted
    language: Σ*aab
  - ask: wrongly-rejected
    language: Σ*aab
hints:
  - Say in words what each state remembers. Does every arrow keep that true?
solution: |
  Every way into state 3 reads $aab$, so no word is accepted wrongly. But a third $a$ leads back to state 1, although the
  word still ends in $aa$. So $aaab$ is rejected, and should not be.
