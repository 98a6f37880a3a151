format: 2
title: One state remembers the last letter
kind: construct
level: 3
statement: |
  Build an automaton with a single state over the $2 \times 2$ matrices over $\mathbb{F}_2$ whose support is the words that end in $a$.
alphabet: [a, b]
weights: M2(F2)
language: (a|b)*a
require: [reversible]
maxStates: 1
accepts: [a, bba]
rejects: [ε, ab]
hints:
  - The DFA is complete, so no product of the letters' matrices is 0. The weights at the ends must do the rejecting.
  - The initial weight can keep only the paths that start in 1, and the final weight only those that end in 2.
solution: |
  The letter $a$ sends both states of the DFA to 2, and $b$ sends both to 1. The initial weight picks out the first row, and the final weight the second column.
