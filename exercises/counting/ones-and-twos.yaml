format: 2
title: Ones and twos
kind: construct
level: 2
statement: |
  You climb $n$ stairs, one or two at a time. Build an automaton over $\mathbb{N}$ that gives $a^n$ the number of ways to do it.
  For $n = 0, 1, 2, 3, 4$ these are $1, 1, 2, 3, 5$.
alphabet: [a]
weights: N
series: (a + aa)*
maxStates: 2
accepts: [ε, aaa]
rejects: []
hints:
  - Make one run for each way to climb.
  - A long stride reads two letters, with a state in between.
solution: |
  One state is initial and final, and has a loop for a short stride. A long stride goes to the other state and back. The coefficients are the Fibonacci numbers.
