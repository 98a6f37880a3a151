format: 2
title: One state for a*b*
kind: construct
level: 2
statement: |
  No commutative, locally finite ring gives $a^*b^*$ a reversible automaton. Build one with a single state over the $2 \times 2$ matrices over $\mathbb{F}_2$.
  Write a weight by rows, as in `a:[1,0;0,1]`.
alphabet: [a, b]
weights: M2(F2)
language: a*b*
require: [reversible]
maxStates: 1
accepts: [ε, aab, bb]
rejects: [ba, aba]
hints:
  - Draw a DFA with two states for $a^*b^*$, and leave out the trap.
  - Put a 1 in row $i$ and column $j$ of a letter's matrix if that letter leads from $i$ to $j$.
solution: |
  The letter $a$ only loops on 1, which is `[1,0;0,0]`. The letter $b$ leads from both states to 2, which is `[0,1;0,1]`. Both are idempotent. The first times the second is not 0, and the second times the first is.
answers:
  - answer: |
      initial: p
      final: p
      p -a:[1,0;0,0], b:[0,1;0,1]-> p
    correct: true
